export { OutputError, RunError } from "./errors.js";
export { type Folder, type MemoryFolder, memoryFolder, type Standing } from "./folder.js";
export { type RecordOptions, recordRun } from "./record-run.js";
export type { Run } from "./run.js";
export type { StartMode } from "./starting.js";
export type { RunSummary } from "./summary.js";
