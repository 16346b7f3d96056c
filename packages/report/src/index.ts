export { encodeFrame, type FrameFields } from "./frames.js";
export { cellCentres, chooseGrids, type Extent, type Grid } from "./grids.js";
export { renderReport } from "./page.js";
export type { CrossSection, Gauge, MapName, Report, Status } from "./report.js";
