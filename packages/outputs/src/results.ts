import type { NodalState } from "@shoal/dg";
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
