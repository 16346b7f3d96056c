export type { Primitive } from "../formula/operations.js";
export { checkSpan, checkTargets } from "../spans.js";
export { lower } from "./lower.js";
export type { Definition, Local, LoweredKernel, Signed, Statement, Value, View } from "./statements.js";
export { definitionsIn } from "./statements.js";
