// For Shoal's other packages, as is the entry above it. It stands apart because its colour scales are slow to load.
export type { Box, Colour } from "../../picture/canvas.js";
export { chooseDepthScale, waterColours } from "../../picture/depth-scale.js";
export { landColour } from "../../picture/ground.js";
export { formatLength, formatMultiple, multiples, type Range, roundUp } from "../../picture/numbers.js";
export { quantileAbove } from "../../picture/quantile.js";
export { shadeRelief } from "../../picture/relief.js";
