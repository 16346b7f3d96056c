import type { Experiment } from "../../experiment.js";
import { dryValley } from "./dry-valley.js";
import { malpasset } from "./malpasset.js";
import { merewether } from "./merewether.js";
import { quarterAnnulus } from "./quarter-annulus.js";
import { rainOnSlope } from "./rain-slope.js";
import { shinnecock } from "./shinnecock.js";

export const siteExperiments: readonly Experiment[] = [
  dryValley,
  rainOnSlope,
  quarterAnnulus,
  merewether,
  shinnecock,
  malpasset,
];
