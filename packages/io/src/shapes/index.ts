export { readShapes } from "./read-shapes.js";
export type { Sidecars } from "./shapefile.js";
export type { Position, Properties, ShapeKind, Shapes } from "./shapes.js";
