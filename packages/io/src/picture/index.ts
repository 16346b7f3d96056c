export { drawFloodMap, type FloodMap } from "./flood-map.js";
export type { NamedPoint } from "./gauges.js";
export type { Curve, Panel } from "./plot/panel.js";
export { drawProfile, type Profile } from "./plot/profile.js";
export { drawSitePlan, type SitePlan } from "./site-plan.js";
export type { GroundSampler } from "./view.js";
