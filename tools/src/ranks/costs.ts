// Measures what a stage costs, for estimate.ts, which starts it on two ranks.
import { cpuRuntime } from "@shoal/cpu/node";
import { assistSimulation, createSimulation, type PlanarProblem } from "@shoal/dg";
import { mapToElement, rectangleMesh } from "@shoal/mesh";
import { joinTeam, launchOf } from "@shoal/mpi";

/** In microseconds. */
export interface Costs {
  readonly library: string;
  /** A stage of one element. */
  readonly element: number;
  /** Packing, sending and unpacking one element of a halo. */
  readonly haloElement: number;
  /** What a stage takes on any number of elements. */
  readonly stage: number;
  /** Of one short message. */
  readonly latency: number;
  /** In a message, for one element. */
  readonly elementBytes: number;
}

const launch = launchOf(process.env);
if (launch?.size !== 2) throw new Error("Start this on two ranks.");
const team = joinTeam(launch);

/** Still water on a square of `cells` a side, in stripes that the ranks own in turn. Rank 0 gets the fastest batch. */
async function stageOf(
  cells: number,
  stripes: number,
): Promise<{ microseconds: number; nodesPerElement: number }> {
  const mesh = rectangleMesh({ x: [0, cells], y: [0, cells], cells: [cells, cells] });
  const owners = new Int32Array(mesh.elementCount).map(
    (_, element) => Math.floor((mapToElement(mesh, element, -1 / 3, -1 / 3).x * stripes) / cells) % 2,
  );
  // A small mesh runs for longer, so that its host code too is compiled before the end.
  const time = { end: Math.max(3, 2000 / cells ** 2), localSteps: false };
  const problem: PlanarProblem = {
    mesh,
    boundaries: { default: "wall" },
    friction: { manning: 0.03 },
    initial: { depth: 1 },
    maps: { wetDepth: 0.01 },
    time,
  };
  const [runtime, sharing] = [cpuRuntime({ threads: 1 }), { team, owners }];
  if (team.rank > 0) return assistSimulation(problem, runtime, sharing).then(() => team.broadcast());
  const simulation = await createSimulation(problem, runtime, sharing);
  let [best, last] = [Infinity, { at: performance.now(), steps: 0 }];
  await simulation.run({
    onProgress({ steps }) {
      const at = performance.now();
      // A step of ssp-rk2 has two stages.
      if (steps - last.steps >= 4) best = Math.min(best, (1e3 * (at - last.at)) / (2 * (steps - last.steps)));
      last = { at, steps };
    },
  });
  const { nodes, elements } = simulation.describe();
  await simulation.dispose();
  return team.broadcast({ microseconds: best, nodesPerElement: nodes / elements });
}

function latency(): number {
  const exchange = team.exchange([{ rank: 1 - team.rank, sends: 1, receives: 1 }]);
  const batch = (): number => {
    const start = performance.now();
    for (let n = 0; n < 1000; n++) {
      exchange.start();
      exchange.finish();
    }
    return performance.now() - start;
  };
  return Math.min(...Array.from({ length: 20 }, batch));
}

const [SMALL, LARGE, STRIPES] = [4, 48, 24];
const [tiny, halves, striped] = [
  await stageOf(SMALL, 2),
  await stageOf(LARGE, 2),
  await stageOf(LARGE, STRIPES),
];
// A rank owns cells² elements, and has a halo of `cells` at each cut.
const haloElement = (striped.microseconds - halves.microseconds) / (LARGE * (STRIPES - 2));
const element =
  (halves.microseconds - tiny.microseconds - haloElement * (LARGE - SMALL)) / (LARGE ** 2 - SMALL ** 2);
const costs: Costs = {
  library: team.library,
  element,
  haloElement,
  stage: tiny.microseconds - element * SMALL ** 2 - haloElement * SMALL,
  latency: latency(),
  elementBytes: 3 * Float64Array.BYTES_PER_ELEMENT * tiny.nodesPerElement,
};
if (team.rank === 0) console.log(JSON.stringify(costs));
team.leave();
