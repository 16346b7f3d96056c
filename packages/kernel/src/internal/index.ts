// For Shoal's other packages. Any release may change it.

export { kernelFormula } from "../formula/math.js";
export type { Primitive } from "../formula/operations.js";
export { isReal, recordOf } from "../formula/real.js";
export { tracingFault } from "../formula/tracing.js";
export { gridIndex } from "../indices.js";
export { lower } from "../lowering/lower.js";
export type {
  Definition,
  Local,
  LoweredKernel,
  Signed,
  Statement,
  Value,
  View,
} from "../lowering/statements.js";
export { definitionsIn } from "../lowering/statements.js";
export { dataOf } from "../lowering/usage.js";
export { checkOptions } from "../options.js";
export { checkSpan, checkTargets } from "../spans.js";
