export { type OutputFolderOptions, withOutputFolder } from "./output-folder.js";
