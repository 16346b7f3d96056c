export { fluxLaws } from "./flux-laws.js";
export type * from "./types.js";
