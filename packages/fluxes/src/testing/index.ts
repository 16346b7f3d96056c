export { type FluxLaws, fluxLaws, type Law, type LawOptions } from "./flux-laws.js";
