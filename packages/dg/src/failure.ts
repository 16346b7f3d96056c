import { rounded, SimulationError } from "./errors.js";
import type { Place } from "./results.js";
import type { Specification } from "./specify.js";
import { invalidState } from "./stepping/control.js";

export interface Failure {
  readonly time: number;
  readonly place: Place;
  /** What the worst element reported in the last stage. */
  readonly bound: number;
  /** The longest safe step for the last good state. */
  readonly safeStep: number;
}

/** Says why a run could not go on, and what to change. */
export function explain(
  { time, place, bound, safeStep }: Failure,
  { scheme, stepping, system }: Specification,
): SimulationError {
  const error = (problem: string, remedy: string): SimulationError =>
    new SimulationError(time, place, problem, remedy);
  const isGas = system.equations.kind === "nozzle";
  const quantity = isGas ? "density or pressure" : "depth";
  if (stepping.step !== undefined && (stepping.step > safeStep || scheme.limiter !== "none")) {
    return error(
      `the fixed step of ${stepping.step} s gave a ${quantity} that is negative or not finite`,
      `Leave the step out, or keep it below the ${rounded(safeStep, 3)} s that is safe at this time.`,
    );
  }
  const emptied = `${isGas ? "the gas lost its density or pressure," : "the water ran dry"} or the solution blew up`;
  if (scheme.method === "modal") {
    return error(
      `${emptied}, and the modal method has no wetting and drying`,
      'Use the method "sbp", with its limiter "shoreline".',
    );
  }
  if (scheme.limiter === "none")
    return error(`${emptied}, and there is no limiter`, 'Use the limiter "shoreline".');
  const [problem, remedy] =
    bound === invalidState
      ? [
          `a ${quantity} became negative or a value stopped being finite, however short the step`,
          "Check the ground, the forcing and any flux or source of your own there.",
        ]
      : [
          `the time step collapsed to ${rounded(bound, 3)} s`,
          "Look there for a sliver element, a spike in the bed, or forcing in the wrong units.",
        ];
  const boundsOnlyDepth = scheme.limiter === "element" || scheme.limiter === "node";
  return error(
    problem,
    boundsOnlyDepth
      ? `The limiter "${scheme.limiter}" does not bound the speed of thin water. Use "shoreline".`
      : remedy,
  );
}
