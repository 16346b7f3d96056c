export { thackerError } from "../experiments/plane/thacker.js";
export type { Curve, Figure, Point } from "../figures.js";
export { Lab } from "../lab.js";
export * as monai from "../monai.js";
export { cellText, rootMeanSquare } from "../numbers.js";
export type { Findings, Table } from "../results.js";
export type { Run } from "../run.js";
export { lackOfData } from "../shelf.js";
export type { Variant } from "../variant.js";
