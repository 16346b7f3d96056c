// For Shoal's other packages. Any release may change it.
export { type LocalLauncher, localLaunchers } from "../local-launchers.js";
