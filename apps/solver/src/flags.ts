/** The flags that say where to compute. */
export interface BackendFlags {
  readonly backend?: "cpu" | "gpu";
  readonly precision?: "f64" | "f32";
  readonly threads?: number;
  readonly adapter?: string;
  readonly elementsPerWorkgroup?: number;
}

/** The flags that `run` and `check` share. */
export interface CaseFlags extends BackendFlags {
  readonly data?: string;
  readonly set?: readonly string[];
}

export interface RunFlags extends CaseFlags {
  readonly out?: string;
  readonly resume?: boolean;
  readonly overwrite?: boolean;
}

export interface CheckFlags extends CaseFlags {
  /** False for none. */
  readonly picture?: string | false;
}

export interface InitFlags {
  readonly case?: string;
  readonly crs?: string;
  readonly variable?: string;
  readonly band?: number;
}

export interface VerifyFlags extends BackendFlags, Pick<RunFlags, "data" | "out"> {
  readonly full?: boolean;
  readonly list?: boolean;
}

export interface BenchFlags extends VerifyFlags {
  readonly peers?: string;
}

export const exitCodes = { finished: 0, failed: 1, badInput: 2 } as const;
