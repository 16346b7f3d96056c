export { type CellGrid, type CellMask, rasterFootprint } from "./footprint.js";
export { type GeneratedMesh, generateMesh, type SnappedShapes } from "./generate.js";
export { nameBoundary, nameSides, type Stretch } from "./name-boundary.js";
export type { Hole, MeshPlan, Region } from "./plan.js";
export type { Polygon, Position, Ring } from "./plane.js";
export { type PolygonLocator, polygonLocator } from "./polygon-locator.js";
export type { Extreme, MeshReport } from "./report.js";
