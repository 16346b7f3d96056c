export { encodeFrame, FRAME_COUNT, type FrameFields } from "./frames.js";
export { chooseGrids, type Extent, type Grid, sampleGrid } from "./grids.js";
export { renderReport } from "./page.js";
export type { CrossSection, Gauge, MapName, Report, Status } from "./report.js";
