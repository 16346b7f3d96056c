// For Shoal's other packages. Any release may change it.
export { requireDataFolder } from "../../node/disk-files.js";
export { systemCause } from "../../node/system-cause.js";
