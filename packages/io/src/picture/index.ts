export type { Box, Colour } from "./canvas.js";
export { chooseDepthScale, waterColours } from "./depth-scale.js";
export { drawFloodMap, type FloodMap } from "./flood-map.js";
export { landColour } from "./ground.js";
export { formatLength, formatMultiple, multiples, type Range, roundUp } from "./numbers.js";
export { quantileAbove } from "./quantile.js";
export { shadeRelief } from "./relief.js";
export { drawSitePlan, type SitePlan } from "./site-plan.js";
