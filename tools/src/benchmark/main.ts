import { cpus } from "node:os";
import { type Measurement, measure, type Workload } from "./measure.js";

const rounds = 5;
const reference: Workload = {
  nodes: 1e5,
  threads: 1,
  precision: "f64",
  scheme: { degree: 3, limiter: "none" },
};
const large = { ...reference, nodes: 1e6 };
const workloads: Workload[] = [
  { ...reference, nodes: 1e4 },
  reference,
  large,
  { ...large, threads: 2 },
  { ...reference, precision: "f32" },
  ...[1, 2, 4].map((degree) => ({ ...reference, scheme: { ...reference.scheme, degree } })),
  ...[1, 2, 3, 4].map((degree) => ({ ...reference, scheme: { degree, limiter: "shoreline" as const } })),
];

// Rounds are interleaved and the best counts, so that a noisy moment does not fall on one workload alone.
const best = new Map<Workload, Measurement>();
for (let round = 0; round < rounds; round++) {
  for (const workload of workloads) {
    const measured = await measure(workload);
    const { nsPerNodeStage } = best.get(workload) ?? measured;
    best.set(workload, { ...measured, nsPerNodeStage: Math.min(nsPerNodeStage, measured.nsPerNodeStage) });
  }
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}; best of ${rounds}\n`);
console.log("| degree | limiter | precision | threads | nodes | ns per node and stage | bytes per node |");
console.log("|---|---|---|---|---|---|---|");
for (const [{ scheme, precision, threads }, { nodes, nsPerNodeStage, bytesPerNode }] of best) {
  const cells = [
    scheme.degree,
    scheme.limiter,
    precision,
    threads,
    nodes,
    nsPerNodeStage.toFixed(1),
    Math.round(bytesPerNode),
  ];
  console.log(`| ${cells.join(" | ")} |`);
}
const [small, medium, big, threaded] = [...best.values()].map(({ nsPerNodeStage }) => nsPerNodeStage);
console.log(
  `\nSlowest size over fastest: ${(Math.max(small, medium, big) / Math.min(small, medium, big)).toFixed(2)}`,
);
console.log(`Two threads over one: ${(big / threaded).toFixed(2)} times as fast`);
