// For Shoal's other packages. Any release may change it.

export { faceElement } from "../mesh.js";
export { curveOrder, meshPart } from "../partition.js";
export { THIN_ANGLE } from "../quality.js";
