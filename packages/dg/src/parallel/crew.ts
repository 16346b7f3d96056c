import { ProblemError, type ProblemPath } from "../errors.js";
import { type ExactSum, exactSum } from "../exact-sum.js";
import { rangeOf } from "../range.js";
import type { Range } from "../results.js";
import type { Team } from "./team.js";

/** A result or an error, in a form that can be sent. */
export type Outcome<Value> = { readonly value: Value } | Failure;

interface Failure {
  readonly message: string;
  readonly input?: readonly [ProblemPath, string, string];
  /** Of another error that explains itself: its name, problem, remedy and the like. */
  readonly fields?: object;
}

/** A caller's field or series may throw an error of its own, with `isBadInput`. Other ranks get a copy without its class. */
export function isBadInput(error: unknown): boolean {
  return error instanceof ProblemError || (error instanceof Error && "isBadInput" in error);
}

export function failureOf(error: unknown, rank: number): Failure {
  if (error instanceof ProblemError)
    return { message: error.message, input: [error.path, error.problem, error.remedy] };
  if (error instanceof Error && "remedy" in error) return { message: error.message, fields: { ...error } };
  return { message: failureText(error, rank) };
}

export function failureText(error: unknown, rank: number): string {
  return `Rank ${rank} failed: ${error instanceof Error ? error.message : error}`;
}

export function resultOf<Value>(outcome: Outcome<Value>): Value {
  if ("value" in outcome) return outcome.value;
  throw outcome.input
    ? new ProblemError(...outcome.input)
    : Object.assign(new Error(outcome.message), outcome.fields);
}

/** Sums and extremes over the ranks of a team, or over one process alone. They do not depend on the number of ranks. */
export class Crew {
  /** Whether all ranks know of a failure. */
  private hasFailed = false;

  constructor(readonly team?: Team) {}

  /** The value of each rank. If a rank failed in `together` before it came here, every rank throws its error. */
  all<Value>(value: Value): Value[] {
    if (!this.team) return [value];
    const outcomes = this.team.allGather<Outcome<Value>>({ value });
    this.hasFailed = outcomes.some((outcome) => !("value" in outcome));
    return outcomes.map(resultOf);
  }

  /** Must precede a call to the team itself, wherever a rank may have failed. */
  meet(): void {
    this.all(0);
  }

  /** Work that may fail on some ranks only, such as sampling the terrain. Then it fails on all. It cannot be nested. */
  async together<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      const result = await work();
      this.meet();
      return result;
    } catch (error) {
      if (!this.hasFailed) this.team?.allGather(failureOf(error, this.team.rank));
      throw error;
    }
  }

  sums(own: readonly ExactSum[]): number[] {
    const ranks = this.all(own.map(({ terms }) => terms));
    return own.map((_, n) => exactSum(ranks.flatMap((sums) => sums[n])).value);
  }

  sum(terms: ArrayLike<number>): number {
    return this.sums([exactSum(terms)])[0];
  }

  range(values: Float64Array): Range {
    return rangeOf(
      Float64Array.from(this.all(rangeOf(values)).flatMap(({ min, max }) => (min > max ? [] : [min, max]))),
    );
  }
}
