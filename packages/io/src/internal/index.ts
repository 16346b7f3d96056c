// For Shoal's other packages. Any release may change it.
export { metresIn } from "../crs/length-unit.js";
export { statesNoSystem } from "../crs/prj.js";
export { latitudeAt, toLongitudeLatitude, transformExtent } from "../crs/transform.js";
export { csvLine } from "../csv.js";
export { type Content, html, Markup } from "../html.js";
export { nearestName } from "../nearest-name.js";
export { heldCells, widened } from "../raster/raster.js";
export { decodeText } from "../text/decode.js";
