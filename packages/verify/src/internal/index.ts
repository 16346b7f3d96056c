// For Shoal's other packages. Any release may change it.

export { choose } from "../choose.js";
export type { ExperimentInfo } from "../experiment.js";
export { experimentsNamed } from "../experiments/index.js";
export { thackerError } from "../experiments/plane/thacker.js";
export type { Curve, Figure, Point } from "../figures.js";
export { Lab } from "../lab.js";
export * as monai from "../monai.js";
export { cellText, rootMeanSquare } from "../numbers.js";
export { type Check, checkText, type Outcome, resultsJson, type Table, tally } from "../results.js";
export type { Run } from "../run.js";
export { lackOfData } from "../shelf.js";
export type { Variant } from "../variant.js";
export { runExperiments } from "../verify.js";
