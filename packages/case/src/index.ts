export type { Side } from "./boundaries.js";
export { CaseError, type Place } from "./case-error.js";
export type { Files, OpenFile, ReadFile } from "./files.js";
export { type Case, type LoadOptions, loadCase } from "./load-case.js";
export type { CaseOutputs } from "./outputs.js";
export type { Partition, Partitioner } from "./sharing.js";
