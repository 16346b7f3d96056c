export { drawFloodMap, type FloodMap } from "./flood-map.js";
export { drawSitePlan, type SitePlan } from "./site-plan.js";
