export { type ElementGeometry, type Extent, elementGeometry, mapToElement, meshExtent } from "./geometry.js";
export { type MeshLocation, type PointLocator, pointLocator } from "./locate.js";
export { MeshError, type Point, type TriangleMesh } from "./mesh.js";
export { joinPeriodic } from "./periodic.js";
export { type Rectangle, rectangleMesh } from "./rectangle.js";
export { type MeshInput, triangleMesh } from "./triangle-mesh.js";
