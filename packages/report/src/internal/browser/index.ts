// For Shoal's web page. Any release may change it.

export { ChartView, type Line } from "../../browser/chart.js";
export { type ColourScale, colourScale, legend, OUTLIERS } from "../../browser/colour-scales.js";
export { element, label, shape, textWidth } from "../../browser/dom.js";
export { failureCross, scaleBar } from "../../browser/map-marks.js";
export { type Panel, profilePanels, stationAxis } from "../../browser/profile-panels.js";
export { Terrain } from "../../browser/terrain.js";
export { valueAt, within } from "../../grids.js";
export { finiteRange } from "../../packing.js";
export { GAUGED, QUANTITIES, type Quantity } from "../../quantities.js";
export { amount, coordinates, figure, type Unit, unitFor } from "../../units.js";
