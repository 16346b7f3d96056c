export { type Folder, type MemoryFolder, memoryFolder, putWhole, type Standing } from "./folder.js";
export { SNAPSHOT_FOLDER } from "./names.js";
export { type AdvanceOptions, Recording } from "./recording.js";
export type { Ending } from "./report.js";
export { writeResults } from "./results.js";
export type { Run } from "./run.js";
export { clearOwn, type StartMode } from "./starting.js";
export { endWarnings, resultWarnings, startWarnings } from "./warnings.js";
