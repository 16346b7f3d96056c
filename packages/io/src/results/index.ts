export type { ByteSource } from "../raster/byte-source.js";
export type { Grid } from "../raster/raster.js";
export {
  CHECKPOINT_FILES,
  type Checkpoint,
  CheckpointError,
  type LongArray,
  readCheckpoint,
  writeCheckpoint,
} from "./checkpoint.js";
export { type GeoTiffMap, writeGeoTiff } from "./geotiff.js";
export { type FloodOutline, writeFloodOutline } from "./outline.js";
export type { OutputCrs } from "./output-crs.js";
export { createPvd, type PvdWriter, resumePvd } from "./pvd.js";
export { type MemoryFile, memoryFile, type Sink } from "./sink.js";
export type { NodeValues, Quantity, SnapshotLayout, SnapshotPiece, SnapshotPieces } from "./snapshot.js";
export { createUgrid, resumeUgrid, type UgridWriter } from "./ugrid.js";
export { mostUgridElements } from "./ugrid-dataset.js";
export { mostVtuElements, writeVtu } from "./vtu.js";
