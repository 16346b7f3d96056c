export { type Starter, starterCase } from "./starter.js";
export type { StarterOptions } from "./terrain.js";
