import type { Experiment } from "../../experiment.js";
import { vortex } from "./vortex.js";

/** Shallow water on triangles. */
export const planeExperiments: readonly Experiment[] = [vortex];
