export { choose } from "./choose.js";
export type { Experiment } from "./experiment.js";
export { experiments } from "./experiments/index.js";
export type { Lab } from "./lab.js";
export { type Check, checkText, type Outcome, type Results, resultsJson, tally } from "./results.js";
export type { Shelf } from "./shelf.js";
export { runExperiments as verify, type VerifyOptions } from "./verify.js";
