export { type Domain, Field, type FieldShape, Link } from "./fields.js";
export { compileFormula, math } from "./formula/math.js";
export type { Vocabulary } from "./formula/parse.js";
export { choose, type Expression, mapReals, plain, type Real, type Reals } from "./formula/real.js";
export { FormulaError } from "./formula/tokens.js";
export { type Counter, type Index, indexTable, table } from "./indices.js";
export { type Kernel, kernel, type Write, type WriteOptions, write } from "./kernel.js";
export {
  type Graph,
  maxOf,
  minOf,
  type PerPoint,
  type PhaseOptions,
  perPoint,
  type Reducer,
  reduce,
  sumIntoPoints,
  sumOf,
  sumOverPairs,
  type Term,
} from "./phases.js";
export type { Precision, Program, Repetition, Runtime, Span } from "./runtime.js";
