import type { Runtime } from "@shoal/kernel";
import { type NodeFamily, nodeFamilies } from "@shoal/operators";
import { ProblemError, type ProblemPath } from "./errors.js";
import { checkFlux } from "./own-formulas.js";
import {
  type EquationsKind,
  type Integrator,
  integrators,
  type Limiter,
  limiters,
  lowOrderOperators,
  type Method,
  methods,
  type SchemeOptions,
  samplings,
  type TimeOptions,
} from "./problem.js";
import { isConvex } from "./stepping/integrators.js";
import type { Flux, System } from "./systems/system.js";

export interface Scheme {
  readonly method: Method;
  readonly degree: number;
  readonly nodes: NodeFamily;
  readonly limiter: Limiter;
  readonly volumeFlux: Flux;
  readonly surfaceFlux: Flux;
  readonly lowOrder: {
    readonly operator: (typeof lowOrderOperators)[number];
    readonly radius?: number;
    readonly flux: Flux;
  };
  readonly volumeKernel: "optimised" | "baseline";
  readonly sampling: (typeof samplings)[number];
}

export interface Stepping extends TimeOptions {
  readonly start: number;
  readonly duration: number;
  readonly cfl: number;
  readonly integrator: Integrator;
  readonly localSteps: boolean;
}

export const defaultDegree = 2;

/** The highest degree that some equations can be run at. */
export function maxDegree(kind: EquationsKind, method: Method = "sbp"): number {
  if (kind !== "shallow-water") return 8;
  return method === "modal" ? 7 : 4;
}

export function checkChoice<Choice>(path: ProblemPath, given: Choice, choices: readonly Choice[]): void {
  if (choices.includes(given)) return;
  const isMistyped = typeof given === "string" && choices.map(String).includes(given);
  throw new ProblemError(
    path,
    isMistyped ? `"${given}" is text, not a number` : `there is no choice "${given}"`,
    `Use one of ${choices.join(", ")}.`,
  );
}

export function checkPositive(path: ProblemPath, value: number): void {
  if (value > 0 && value < Infinity) return;
  throw new ProblemError(path, `it is ${value}`, "Give a finite number above 0.");
}

function fluxOf(path: ProblemPath, given: Flux | string, system: System): Flux {
  if (typeof given === "function") {
    checkFlux(path, given, system);
    return given;
  }
  checkChoice(path, given, Object.keys(system.fluxes));
  return system.fluxes[given];
}

/** Refuses options that do not go together, rather than ignore one of them. */
function checkCombination(scheme: Scheme, given: SchemeOptions<Flux>, kind: EquationsKind): void {
  const { method, nodes, limiter, lowOrder, sampling } = scheme;
  const isLine = kind !== "shallow-water";
  const conflicts: [boolean, ProblemPath, string, string][] = [
    [isLine && method === "modal", ["method"], "the modal method is for triangles", 'Use the method "sbp".'],
    [isLine && nodes !== "lobatto", ["nodes"], "intervals have Lobatto nodes only", "Leave it out."],
    [!isLine && sampling !== "nodes", ["sampling"], `"${sampling}" is for intervals`, "Leave it out."],
    [
      method === "modal" && limiter !== "none",
      ["limiter"],
      "the modal method has no limiter",
      'Leave it out, or use the method "sbp".',
    ],
    [
      kind === "nozzle" && isConvexLimiter(limiter),
      ["limiter"],
      `"${limiter}" bounds the depth of water, and not a pressure`,
      'Use "shoreline", which captures shocks.',
    ],
    [
      limiter === "none" && given.lowOrder !== undefined,
      ["lowOrder"],
      "with no limiter, there is no low-order scheme",
      "Leave it out.",
    ],
    [
      isLine && (given.lowOrder?.operator ?? lowOrder.radius) !== undefined,
      ["lowOrder"],
      "an interval has only one low-order operator",
      "Leave out operator and radius.",
    ],
    [
      lowOrder.operator === "linear-exact" && lowOrder.radius !== undefined,
      ["lowOrder", "radius"],
      "the linear-exact operator has no radius",
      'Use the operator "graph-laplacian".',
    ],
  ];
  const [, path, problem, remedy] = conflicts.find(([holds]) => holds) ?? [];
  if (path && problem && remedy) throw new ProblemError(["scheme", ...path], problem, remedy);
}

const isConvexLimiter = (limiter: Limiter): boolean => limiter === "element" || limiter === "node";

export function resolveScheme(options: SchemeOptions<Flux> = {}, system: System): Scheme {
  const kind = system.equations.kind as EquationsKind;
  const {
    method = "sbp",
    degree = defaultDegree,
    sampling = "nodes",
    volumeKernel = "optimised",
    lowOrder = {},
  } = options;
  const {
    nodes = method === "modal" ? "legendre" : "lobatto",
    limiter = method === "modal" ? "none" : "shoreline",
  } = options;
  checkChoice(["scheme", "method"], method, methods);
  checkChoice(
    ["scheme", "degree"],
    degree,
    Array.from({ length: maxDegree(kind, method) }, (_, n) => n + 1),
  );
  checkChoice(["scheme", "nodes"], nodes, nodeFamilies);
  checkChoice(["scheme", "limiter"], limiter, limiters);
  checkChoice(
    ["scheme", "volumeKernel"],
    volumeKernel,
    method === "modal" ? ["optimised", "baseline"] : ["optimised"],
  );
  checkChoice(["scheme", "sampling"], sampling, samplings);

  // The schemes of papers 1 and 2 default to their published parts. Over a continuous bed, "hydrostatic" is one.
  const isPaper2 = isConvexLimiter(limiter) && kind !== "nozzle";
  const isPaper1 = limiter === "none" && kind === "shallow-water";
  const {
    volumeFlux = "entropy-conservative",
    surfaceFlux = isPaper1 ? "lax-friedrichs" : isPaper2 ? "hydrostatic" : system.robustFlux,
  } = options;
  const {
    operator = isPaper2 ? "graph-laplacian" : "linear-exact",
    radius,
    flux = isPaper2 ? "graph-viscosity" : system.robustFlux,
  } = lowOrder;
  checkChoice(["scheme", "lowOrder", "operator"], operator, lowOrderOperators);
  if (radius !== undefined) checkPositive(["scheme", "lowOrder", "radius"], radius);
  const scheme = {
    method,
    degree,
    nodes,
    limiter,
    sampling,
    volumeKernel,
    volumeFlux: fluxOf(["scheme", "volumeFlux"], volumeFlux, system),
    surfaceFlux: fluxOf(["scheme", "surfaceFlux"], surfaceFlux, system),
    lowOrder: { operator, radius, flux: fluxOf(["scheme", "lowOrder", "flux"], flux, system) },
  };
  checkCombination(scheme, options, kind);
  return scheme;
}

/** `obstacles` are the things that rule local steps out, each with whether it is there. */
function chooseLocalSteps(
  wanted: boolean | undefined,
  limiter: Limiter,
  obstacles: Record<string, boolean>,
): boolean {
  const obstacle = Object.keys(obstacles).find((name) => obstacles[name]);
  if (wanted && obstacle)
    throw new ProblemError(["time", "localSteps"], `there are no local steps ${obstacle}`, "Leave it out.");
  return wanted ?? (limiter === "shoreline" && !obstacle);
}

export function resolveStepping(
  time: TimeOptions,
  { limiter }: Scheme,
  dimension: 1 | 2,
  { backend, skipsWork }: Runtime,
): Stepping {
  const limited = dimension === 1 ? "ssp-rk3" : "ssp-rk2";
  const {
    end,
    step,
    steady,
    cfl = 0.9,
    integrator = limiter === "none" ? "low-storage-rk4" : limited,
  } = time;
  const { start = 0 } = time;
  if (!Number.isFinite(start))
    throw new ProblemError(["time", "start"], `it is ${start}`, "Give a finite number.");
  if (!(end > start && end < Infinity))
    throw new ProblemError(["time", "end"], `it is ${end}`, `Give a finite number above ${start}.`);
  if (step !== undefined) checkPositive(["time", "step"], step);
  if (steady !== undefined) checkPositive(["time", "steady"], steady);
  if (!(cfl > 0 && cfl < 1))
    throw new ProblemError(["time", "cfl"], `it is ${cfl}`, "Give a number between 0 and 1.");
  checkChoice(["time", "integrator"], integrator, integrators);
  if (limiter !== "none" && !isConvex(integrator)) {
    const remedy = `Use ${integrators.filter(isConvex).join(" or ")}, or the limiter "none".`;
    throw new ProblemError(
      ["time", "integrator"],
      `"${integrator}" does not keep the bounds of the limiter "${limiter}"`,
      remedy,
    );
  }
  const localSteps = chooseLocalSteps(time.localSteps, limiter, {
    [`on the ${backend} back end`]: !skipsWork,
    "in one dimension": dimension === 1,
    "without a limiter": limiter === "none",
    "with a fixed step": step !== undefined,
    [`with ${integrator}`]: integrator !== "ssp-rk2",
  });
  return { start, end, duration: end - start, step, steady, cfl, integrator, localSteps };
}
