// For Shoal's other packages. Any release may change it.
export { skewPart } from "../matrix.js";
export { expandOrbits, type Orbit } from "../orbits.js";
