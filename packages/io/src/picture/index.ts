export { drawFloodMap, type FloodMap } from "./flood-map.js";
