export type { BoundaryEdges } from "./boundaries.js";
export { curveMesh } from "./curve.js";
export { cutMesh, type Polyline } from "./cut.js";
export { type GeometricFactors, geometricFactors } from "./factors.js";
export {
  type ElementGeometry,
  type Extent,
  elementGeometry,
  mapToElement,
  meshExtent,
  type Triangles,
} from "./geometry.js";
export {
  type IntervalInput,
  type IntervalLocation,
  type IntervalMesh,
  intervalMesh,
  joinEnds,
  locateInInterval,
} from "./interval.js";
export { type MeshLocation, type PointLocator, pointLocator } from "./locate.js";
export { type Curvature, MeshError, type Point, type TriangleMesh } from "./mesh.js";
export { elementGraph, type PartitionOptions, partitionMesh } from "./partition.js";
export { joinPeriodic } from "./periodic.js";
export { type ElementShape, elementShape, type MeshQuality, meshQuality } from "./quality.js";
export { type Rectangle, rectangleMesh } from "./rectangle.js";
export { type MeshInput, triangleMesh } from "./triangle-mesh.js";
export { type Warp, warpMesh } from "./warp.js";
