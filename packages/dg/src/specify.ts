import { shallowWater } from "@shoal/fluxes";
import type { Precision, Runtime } from "@shoal/kernel";
import { type Condition, facesByBoundary, resolveConditions } from "./boundaries/conditions.js";
import { ProblemError } from "./errors.js";
import { checkProblemKeys } from "./keys.js";
import { checkSource } from "./own-formulas.js";
import type { Part } from "./parallel/part.js";
import type { EquationsKind, Problem } from "./problem.js";
import { quantities } from "./results.js";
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

/** The mistakes that types would have caught. */
function checkShape(problem: Problem, runtime: Runtime): void {
  if (typeof runtime?.load !== "function")
    throw new TypeError("The second argument must be a runtime, such as cpuRuntime() or await gpuRuntime().");
  const { mesh, equations = shallowWater(), time } = problem;
  if (!mesh?.dimension)
    throw new ProblemError(
      ["mesh"],
      "it is not a mesh",
      "Make one with @shoal/mesh, such as by rectangleMesh.",
    );
  if (!Object.hasOwn(quantities, equations.kind)) {
    const remedy = "Give what shallowWater(), channel() or nozzle() of @shoal/fluxes returns.";
    throw new ProblemError(["equations"], "they are not known", remedy);
  }
  if (mesh.dimension !== dimensionOf(equations.kind)) {
    const remedy = "Use triangles for shallow water, and intervals for a channel or a nozzle.";
    throw new ProblemError(["mesh"], `it does not suit the equations "${equations.kind}"`, remedy);
  }
  checkProblemKeys(problem, equations.kind);
  if (!time) throw new ProblemError(["time"], "it is missing", "Give at least its end, in seconds.");
}

/** Checks all of a problem that needs no pass over the nodes, and fills in its defaults. */
export function specify(problem: Problem, runtime: Runtime): Specification {
  checkShape(problem, runtime);
  const { precision, skipsWork = false } = runtime;
  const { mesh, diagnostics, maps } = problem;
  if (maps) checkPositive(["maps", "wetDepth"], maps.wetDepth);
  if (diagnostics) checkPositive(["diagnostics", "every"], diagnostics.every);
  const system = systemOf(problem.equations ?? shallowWater(), precision);
  const scheme = resolveScheme(problem.scheme, system);
  const stepping = resolveStepping(problem.time, scheme, mesh.dimension, runtime);
  if (problem.source !== undefined)
    checkSource(problem.source as NonNullable<SourceSpecification["own"]>, system);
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
  const faces = facesByBoundary(mesh);
  const conditions = specification.conditions.map((condition, n) => ({ ...condition, faces: faces[n] }));
  return { ...specification, elements: mesh.elementCount, conditions };
}
