export { type AdcircSettings, readAdcircSettings, type TidalConstituent } from "./adcirc-settings.js";
export { elementField, type MeshField, vertexField } from "./fields.js";
export type {
  BoundaryKind,
  BuildOptions,
  BuiltMesh,
  FileLine,
  MeshFile,
  MeshFormat,
  MeshLine,
  MeshOptions,
  Quantity,
  Region,
} from "./mesh-file.js";
export { isMeshFile, readMesh } from "./read.js";
