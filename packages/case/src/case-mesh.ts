import { estimateMemory, type SchemeOptions } from "@shoal/dg";
import type { Runtime } from "@shoal/kernel";
import { MeshError, rectangleMesh, type TriangleMesh } from "@shoal/mesh";
import type { KeyPath } from "./case-error.js";
import { count } from "./figures.js";
import type { CaseSpec } from "./schema.js";
import type { CaseSource } from "./source.js";

/** What a case has to fit into. */
export interface Machine {
  readonly runtime: Runtime;
  /** The memory that the process may use in all. Default: no limit but the runtime's. */
  readonly memoryBytes?: number;
}

/** The bytes that a run will take. Throws, before any of them is taken, if they are too many. */
export function requireMemory(
  source: CaseSource,
  { rectangle }: CaseSpec["mesh"],
  scheme: SchemeOptions,
  { runtime, memoryBytes = Infinity }: Machine,
): number {
  const elements = 2 * rectangle.cells[0] * rectangle.cells[1];
  const { runtimeBytes, totalBytes } = estimateMemory({ elements, scheme }, runtime);
  const [needed, limit, holder] =
    runtimeBytes / runtime.maxBytes > totalBytes / memoryBytes
      ? [runtimeBytes, runtime.maxBytes, "the solver can hold"]
      : [totalBytes, memoryBytes, "this machine has"];
  if (needed <= limit) return totalBytes;

  const shrink = Math.sqrt((0.9 * limit) / needed);
  const [shorter, longer] = [Math.min(...rectangle.cells), Math.max(...rectangle.cells)];
  const across = Math.max(1, Math.floor(shorter * shrink));
  const along = Math.max(1, Math.floor((shorter * longer * shrink ** 2) / Math.max(1, shorter * shrink)));
  const cells = rectangle.cells[0] === longer ? [along, across] : [across, along];
  throw source.error(
    ["mesh", "rectangle", "cells"],
    `a mesh of ${count(elements, "triangle")} is too big: it needs ${gibibytes(needed)} of memory, ` +
      `and ${holder} ${gibibytes(limit)}`,
    `Use fewer cells, such as [${cells.join(", ")}], or a lower scheme.degree`,
  );
}

export function buildMesh(source: CaseSource, { rectangle }: CaseSpec["mesh"]): TriangleMesh {
  return meshAt(source, ["mesh", "rectangle"], () => rectangleMesh(rectangle));
}

/** Blames the key at `path` if the mesh cannot be made. */
export function meshAt(source: CaseSource, path: KeyPath, make: () => TriangleMesh): TriangleMesh {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof MeshError)) throw error;
    throw source.error(path, error.message, "Check x, y and cells of the mesh");
  }
}

function gibibytes(bytes: number): string {
  return `${(bytes / 2 ** 30).toLocaleString("en-US", { maximumSignificantDigits: 3 })} GiB`;
}
