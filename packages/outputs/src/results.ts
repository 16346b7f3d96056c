import type { NodalState, Summary } from "@shoal/dg";
import { putWhole } from "./folder.js";
import { writeMaps, writeMaxima } from "./maps.js";
import { FILES } from "./names.js";
import { nodeTable } from "./node-table.js";
import { overviewOf } from "./overview.js";
import { floodPicture, profilePicture } from "./pictures.js";
import { gathered, statePieces } from "./pieces.js";
import { profileColumns } from "./profile.js";
import type { Recording } from "./recording.js";
import { type Ending, writeReport } from "./report.js";
import { type Run, rounded } from "./run.js";

const STATE_COLUMNS = {
  "shallow-water": ["x", "y", "bed", "depth", "u", "v"],
  channel: ["x", "bed", "width", "depth", "u"],
  nozzle: ["x", "area", "density", "u", "pressure"],
} as const;

/**
 * The maps, or in one dimension the profile, with a picture and the report. A run that stopped early also leaves its
 * state.
 */
export async function writeResults(recording: Recording, ending: Ending): Promise<void> {
  const { run } = recording;
  const { loaded, folder } = run;
  const { equations, problem } = loaded;
  const isFinished = ["finished", "steady"].includes(ending.status.kind);
  if (!isFinished)
    await putWhole(folder, FILES.lastGoodState, nodeTable(statePieces(run), STATE_COLUMNS[equations]));
  if (equations === "shallow-water") {
    if (problem.maps) await writeMaps(run, problem.maps.wetDepth);
    const overview = await overviewOf(run);
    await putWhole(folder, FILES.floodPicture, [await floodPicture(run, overview, isFinished)]);
    return writeReport(recording, ending, overview);
  }
  const profile = await gathered(statePieces(run), (state) =>
    profileColumns(problem, state as NodalState<"channel" | "nozzle">),
  );
  await putWhole(folder, FILES.profile, nodeTable([profile]));
  if (problem.maps) await writeMaxima(run);
  await putWhole(folder, FILES.profilePicture, [await profilePicture(run, profile, isFinished)]);
  await writeReport(recording, ending);
}

/** What a reader of the results might otherwise be misled by. */
export function resultWarnings({ loaded: { problem, crs } }: Run, { maxDepth }: Summary): string[] {
  const { maps } = problem;
  if (!maps) return [];
  const warnings: string[] = [];
  if (maxDepth > 0 && maxDepth <= maps.wetDepth) {
    warnings.push(
      `the maps are empty: the water reached ${rounded(maxDepth)} m, and counts only above ${maps.wetDepth} m. Give a smaller output.maps.wetDepth.`,
    );
  }
  if (crs && !crs.projection.toWgs84) {
    warnings.push(
      `the shift from the datum of "${crs.name}" to WGS 84 is not known, so ${FILES.outline} has the degrees of that datum. The GeoTIFFs are not affected.`,
    );
  }
  return warnings;
}
