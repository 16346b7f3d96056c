import type { Team } from "@shoal/dg";
import { estimateMemory, type ProblemSize } from "@shoal/dg/internal";
import type { Runtime } from "@shoal/kernel";
import type { TriangleMesh } from "@shoal/mesh";
import type { Context } from "./context.js";
import type { CaseSpec } from "./schema/case.js";
import type { Partitioner } from "./sharing.js";
import { count, gibibytes } from "./wording.js";

/** What a case has to fit into. */
export interface Machine {
  readonly runtime: Runtime;
  /** The memory that the process may use in all. Default: no limit but the runtime's. */
  readonly memoryBytes?: number;
  /** The ranks that share a mesh of triangles. The runtime and the memory are then this rank's. */
  readonly team?: Team;
  /** Default: along a space-filling curve. */
  readonly partitioner?: Partitioner;
}

export const MOST_ELEMENTS = 20_000_000;

/** Large enough for the memory that does not grow with the mesh not to count. */
const TRIAL_ELEMENTS = 1_000_000;

/** What a rank holds for each element of the other ranks: the topology, its indices, and their making. */
const BYTES_PER_OTHER_ELEMENT = 250;

/** The bytes of a process that owns `own` of the elements, and the part of them that comes nearest to its limit. */
function demand(size: ProblemSize, own: number, { runtime, team, memoryBytes = Infinity }: Machine) {
  // With its halo, for a part that is far from round.
  const elements = Math.min(size.elements, Math.ceil(own + 12 * Math.sqrt(own)));
  const { runtimeBytes, totalBytes: ownBytes } = estimateMemory({ ...size, elements }, runtime);
  const totalBytes = ownBytes + BYTES_PER_OTHER_ELEMENT * (size.elements - elements);
  if (!(runtimeBytes / runtime.maxBytes > totalBytes / memoryBytes)) {
    const holder = team ? "a rank's share of this machine is" : "this machine has";
    return { totalBytes, needed: totalBytes, limit: memoryBytes, holder, isMachine: true };
  }
  const holder = runtime.backend === "gpu" ? "the GPU's buffers can hold" : "the solver can hold";
  return { totalBytes, needed: runtimeBytes, limit: runtime.maxBytes, holder, isMachine: false };
}

function ranksOf({ equations, machine }: Context): number {
  return equations === "shallow-water" ? (machine.team?.size ?? 1) : 1;
}

/** How many straight triangles a run has room for. */
export function mostElements(context: Context, { scheme }: CaseSpec): number {
  const elements = TRIAL_ELEMENTS * ranksOf(context);
  const { needed, limit } = demand({ scheme, elements }, TRIAL_ELEMENTS, context.machine);
  return Math.min(MOST_ELEMENTS, Math.ceil((elements * limit) / needed));
}

/** How many of a mesh's elements this rank has room for. */
export function roomPerRank({ machine }: Context, spec: CaseSpec, mesh: TriangleMesh): number {
  const size = sizeOf(spec, mesh);
  for (let own = size.elements; ; ) {
    const { needed, limit } = demand(size, own, machine);
    if (needed <= limit || own <= 1) return own;
    own = Math.floor((0.99 * own * limit) / needed);
  }
}

/**
 * The bytes that a run will take in a process that owns `own` elements, by default an even share. Throws, before any of
 * them is taken, if they are too many. A rectangle or an interval need not be made first.
 */
export function requireMemory(context: Context, spec: CaseSpec, mesh?: TriangleMesh, own?: number): number {
  const [size, ranks] = [sizeOf(spec, mesh), ranksOf(context)];
  const { totalBytes, needed, limit, holder, isMachine } = demand(
    size,
    own ?? size.elements / ranks,
    context.machine,
  );
  if (needed <= limit) return totalBytes;

  const share = (0.9 * limit) / needed;
  const fewer = Math.max(1, Math.floor(size.elements * share));
  const rectangle = spec.equations === "shallow-water" && spec.mesh.rectangle;
  const [path, remedy] = rectangle
    ? [["rectangle", "cells"], `fewer cells, such as [${fewerCells(rectangle.cells, share).join(", ")}]`]
    : mesh
      ? [[], `a mesh of at most ${count(fewer, "triangle")}`]
      : [["interval", "cells"], `fewer cells, such as ${fewer}`];
  const sharing = isMachine
    ? `MPI ranks on ${ranks > 1 ? "more" : "several"} machines`
    : `${ranks > 1 ? "more " : ""}MPI ranks, as with mpirun -n ${Math.ceil(ranks / share)} shoal run`;
  throw context.source.error(
    ["mesh", ...path],
    `a mesh of ${count(size.elements, rectangle || mesh ? "triangle" : "element")} is too big: it needs ${gibibytes(needed)} of memory` +
      `${ranks > 1 ? ` on each of ${ranks} ranks` : ""}, and ${holder} ${gibibytes(limit)}`,
    `Use ${remedy}, or a lower scheme.degree${rectangle || mesh ? `; or share it among ${sharing}` : ""}`,
  );
}

function sizeOf({ equations, mesh, scheme }: CaseSpec, made?: TriangleMesh): ProblemSize {
  if (equations !== "shallow-water") {
    const { cells = 1, vertices } = mesh.interval;
    return { equations, scheme, elements: vertices ? vertices.length - 1 : cells };
  }
  if (made) return { equations, scheme, elements: made.elementCount, curved: made.curvature !== undefined };
  const [columns, rows] = mesh.rectangle?.cells ?? [1, 1];
  return { equations, scheme, elements: 2 * columns * rows, curved: mesh.warp && mesh.warp.degree !== 1 };
}

function fewerCells(cells: readonly [number, number], share: number): number[] {
  const shrink = Math.sqrt(share);
  const [shorter, longer] = [Math.min(...cells), Math.max(...cells)];
  const across = Math.max(1, Math.floor(shorter * shrink));
  const along = Math.max(1, Math.floor((shorter * longer * share) / Math.max(1, shorter * shrink)));
  return cells[0] === longer ? [along, across] : [across, along];
}
