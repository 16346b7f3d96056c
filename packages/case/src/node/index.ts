export { type DiskFiles, diskFiles } from "./disk-files.js";
export { type LoadFileOptions, loadCaseFile } from "./load-case-file.js";
