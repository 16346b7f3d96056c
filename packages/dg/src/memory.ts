import { shallowWater } from "@shoal/fluxes";
import type { Runtime } from "@shoal/kernel";
import type { SchemeOptions } from "./problem.js";
import { SbpScheme } from "./sbp/scheme.js";
import { resolveScheme, resolveStepping } from "./settings.js";
import { roundOf } from "./stepping/driver.js";
import { waterOf } from "./water.js";

export interface MemoryEstimate {
  /** Held by the runtime, which has a limit of its own. */
  readonly runtimeBytes: number;
  /** With the mesh and the arrays that pass through the host, at their peak. */
  readonly totalBytes: number;
}

const hostBytes = { perNode: 80, perElement: 250 };

/** The memory that a mesh of this size will need, with friction and a boundary. It takes none itself. */
export function estimateMemory(
  elementCount: number,
  options: SchemeOptions,
  runtime: Runtime,
): MemoryEstimate {
  const scheme = resolveScheme(options);
  const evolution = new SbpScheme({
    elements: elementCount,
    boundaryFaces: Math.ceil(3 * Math.sqrt(elementCount)),
    conditions: [{ kind: "wall" }],
    hasFriction: true,
    water: waterOf(shallowWater(), runtime.precision),
    scheme,
    stepping: resolveStepping({ end: 1 }, scheme),
  });
  const runtimeBytes = runtime.bytesFor(roundOf(evolution));
  const perElement = hostBytes.perElement + hostBytes.perNode * evolution.operators.nodeCount;
  return { runtimeBytes, totalBytes: runtimeBytes + elementCount * perElement };
}
