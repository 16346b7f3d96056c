export { CaseError, type CasePlace } from "./case-error.js";
export type { Files, OpenFile } from "./files.js";
export { type Case, type LoadOptions, loadCase } from "./load-case.js";
export type { Machine } from "./memory.js";
export type { Observation } from "./outputs/gauges.js";
export type { CaseOutputs } from "./outputs/outputs.js";
export type { Side } from "./physics/boundaries.js";
export type { SnapshotFormat } from "./schema/output.js";
export type { Partition, Partitioner } from "./sharing.js";
