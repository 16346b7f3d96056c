// For Shoal's other packages. Any release may change it.

export { isHarmless, openWaterShare } from "../shoreline.js";
export { mayBeWeakBore } from "../weak-bores.js";
