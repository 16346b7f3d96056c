export type { ByteSource } from "../raster/byte-source.js";
export type { Grid } from "../raster/raster.js";
export { type GeoTiffMap, writeGeoTiff } from "./geotiff.js";
export { type FloodOutline, writeFloodOutline } from "./outline.js";
export type { OutputCrs } from "./output-crs.js";
export { createPvd, type PvdWriter } from "./pvd.js";
export { type MemoryFile, memoryFile, type Sink } from "./sink.js";
export type {
  NodeValues,
  SnapshotLayout,
  SnapshotPiece,
  SnapshotPieces,
  SnapshotQuantity,
} from "./snapshot.js";
export { createUgrid, type UgridWriter } from "./ugrid.js";
export { writeVtu } from "./vtu.js";
