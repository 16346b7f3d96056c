import { shallowWater } from "@shoal/fluxes";
import type { Precision, Runtime } from "@shoal/kernel";
import { type Condition, resolveConditions } from "./boundaries/conditions.js";
import { ProblemError } from "./errors.js";
import type { Part } from "./parallel/part.js";
import { type EquationsKind, frictionLaws, type Problem } from "./problem.js";
import { checkPositive, resolveScheme, resolveStepping, type Scheme, type Stepping } from "./settings.js";
import { type SourceSpecification, specifySources } from "./sources/specify.js";
import type { System } from "./systems/system.js";
import { systemOf } from "./systems/systems.js";

/** All that the kernels depend on. It holds no nodal data, so the memory is known before any is taken. */
export interface Specification {
  readonly system: System;
  readonly precision: Precision;
  /** As the runtime does. */
  readonly skipsWork: boolean;
  readonly dimension: 1 | 2;
  readonly isCurved: boolean;
  readonly elements: number;
  readonly conditions: readonly Condition[];
  readonly sources: SourceSpecification;
  /** Where maps are tracked. */
  readonly wetDepth?: number;
  readonly scheme: Scheme;
  readonly stepping: Stepping;
}

export const dimensionOf = (kind: EquationsKind): 1 | 2 => (kind === "shallow-water" ? 2 : 1);

const waterKeys = ["bed", ...frictionLaws, "rain", "infiltration", "maps"];

/** The keys of a problem that only some equations have. */
export const ownKeys: Record<EquationsKind, readonly string[]> = {
  "shallow-water": [...waterKeys, "inflows", "windStress", "coriolis"],
  channel: [...waterKeys, "width", "frictionOn", "sideInflows"],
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

/** Checks all of a problem that needs no pass over the nodes, and fills in its defaults. */
export function specify(problem: Problem, runtime: Runtime): Specification {
  const { precision, skipsWork = false } = runtime;
  checkSuitsEquations(problem);
  const { mesh, diagnostics, maps } = problem;
  if (maps) checkPositive(["maps", "wetDepth"], maps.wetDepth);
  if (diagnostics) checkPositive(["diagnostics", "every"], diagnostics.every);
  const system = systemOf(problem.equations ?? shallowWater(), precision);
  const scheme = resolveScheme(problem.scheme, system);
  const stepping = resolveStepping(problem.time, scheme, mesh.dimension, runtime);
  const mapDegree = (mesh.dimension === 2 && mesh.curvature?.degree) || 1;
  if (mapDegree > scheme.degree) {
    const cause = `degree ${scheme.degree} cannot keep a uniform flow uniform on elements curved to degree ${mapDegree}`;
    throw new ProblemError(
      ["scheme", "degree"],
      cause,
      `Use degree ${mapDegree} or more, or curve the mesh to degree ${scheme.degree}.`,
    );
  }
  const sources = specifySources(problem, system.gravity, stepping);
  return {
    system,
    precision,
    skipsWork,
    dimension: mesh.dimension,
    isCurved: mesh.dimension === 2 && mesh.curvature !== undefined,
    elements: mesh.elementCount,
    conditions: resolveConditions(problem, system.conditions, stepping, sources.friction !== undefined),
    sources,
    wetDepth: maps?.wetDepth,
    scheme,
    stepping,
  };
}

/** For the part of the mesh that a rank holds. */
export function onPart(specification: Specification, { mesh }: Part): Specification {
  const faces = specification.conditions.map(() => 0);
  for (const boundary of mesh.faceBoundary) if (boundary >= 0) faces[boundary]++;
  const conditions = specification.conditions.map((condition, n) => ({ ...condition, faces: faces[n] }));
  return { ...specification, elements: mesh.elementCount, conditions };
}
