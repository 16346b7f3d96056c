// Runs four cases on 1 to 4 ranks under both MPI libraries, and compares what they write.
//
//   node tools/dist/ranks/same-bits.js [DATA_FOLDER]
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { localLaunchers } from "@shoal/mpi/internal";
import { repository } from "../packaging/workspace.js";
import { inScratchFolder, runOnRanks } from "./job.js";

const data = process.argv[2] ?? process.env.SHOAL_DATA ?? join(repository, "../shared/data");

/** Far wider than long, so that every rank has a stretch of the inlet. */
const WIDE_INLET = `mesh: { rectangle: { x: [0, 20], y: [0, 200], cells: [5, 50] } }
bed: -0.01 * x + 0.3 * sin(y / 15)
friction: { manning: 0.03 }
boundaries: { left: { discharge: 10 * t }, right: open }
time: { end: 20 }
output: { gauges: { every: 0.5, points: { south: [5, 70], north: [15, 165] } } }
`;

const example = (name: string): string => join(repository, "examples", `${name}.yaml`);

/** These hold timings, or the number of ranks. */
const MAY_DIFFER = /^(summary\.json|report\.html|files\.jsonl)$|\.checkpoint$/;

const filesIn = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isFile() && !MAY_DIFFER.test(entry.name) ? entry.name : [],
  );

function differences(folder: string, reference: string): string[] {
  const [names, expected] = [folder, reference].map(filesIn);
  const isSame = (name: string): boolean =>
    names.includes(name) &&
    expected.includes(name) &&
    readFileSync(join(folder, name)).equals(readFileSync(join(reference, name)));
  return [...new Set([...names, ...expected, "gauges.csv", "max-depth.tif"])].filter((name) => !isSame(name));
}

await inScratchFolder(async (scratch) => {
  writeFileSync(join(scratch, "inlet.yaml"), WIDE_INLET);
  const cases = {
    Monai: [example("monai"), "--data", join(data, "monai")],
    "Malpasset's first minute": [
      ...[example("malpasset"), "--data", join(data, "malpasset"), "--set", "time.end=60"],
      ...["--set", "output.gauges.points.dam=[4800, 4250]"],
    ],
    "periodic curved mesh": [
      example("curved-vortex"),
      "--set",
      "output.gauges={ every: 0.05, points: { eye: [0.3, 0.2] } }",
    ],
    "split discharge": [join(scratch, "inlet.yaml")],
  };
  for (const [title, args] of Object.entries(cases)) {
    const reference = join(scratch, title);
    const { summary } = await runOnRanks(localLaunchers[0], 1, args, reference);
    console.log(`${title}, ${summary.steps} steps: ${filesIn(reference).join(" ")}`);
    for (const launcher of localLaunchers) {
      for (const ranks of [2, 3, 4]) {
        const out = join(scratch, `${title} ${launcher.family} ${ranks}`);
        const { summary } = await runOnRanks(launcher, ranks, args, out);
        const differing = differences(out, reference);
        const verdict = differing.length > 0 ? `DIFFERENT ${differing.join(" ")}` : "the same bytes";
        console.log(`  ${launcher.name}, ${summary.ranks} ranks: ${verdict}`);
        if (differing.length > 0 || summary.ranks !== ranks) process.exitCode = 1;
      }
    }
  }
});
