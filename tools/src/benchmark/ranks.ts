//   node tools/dist/benchmark/ranks.js [ELEMENTS]
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inScratchFolder, installedLauncher, runOnRanks } from "../ranks/job.js";

const RANKS = [1, 2, 4];
/** Of the runs whose speeds are compared. They take turns, and the fastest of each counts. */
const REPEATS = 3;

/** A dam break over a wet bed, with the default scheme and outputs. Cells are 1 m, so any size takes about the same steps. */
function caseText(elements: number, end: number): string {
  const across = Math.round(Math.sqrt(elements / 4));
  return `mesh: { rectangle: { x: [0, ${2 * across}], y: [0, ${across}], cells: [${2 * across}, ${across}] } }
bed: 0.3 * sin(x / 50) * cos(y / 40)
friction: { manning: 0.03 }
initial: { level: "y < ${across / 2} ? 3.5 : 3" }
time: { end: ${end} }
`;
}

const mebibytes = (bytes: number): string => (bytes / 2 ** 20).toFixed(0);

/** The command on 1, 2 and 4 ranks of one thread. The header comes first. */
export function ranksRows(elements = 100_000): Promise<string[][]> {
  const launcher = installedLauncher();
  return inScratchFolder(async (folder) => {
    const run = (ranks: number, size: number, end: number): ReturnType<typeof runOnRanks> => {
      const file = join(folder, "case.yaml");
      writeFileSync(file, caseText(size, end));
      return runOnRanks(launcher, ranks, [file, "--overwrite"], join(folder, "out"));
    };
    const runs = [];
    for (const ranks of [...Array.from({ length: REPEATS }, () => [1, 2]).flat(), 4])
      runs.push(await run(ranks, elements, 0.5));
    const seconds = (ranks: number, all: Awaited<ReturnType<typeof run>>[]): number =>
      Math.min(
        ...all.filter(({ summary }) => summary.ranks === ranks).map(({ summary }) => summary.loopSeconds),
      );

    const rows = [
      ["ranks", "elements", "loop, s", "speed-up", "peak of each rank, MiB", "above a tiny case, MiB"],
    ];
    for (const ranks of RANKS) {
      const [{ summary, peakBytes }] = runs.filter((each) => each.summary.ranks === ranks);
      const idle = (await run(ranks, 64, 0.01)).peakBytes;
      rows.push([
        `${ranks} (${launcher.name})`,
        summary.elements.toLocaleString("en-US"),
        seconds(ranks, runs).toFixed(2),
        (seconds(1, runs) / seconds(ranks, runs)).toFixed(2),
        peakBytes.map(mebibytes).join(", "),
        peakBytes.map((bytes, rank) => mebibytes(bytes - idle[rank])).join(", "),
      ]);
    }
    return rows;
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const row of await ranksRows(Number(process.argv[2] ?? 100_000)))
    console.log(`| ${row.join(" | ")} |`);
}
