import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder, installedLauncher, runOnRanks } from "../ranks/job.js";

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

type Run = (ranks: number, elements: number, end: number) => ReturnType<typeof runOnRanks>;

/** Hands `use` the command, on ranks of one thread. */
function withRuns(use: (run: Run) => Promise<string[][]>): Promise<string[][]> {
  const launcher = installedLauncher();
  return inScratchFolder((folder) =>
    use((ranks, elements, end) => {
      const file = join(folder, "case.yaml");
      writeFileSync(file, caseText(elements, end));
      return runOnRanks(launcher, ranks, [file, "--overwrite"], join(folder, "out"));
    }),
  );
}

export function rankSpeedRows(): Promise<string[][]> {
  return withRuns(async (run) => {
    const best = [Infinity, Infinity];
    for (let turn = 0; turn < REPEATS; turn++) {
      for (const n of best.keys())
        best[n] = Math.min(best[n], (await run(n + 1, 1e5, 0.5)).summary.loopSeconds);
    }
    const rows = best.map((seconds, n) => [`${n + 1}`, seconds.toFixed(2), (best[0] / seconds).toFixed(2)]);
    return [["ranks", "loop on 100,000 elements (s)", "speed-up"], ...rows];
  });
}

export function rankMemoryRows(): Promise<string[][]> {
  return withRuns(async (run) => {
    const rows = [["ranks", "peak of each on a million elements (MiB)", "on a tiny case (MiB)"]];
    for (const ranks of [1, 2, 4]) {
      const runs = [await run(ranks, 1e6, 0.01), await run(ranks, 64, 0.01)];
      const peaks = runs.map(({ peakBytes }) =>
        peakBytes.map((bytes) => Math.round(bytes / 2 ** 20)).join(", "),
      );
      rows.push([`${ranks}`, ...peaks]);
    }
    return rows;
  });
}
