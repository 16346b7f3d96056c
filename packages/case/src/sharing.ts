import type { PlanarProblem, Sharing, Team } from "@shoal/dg";
import { expectedWork, startingCelerities } from "@shoal/dg/internal";
import { elementGraph, partitionMesh, type TriangleMesh } from "@shoal/mesh";
import type { Context } from "./context.js";
import { roomPerRank } from "./memory.js";
import type { PlanarSpec } from "./schema/case.js";
import type { Domain } from "./site/domain.js";
import { count } from "./wording.js";

/** Divides a graph into parts of about equal weight, as `metisParts` of `@shoal/mpi` does. Undefined if it is not installed. */
export type Partitioner = (
  graph: ReturnType<typeof elementGraph> & { readonly weights: Float64Array },
  parts: number,
) => Promise<Int32Array | undefined>;

/** How a mesh was divided among ranks. */
export interface Partition {
  readonly method: "metis" | "curve";
  /** The greatest expected work of a rank, over the mean. */
  readonly imbalance: number;
  /** In the smallest part and in the largest. */
  readonly elements: { readonly min: number; readonly max: number };
}

/** METIS lets a part exceed its weight by 3 %. */
const SLACK = 1.05;

/**
 * Gives each rank a part with about the same work, and confines the domain to it. The work depends on where the water
 * is, so `readWater` is first called on an even division.
 */
export async function shareOut(
  context: Context,
  team: Team,
  spec: PlanarSpec,
  domain: Domain,
  readWater: () => Promise<Pick<PlanarProblem, "bed" | "initial">>,
): Promise<Sharing & { partition: Partition }> {
  const { source, crew, machine, warnings, notes } = context;
  const { mesh } = domain;
  if (mesh.elementCount < team.size) {
    throw source.error(
      ["mesh"],
      `a mesh of ${count(mesh.elementCount, "triangle")} cannot be shared among ${count(team.size, "rank")}`,
      "Start fewer ranks; each is best given thousands of triangles",
    );
  }
  const even = partitionMesh(mesh, team.size);
  const elements = domain.confineTo(even, team.rank);
  const said = [warnings.length, notes.length];
  const problem = { mesh, ...(await readWater()), scheme: spec.scheme, time: spec.time } as PlanarProblem;
  // They come again when the rank's own part is read.
  [warnings.length, notes.length] = said;
  const own = startingCelerities(problem, elements);
  const room = Math.min(...crew.all(roomPerRank(context, spec, mesh)));

  const ranks = team.gather(own);
  const taken = new Int32Array(team.size);
  const divide = (): ReturnType<typeof divided> => {
    const celerities = Float64Array.from(even, (rank) => ranks[rank][taken[rank]++]);
    const work = expectedWork(problem, celerities, machine.runtime);
    return divided(mesh, team.size, work, room, machine.partitioner);
  };
  const [{ owners, partition }] = crew
    .all(team.rank === 0 && (await divide()))
    .filter((each) => each !== false);
  domain.confineTo(owners, team.rank);
  return { team, owners, partition };
}

/** Where little work would put more than `room` elements into a part, all elements are weighted more alike. */
async function divided(
  mesh: TriangleMesh,
  parts: number,
  work: Float64Array,
  room: number,
  partitioner?: Partitioner,
): Promise<{ owners: Int32Array; partition: Partition }> {
  const mean = work.reduce((sum, each) => sum + each, 0) / work.length;
  const by = async (weights: Float64Array) => {
    const found = await partitioner?.({ ...elementGraph(mesh), weights }, parts);
    const owners = found ?? partitionMesh(mesh, parts, { weights });
    const [loads, sizes] = [new Float64Array(parts), new Int32Array(parts)];
    owners.forEach((rank, element) => {
      loads[rank] += work[element];
      sizes[rank]++;
    });
    const partition: Partition = {
      method: found ? "metis" : "curve",
      imbalance: (Math.max(...loads) * parts) / (mean * work.length),
      elements: { min: Math.min(...sizes), max: Math.max(...sizes) },
    };
    return { owners, partition };
  };
  const first = await by(work);
  if (first.partition.elements.max <= room) return first;
  // With `added` on each weight, no part has over (mean + added) / (least + added) times its even share.
  const times = (room * parts) / (SLACK * work.length);
  const least = work.reduce((lowest, each) => Math.min(lowest, each));
  const added = Math.max((mean - times * least) / (times - 1), 0);
  return by(work.map((each) => (times > 1 ? each + added : 1)));
}
