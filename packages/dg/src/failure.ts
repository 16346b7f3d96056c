import type { Point } from "@shoal/mesh";
import { rounded, SimulationError } from "./errors.js";
import type { Scheme, Stepping } from "./settings.js";
import { invalidState } from "./stepping/control.js";

export interface Failure {
  readonly time: number;
  readonly place: Point;
  /** What the worst element reported in the last stage. */
  readonly bound: number;
  /** The longest safe step for the last good state. */
  readonly safeStep: number;
}

/** Says why a run could not go on, and what to change. */
export function explain(
  { time, place, bound, safeStep }: Failure,
  scheme: Scheme,
  stepping: Stepping,
): SimulationError {
  const error = (problem: string, remedy: string): SimulationError =>
    new SimulationError(time, place.x, place.y, problem, remedy);
  if (stepping.step !== undefined && (stepping.step > safeStep || scheme.limiter !== "none")) {
    return error(
      `the fixed step of ${stepping.step} s gave a depth that is negative or not finite`,
      `Leave the step out, or keep it below the ${rounded(safeStep, 3)} s that is safe at this time.`,
    );
  }
  if (scheme.limiter === "none") {
    return error(
      "the water ran dry or the solution blew up, and there is no limiter",
      'Use the limiter "shoreline".',
    );
  }
  if (bound === invalidState) {
    return error(
      "a depth became negative or a value stopped being finite, however short the step",
      "Check the bed, the forcing and any flux of your own there.",
    );
  }
  return error(
    `the time step collapsed to ${rounded(bound, 3)} s`,
    "Look there for a sliver element, a spike in the bed, or forcing in the wrong units.",
  );
}
