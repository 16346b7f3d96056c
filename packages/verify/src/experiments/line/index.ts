import type { Experiment } from "../../experiment.js";
import { channelConvergence, channelManufactured } from "./channel-tables.js";
import { convergingDiverging } from "./converging-diverging.js";
import { damBreakContraction, ritter, thackerLine } from "./dry-beds.js";
import { gasTubes, nozzleEntropy } from "./gas-tubes.js";
import { channelLake, dryHump, islandLake } from "./lakes.js";
import { lavalSubsonic, lavalTransonic } from "./laval.js";
import { nozzleConvergence, nozzleManufactured } from "./nozzle-tables.js";
import { parabolicBowl } from "./parabolic-bowl.js";
import { bumps, macdonald, stoker } from "./swashes.js";

/** Channels and nozzles. */
export const lineExperiments: readonly Experiment[] = [
  channelConvergence,
  channelManufactured,
  channelLake,
  convergingDiverging,
  nozzleEntropy,
  nozzleConvergence,
  nozzleManufactured,
  lavalSubsonic,
  lavalTransonic,
  islandLake,
  parabolicBowl,
  dryHump,
  damBreakContraction,
  ritter,
  thackerLine,
  gasTubes,
  bumps,
  stoker,
  macdonald,
];
