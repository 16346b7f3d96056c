import type { Precision, Reals } from "@shoal/kernel";
import { type Condition, resolveConditions } from "./boundaries/conditions.js";
import { ProblemError } from "./errors.js";
import {
  type ChannelProblem,
  type EquationsKind,
  frictionSurfaces,
  type Problem,
  type Series,
} from "./problem.js";
import {
  checkChoice,
  checkPositive,
  resolveScheme,
  resolveStepping,
  type Scheme,
  type Stepping,
} from "./settings.js";
import type { Forced } from "./stepping/forcing.js";
import { signalOf } from "./stepping/series.js";
import type { System } from "./systems/system.js";
import { systemOf } from "./systems/systems.js";

/** All that the kernels depend on. It holds no nodal data, so the memory is known before any is taken. */
export interface Specification {
  readonly system: System;
  readonly precision: Precision;
  readonly dimension: 1 | 2;
  readonly isCurved: boolean;
  readonly elements: number;
  readonly boundaryFaces: number;
  readonly conditions: readonly Condition[];
  readonly hasFriction: boolean;
  readonly rain?: Forced;
  readonly sideInflows: readonly { readonly x: readonly [number, number]; readonly discharge: Forced }[];
  source?(place: Reals<"x" | "y" | "t">, state: Reals): Partial<Reals>;
  readonly scheme: Scheme;
  readonly stepping: Stepping;
}

export const dimensionOf = (kind: EquationsKind): 1 | 2 => (kind === "shallow-water" ? 2 : 1);

/** The keys of a problem that only some equations have. */
const ownKeys: Record<EquationsKind, readonly string[]> = {
  "shallow-water": ["bed", "manning", "rain"],
  channel: ["bed", "manning", "rain", "width", "frictionOn", "sideInflows"],
  nozzle: ["area"],
};

function checkSuitsEquations(problem: Problem): void {
  const kind = problem.equations?.kind ?? "shallow-water";
  if (problem.mesh.dimension !== dimensionOf(kind)) {
    const remedy = "Use triangles for shallow water, and intervals for a channel or a nozzle.";
    throw new ProblemError(["mesh"], `it does not suit the equations "${kind}"`, remedy);
  }
  for (const [key, value] of Object.entries(problem)) {
    if (value === undefined || ownKeys[kind].includes(key) || !Object.values(ownKeys).flat().includes(key))
      continue;
    throw new ProblemError([key], `the equations "${kind}" have none`, "Leave it out.");
  }
}

function checkReach(
  [from, to]: readonly [number, number],
  n: number,
  { vertices }: ChannelProblem["mesh"],
): void {
  const [first, last] = [vertices[0], vertices[vertices.length - 1]];
  if (first <= from && from <= to && to <= last) return;
  const remedy = `Give stations from ${first} to ${last}, the lower first.`;
  throw new ProblemError(
    ["sideInflows", n, "x"],
    `the reach from ${from} to ${to} is not a part of the channel`,
    remedy,
  );
}

/** Checks all of a problem that needs no pass over the nodes, and fills in its defaults. */
export function specify(problem: Problem, precision: Precision): Specification {
  checkSuitsEquations(problem);
  const { mesh, diagnostics } = problem;
  const { manning = 0, rain = 0, frictionOn = "bed", sideInflows = [] } = problem as Partial<ChannelProblem>;
  checkChoice(["frictionOn"], frictionOn, frictionSurfaces);
  if (diagnostics) checkPositive(["diagnostics", "every"], diagnostics.every);
  const system = systemOf(problem, precision);
  const scheme = resolveScheme(problem.scheme, system);
  const stepping = resolveStepping(problem.time, scheme, mesh.dimension);
  const mapDegree = (mesh.dimension === 2 && mesh.curvature?.degree) || 1;
  if (mapDegree > scheme.degree) {
    const cause = `degree ${scheme.degree} cannot keep a uniform flow uniform on elements curved to degree ${mapDegree}`;
    throw new ProblemError(
      ["scheme", "degree"],
      cause,
      `Use degree ${mapDegree} or more, or curve the mesh to degree ${scheme.degree}.`,
    );
  }
  const inflow = (series: Series, ...path: (string | number)[]): Forced => ({
    signal: signalOf(series, path, stepping.end, "not negative"),
    datum: 0,
  });
  return {
    system,
    precision,
    dimension: mesh.dimension,
    isCurved: mesh.dimension === 2 && mesh.curvature !== undefined,
    elements: mesh.elementCount,
    boundaryFaces: mesh.neighbours.reduce((count, neighbour) => count + Number(neighbour < 0), 0),
    conditions: resolveConditions(problem, system.conditions),
    hasFriction: manning !== 0,
    rain: rain === 0 ? undefined : inflow(rain, "rain"),
    sideInflows: sideInflows.map(({ x, discharge }, n) => {
      checkReach(x, n, mesh as ChannelProblem["mesh"]);
      return { x, discharge: inflow(discharge, "sideInflows", n, "discharge") };
    }),
    source: problem.source as Specification["source"],
    scheme,
    stepping,
  };
}
