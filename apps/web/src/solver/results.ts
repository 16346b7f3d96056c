import { SimulationError } from "@shoal/dg";
import type { MemoryFolder } from "@shoal/outputs";
import { type Recording, writeResults } from "@shoal/outputs/internal";
import type { Status } from "@shoal/report";
import manifest from "../../package.json" with { type: "json" };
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
  const { recording, folder, placed, opened, ending } = run;
  if (isWhole) {
    // It is left from an earlier download if the run has finished since.
    await folder.remove("last-good-state.csv");
    const summary = await recording.run.simulation.summary();
    await writeResults(recording, {
      status: statusOf(run, summary.time),
      summary,
      warnings: [...opened.warnings, ...(ending?.warnings ?? [])],
      version: manifest.version,
      runtime: opened.runtime,
    });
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

function statusOf({ ending, failure }: RunSoFar, time: number): Status {
  if (!ending) return { kind: "interrupted", time };
  if (!ending.fault) return { kind: ending.isSteady ? "steady" : "finished", time };
  return failure instanceof SimulationError
    ? { kind: "failed", time, place: failure.near, cause: `${failure.problem}. ${failure.remedy}` }
    : { kind: "failed", time, cause: ending.fault.message };
}
