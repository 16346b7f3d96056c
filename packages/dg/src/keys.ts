import { ProblemError, type ProblemPath } from "./errors.js";
import {
  type ChannelProblem,
  type EquationsKind,
  frictionLaws,
  type LowOrderOptions,
  type NozzleProblem,
  type PlanarProblem,
  type Problem,
  type SchemeOptions,
  type TimeOptions,
} from "./problem.js";

type Keys<Options> = readonly (keyof NonNullable<Options>)[];

const common: Keys<Problem> = [
  "mesh",
  "equations",
  "initial",
  "startFrom",
  "boundaries",
  "source",
  "scheme",
  "time",
  "gauges",
  "sections",
  "diagnostics",
];
const water = ["bed", "friction", "rain", "infiltration", "maps"] as const;

const problemKeys: Record<EquationsKind, readonly string[]> = {
  "shallow-water": [...common, ...water, "inflows", "windStress", "coriolis"] satisfies Keys<PlanarProblem>,
  channel: [...common, ...water, "width", "sideInflows"] satisfies Keys<ChannelProblem>,
  nozzle: [...common, "area"] satisfies Keys<NozzleProblem>,
};

const initialKeys: Record<EquationsKind, readonly string[]> = {
  "shallow-water": ["level", "depth", "u", "v"] satisfies Keys<PlanarProblem["initial"]>,
  channel: ["level", "depth", "u", "discharge"] satisfies Keys<ChannelProblem["initial"]>,
  nozzle: ["density", "u", "pressure"] satisfies Keys<NozzleProblem["initial"]>,
};

const schemeKeys: Keys<SchemeOptions> = [
  "method",
  "degree",
  "nodes",
  "limiter",
  "volumeFlux",
  "surfaceFlux",
  "lowOrder",
  "volumeKernel",
  "sampling",
];
const lowOrderKeys: Keys<LowOrderOptions<never>> = ["operator", "radius", "flux"];
const timeKeys: Keys<TimeOptions> = ["start", "end", "step", "cfl", "integrator", "localSteps", "steady"];

/** A misspelt key would otherwise be ignored, wherever the caller is not type-checked. */
export function checkKeys(path: ProblemPath, given: unknown, known: readonly string[]): void {
  if (given === undefined) return;
  const remedy = `Its keys are ${known.join(", ")}.`;
  if (typeof given !== "object" || given === null)
    throw new ProblemError(path, "it is not an object", remedy);
  const [stray] =
    Object.entries(given).find(([key, value]) => value !== undefined && !known.includes(key)) ?? [];
  if (stray !== undefined)
    throw new ProblemError([...path, stray], "there is no such key", `Use one of ${known.join(", ")}.`);
}

export function checkProblemKeys(problem: Problem, kind: EquationsKind): void {
  for (const [key, value] of Object.entries(problem)) {
    const isOthers = !problemKeys[kind].includes(key) && Object.values(problemKeys).flat().includes(key);
    if (isOthers && value !== undefined)
      throw new ProblemError([key], `the equations "${kind}" have none`, "Leave it out.");
  }
  checkKeys([], problem, problemKeys[kind]);
  checkKeys(["initial"], problem.initial, initialKeys[kind]);
  const { friction, windStress } = problem as PlanarProblem;
  checkKeys(["friction"], friction, kind === "channel" ? [...frictionLaws, "on"] : frictionLaws);
  checkKeys(["scheme"], problem.scheme, schemeKeys);
  checkKeys(["scheme", "lowOrder"], problem.scheme?.lowOrder, lowOrderKeys);
  checkKeys(["time"], problem.time, timeKeys);
  checkKeys(["windStress"], windStress, ["x", "y"]);
}
