import { estimateMemory, type ProblemSize } from "@shoal/dg";
import type { Runtime } from "@shoal/kernel";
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
  spec: CaseSpec,
  { runtime, memoryBytes = Infinity }: Machine,
): number {
  const size = sizeOf(spec);
  const { runtimeBytes, totalBytes } = estimateMemory(size, runtime);
  const [needed, limit, holder] =
    runtimeBytes / runtime.maxBytes > totalBytes / memoryBytes
      ? [
          runtimeBytes,
          runtime.maxBytes,
          runtime.backend === "gpu" ? "the GPU's buffers can hold" : "the solver can hold",
        ]
      : [totalBytes, memoryBytes, "this machine has"];
  if (needed <= limit) return totalBytes;

  const share = (0.9 * limit) / needed;
  const [shape, noun, cells] =
    spec.equations === "shallow-water"
      ? ["rectangle", "triangle", `[${fewerCells(spec.mesh.rectangle.cells, share).join(", ")}]`]
      : ["interval", "element", Math.max(1, Math.floor(size.elements * share))];
  throw source.error(
    ["mesh", shape, "cells"],
    `a mesh of ${count(size.elements, noun)} is too big: it needs ${gibibytes(needed)} of memory, ` +
      `and ${holder} ${gibibytes(limit)}`,
    `Use fewer cells, such as ${cells}, or a lower scheme.degree`,
  );
}

function sizeOf({ equations, mesh, scheme }: CaseSpec): ProblemSize {
  if (equations !== "shallow-water") {
    const { cells = 1, vertices } = mesh.interval;
    return { equations, scheme, elements: vertices ? vertices.length - 1 : cells };
  }
  const [columns, rows] = mesh.rectangle.cells;
  return { equations, scheme, elements: 2 * columns * rows, curved: mesh.warp && mesh.warp.degree !== 1 };
}

function fewerCells(cells: readonly [number, number], share: number): number[] {
  const shrink = Math.sqrt(share);
  const [shorter, longer] = [Math.min(...cells), Math.max(...cells)];
  const across = Math.max(1, Math.floor(shorter * shrink));
  const along = Math.max(1, Math.floor((shorter * longer * share) / Math.max(1, shorter * shrink)));
  return cells[0] === longer ? [along, across] : [across, along];
}

function gibibytes(bytes: number): string {
  return `${(bytes / 2 ** 30).toLocaleString("en-US", { maximumSignificantDigits: 3 })} GiB`;
}
