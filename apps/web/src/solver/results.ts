import type { MemoryFolder } from "@shoal/outputs";
import {
  type Recording,
  reportEnding,
  runSummary,
  writeResults,
  writeSummary,
} from "@shoal/outputs/internal";
import type { Ending, Opened } from "../protocol.js";
import type { PlacedGauges } from "./placed-gauges.js";

interface RunSoFar {
  readonly recording: Recording;
  readonly folder: MemoryFolder;
  readonly placed: PlacedGauges;
  readonly opened: Opened;
  readonly ending?: Ending;
  readonly failure?: unknown;
}

const GAUGES = "gauges.csv";

export async function resultFiles(run: RunSoFar, isWhole: boolean): Promise<Map<string, Uint8Array>> {
  const { recording, folder, placed, opened, ending, failure } = run;
  if (isWhole) {
    // It is left from an earlier download if the run has finished since.
    await folder.remove("last-good-state.csv");
    const summary = runSummary(await recording.run.simulation.summary(), {
      failures: ending?.fault ? [failure] : [],
      isInterrupted: !ending,
      error: ending?.error,
      warnings: [...opened.warnings, ...(ending?.warnings ?? [])],
    });
    await writeResults(recording, { ...reportEnding(summary), runtime: opened.runtime });
    await writeSummary(folder, summary);
  }
  const wanted = [...folder.files].filter(([name]) =>
    isWhole ? !name.endsWith(".checkpoint") : name === GAUGES,
  );
  const files = new Map(wanted.map(([name, file]) => [name, file.bytes()]));
  if (placed.isEmpty) return files;
  const table = files.get(GAUGES);
  return files.set(
    GAUGES,
    new TextEncoder().encode(placed.addedTo(table && new TextDecoder().decode(table))),
  );
}
