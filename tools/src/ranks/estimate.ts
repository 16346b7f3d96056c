// Estimates the time loop's efficiency on many ranks, from costs measured on two and from real partitions.
//
//   node tools/dist/ranks/estimate.js [ELEMENTS]
import { fileURLToPath } from "node:url";
import { elementGraph, partitionMesh } from "@shoal/mesh";
import { generateMesh } from "@shoal/mesh/generate";
import { metisParts } from "@shoal/mpi";
import type { Costs } from "./costs.js";
import { installedLauncher, nodeOnRanks } from "./job.js";

const RANKS = [16, 64, 256, 1000];

/** Assumed, not measured: 10-gigabit Ethernet that 16 ranks share. In microseconds, and bytes in one. */
const ETHERNET = { latency: 30, rate: 1250 / 16 };

interface Part {
  own: number;
  readonly halo: Set<number>;
  readonly peers: Set<number>;
}

function partsOf(
  { starts, neighbours }: ReturnType<typeof elementGraph>,
  owners: Int32Array,
  ranks: number,
): Part[] {
  const parts = Array.from({ length: ranks }, (): Part => ({ own: 0, halo: new Set(), peers: new Set() }));
  owners.forEach((rank, element) => {
    parts[rank].own++;
    for (let at = starts[element]; at < starts[element + 1]; at++) {
      if (owners[neighbours[at]] === rank) continue;
      parts[rank].halo.add(neighbours[at]);
      parts[rank].peers.add(owners[neighbours[at]]);
    }
  });
  return parts;
}

/** The slowest rank sets the pace. Each stage has one exchange, with no credit for overlap, and one reduction. */
function efficiency(parts: readonly Part[], costs: Costs, { latency, rate }: typeof ETHERNET): number {
  const perHaloElement = costs.haloElement + costs.elementBytes / rate;
  const slowest = Math.max(
    ...parts.map(
      ({ own, halo, peers }) => own * costs.element + halo.size * perHaloElement + peers.size * latency,
    ),
  );
  const stage = slowest + costs.stage + Math.ceil(Math.log2(parts.length)) * latency;
  return (costs.element * parts.reduce((sum, { own }) => sum + own, 0)) / (parts.length * stage);
}

const script = fileURLToPath(new URL("costs.js", import.meta.url));
const costs: Costs = JSON.parse((await nodeOnRanks(installedLauncher(), 2, [script])).stdout);
console.log(
  `${costs.library}, in µs: ${costs.element.toFixed(2)} an element, ${costs.haloElement.toFixed(2)} a halo element, ` +
    `${costs.stage.toFixed(0)} a stage, ${costs.latency.toFixed(1)} a message`,
);

const side = Math.sqrt((Number(process.argv[2] ?? 1e6) * Math.sqrt(3)) / 4);
const corners = [
  [0, 0],
  [side, 0],
  [side, side],
  [0, side],
] as const;
const { mesh } = generateMesh({ outline: [[[...corners]]], size: 1 });
const graph = { ...elementGraph(mesh), weights: new Float64Array(mesh.elementCount).fill(1) };
console.log(`${mesh.elementCount.toLocaleString("en-US")} triangles\n`);
console.log("| Ranks | Parts by | Most elements | Largest halo | Most peers | Measured latency | Ethernet |");
for (const ranks of RANKS) {
  for (const [method, owners] of [
    ["METIS", await metisParts(graph, ranks)],
    ["curve", partitionMesh(mesh, ranks)],
  ] as const) {
    if (!owners) continue;
    const parts = partsOf(graph, owners, ranks);
    const most = (of: (part: Part) => number): string => Math.max(...parts.map(of)).toLocaleString("en-US");
    const sizes = [most(({ own }) => own), most(({ halo }) => halo.size), most(({ peers }) => peers.size)];
    const shares = [{ latency: costs.latency, rate: Infinity }, ETHERNET].map(
      (network) => `${(100 * efficiency(parts, costs, network)).toFixed(0)} %`,
    );
    console.log(`| ${[ranks, method, ...sizes, ...shares].join(" | ")} |`);
  }
}
