import type { Experiment } from "../../experiment.js";
import { bumpWave } from "./bump-wave.js";
import { convergingChannel } from "./converging-channel.js";
import { curvedDam } from "./curved-dam.js";
import { dryDam } from "./dry-dam.js";
import { entropy } from "./entropy.js";
import { lake } from "./lake.js";
import { limitedVortex } from "./limited-vortex.js";
import { monai } from "./monai.js";
import { shoreLake } from "./shore-lake.js";
import { sparsity } from "./sparsity.js";
import { synolakis } from "./synolakis.js";
import { thackerPlanar, thackerRadial } from "./thacker.js";
import { vortex } from "./vortex.js";
import { weakBore } from "./weak-bore.js";

/** Shallow water on triangles. */
export const planeExperiments: readonly Experiment[] = [
  lake,
  vortex,
  entropy,
  curvedDam,
  convergingChannel,
  shoreLake,
  limitedVortex,
  dryDam,
  bumpWave,
  sparsity,
  synolakis,
  thackerPlanar,
  thackerRadial,
  monai,
  weakBore,
];
