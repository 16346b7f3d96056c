import { shallowWater } from "@shoal/fluxes";
import type { Precision } from "@shoal/kernel";
import { resolveConditions } from "./boundaries/conditions.js";
import type { Problem } from "./problem.js";
import type { Specification } from "./sbp/scheme.js";
import { resolveScheme, resolveStepping } from "./settings.js";
import { signalOf } from "./stepping/series.js";
import { waterOf } from "./water.js";

/** Checks all of a problem that needs no pass over the nodes, and fills in its defaults. */
export function specify(problem: Problem, precision: Precision): Specification {
  const { mesh, equations = shallowWater(), manning = 0, rain = 0 } = problem;
  const scheme = resolveScheme(problem.scheme);
  const stepping = resolveStepping(problem.time, scheme);
  return {
    elements: mesh.elementCount,
    boundaryFaces: mesh.neighbours.reduce((count, neighbour) => count + Number(neighbour < 0), 0),
    conditions: resolveConditions(problem),
    hasFriction: manning !== 0,
    rain: rain === 0 ? undefined : { signal: signalOf(rain, ["rain"], stepping.end, 0), datum: 0 },
    water: waterOf(equations, precision),
    scheme,
    stepping,
  };
}
