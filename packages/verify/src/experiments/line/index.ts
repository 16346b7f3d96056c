import type { Experiment } from "../../experiment.js";

/** Channels and nozzles. */
export const lineExperiments: readonly Experiment[] = [];
