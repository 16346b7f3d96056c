export { type BenchOptions, bench } from "./bench.js";
export { type Outcome, tableText } from "./results.js";
