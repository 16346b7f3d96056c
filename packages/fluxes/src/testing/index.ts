export { type FluxLaws, fluxLaws, type Law, type LawOptions } from "./laws.js";
