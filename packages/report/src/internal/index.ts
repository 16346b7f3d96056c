// For Shoal's other packages. Any release may change it.
export { FRAME_COUNT } from "../frames.js";
export { valueAt } from "../grids.js";
