import { mediumOf } from "../src/testing/media.js";
import { interfaces } from "../src/testing/samples.js";

/** The wet samples that the laws draw for these equations. */
export const samplesOf = (equations) =>
  interfaces(mediumOf(equations, false).quantities, equations.kind === "shallow-water" ? 2 : 1);
