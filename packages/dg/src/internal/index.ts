// For Shoal's other packages. Any release may change it.
export { nodeFamilies } from "@shoal/operators";
export { estimateMemory, type MemoryEstimate, type ProblemSize } from "../memory.js";
export { Crew } from "../parallel/crew.js";
export { expectedWork, startingCelerities } from "../parallel/work.js";
export {
  frictionLaws,
  frictionSurfaces,
  integrators,
  limiters,
  lowOrderOperators,
  methods,
  samplings,
} from "../problem.js";
export { defaultDegree } from "../settings.js";
