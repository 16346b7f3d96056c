import { availableParallelism, cpus } from "node:os";
import { runStudy, type Session, studies, tableText } from "@shoal/bench/internal";
import { cpuRuntime } from "@shoal/cpu/node";
import { choose } from "@shoal/verify/internal";
import { fileShelf } from "@shoal/verify/node";
import { meshFileRows } from "./mesh-file.js";
import { meshingRows } from "./meshing.js";
import { nozzleRows } from "./nozzle.js";
import { measureOutputs } from "./outputs.js";
import { rankMemoryRows, rankSpeedRows } from "./ranks.js";
import { rasterRows } from "./raster.js";

const { gc } = globalThis;
if (!gc) throw new Error("Run node with --expose-gc.");

const session: Session = {
  host: `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`,
  runtime: cpuRuntime({ threads: 1 }),
  cpu: cpuRuntime,
  shelf: fileShelf(),
  heap: { collect: () => gc(), usage: process.memoryUsage },
  full: true,
};

const asText = ([header, ...rows]: string[][]): string => tableText({ title: "", header, rows });

async function outputRows(): Promise<string[][]> {
  const { nodes, steps, bareSeconds, tracking, observing, atEnd } = await measureOutputs();
  const shares = [tracking, observing, atEnd, tracking + observing + atEnd];
  return [
    ["nodes", "steps", "bare loop (s)", "tracking maps", "tables and frames", "at the end", "in all"],
    [
      `${nodes}`,
      `${steps}`,
      bareSeconds.toFixed(1),
      ...shares.map((share) => `${(100 * share).toFixed(1)} %`),
    ],
  ];
}

const parts: Record<string, () => Promise<string>> = {
  ...Object.fromEntries(
    choose(studies, ["cost", "size", "threads"]).map((study) => [
      study.name,
      async () => {
        const { table } = await runStudy(study, session);
        return table ? `${table.title}\n\n${tableText(table)}` : "";
      },
    ]),
  ),
  nozzle: async () => asText(nozzleRows()),
  meshing: async () => asText(meshingRows()),
  "mesh-files": async () => asText(meshFileRows()),
  raster: async () => asText(await rasterRows()),
  outputs: async () => asText(await outputRows()),
  ranks: async () => asText(await rankSpeedRows()),
  "rank-memory": async () => asText(await rankMemoryRows()),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
const stray = names.find((name) => !Object.hasOwn(parts, name));
if (stray) throw new Error(`There is no part "${stray}". Name any of ${Object.keys(parts).join(", ")}.`);
console.log(session.host);
for (const name of names) console.log(`\n${name}\n${await parts[name]()}`);
