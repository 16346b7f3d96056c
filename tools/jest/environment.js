import { runInContext } from "node:vm";
import { TestEnvironment } from "jest-environment-node";

/** Jest's sandbox intercepts every look-up of a global. Lexical bindings keep numerical loops at full speed. */
export default class NumericalEnvironment extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    runInContext("let { Math, Number, Array, Float64Array } = globalThis;", this.getVmContext());
  }
}
