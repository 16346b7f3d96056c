import type { ExperimentInfo } from "./experiment.js";
import { experiments as all } from "./experiments/index.js";

export type { Check, Outcome, Results } from "./results.js";
export type { Shelf } from "./shelf.js";
export { type VerifyOptions, verify } from "./verify.js";
export type { ExperimentInfo };

/** All that `verify` can run. */
export const experiments: readonly ExperimentInfo[] = all;
