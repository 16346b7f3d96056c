import { shorten } from "./wording.js";

/** A place in a case, such as `["output", "gauges", "every"]`. Numbers index lists. */
export type KeyPath = readonly (string | number)[];

/** Where something was written. */
export interface CasePlace {
  /** The case file, or the flag that gave the value. */
  readonly file?: string;
  /** Counted from 1, as is `column`. */
  readonly line?: number;
  readonly column?: number;
  /** Such as `output.gauges.every`. */
  readonly key?: string;
}

/** Bad input: where it is, what is wrong with it, and what to do. The message holds all three. */
export class CaseError extends Error implements CasePlace {
  override readonly name = "CaseError";
  /** Lets it pass from one rank to the others, where any other error would abort the job. */
  readonly isBadInput = true;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly key?: string;

  /** A copy from another rank has the fields, but not the class. */
  static override [Symbol.hasInstance](error: unknown): boolean {
    return error instanceof Error && error.name === "CaseError";
  }

  constructor(
    place: CasePlace,
    readonly problem: string,
    readonly remedy: string,
  ) {
    super(`${atPlace(place, sentence(problem))}\n${sentence(remedy.replace(/^[a-z]/, upperCase))}`);
    this.file = place.file;
    this.line = place.line;
    this.column = place.column;
    this.key = place.key;
  }
}

/** `case.yaml:3:7: time.end: text`, the form that editors and terminals turn into a link. */
export function atPlace({ file, line, column, key }: CasePlace, text: string): string {
  const position = [file, line, column].filter((part) => part !== undefined).join(":");
  return [position, key, text].filter(Boolean).join(": ");
}

export function keyName(path: KeyPath): string {
  return path
    .map((step, index) =>
      typeof step === "number" ? `[${step}]` : `${index > 0 ? "." : ""}${shorten(step)}`,
    )
    .join("");
}

function sentence(text: string): string {
  return /[.?]$/.test(text) ? text : `${text}.`;
}

function upperCase(text: string): string {
  return text.toUpperCase();
}
