import { entropyConservativeFlux, wetDryFlux } from "@shoal/fluxes";
import { nodeFamilies } from "@shoal/operators";
import { ProblemError, type ProblemPath } from "./errors.js";
import { type Integrator, integrators, limiters, type SchemeOptions, type TimeOptions } from "./problem.js";

export type Scheme = Required<SchemeOptions>;

export interface Stepping extends TimeOptions {
  readonly cfl: number;
  readonly integrator: Integrator;
}

export function maxDegree(_scheme: SchemeOptions = {}): number {
  return 4;
}

function checkChoice<Choice>(path: ProblemPath, given: Choice, choices: readonly Choice[]): void {
  if (choices.includes(given)) return;
  throw new ProblemError(path, `there is no choice "${given}"`, `Use one of ${choices.join(", ")}.`);
}

export function checkPositive(path: ProblemPath, value: number): void {
  if (value > 0 && value < Infinity) return;
  throw new ProblemError(path, `it is ${value}`, "Give a finite number above 0.");
}

export function resolveScheme(options: SchemeOptions = {}): Scheme {
  const { degree = 2, nodes = "lobatto", limiter = "shoreline" } = options;
  const { volumeFlux = entropyConservativeFlux, surfaceFlux = wetDryFlux } = options;
  const degrees = Array.from({ length: maxDegree(options) }, (_, n) => n + 1);
  checkChoice(["scheme", "degree"], degree, degrees);
  checkChoice(["scheme", "nodes"], nodes, nodeFamilies);
  checkChoice(["scheme", "limiter"], limiter, limiters);
  return { degree, nodes, limiter, volumeFlux, surfaceFlux };
}

export function resolveStepping(time: TimeOptions, scheme: Scheme): Stepping {
  // Without a limiter's dissipation, the second-order method is weakly unstable for waves.
  const { end, step, cfl = 0.9, integrator = scheme.limiter === "none" ? "ssp-rk3" : "ssp-rk2" } = time;
  checkPositive(["time", "end"], end);
  if (step !== undefined) checkPositive(["time", "step"], step);
  if (!(cfl > 0 && cfl < 1))
    throw new ProblemError(["time", "cfl"], `it is ${cfl}`, "Give a number between 0 and 1.");
  checkChoice(["time", "integrator"], integrator, integrators);
  return { end, step, cfl, integrator };
}
