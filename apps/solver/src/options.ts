/** The flags that `run` and `check` share. */
export interface CaseFlags {
  readonly data?: string;
  readonly set?: readonly string[];
  readonly backend?: "cpu" | "gpu";
  readonly precision?: "f64" | "f32";
  readonly threads?: number;
}

export interface RunFlags extends CaseFlags {
  readonly out?: string;
  readonly resume?: boolean;
}

export interface VerifyFlags extends Pick<RunFlags, "data" | "threads" | "out"> {
  readonly full?: boolean;
  readonly list?: boolean;
}

export const exitCodes = { finished: 0, failed: 1, badInput: 2 } as const;
