import { relative, sep } from "node:path";
import { runInContext } from "node:vm";
import { TestEnvironment } from "jest-environment-node";
import { dropWhatHasRun } from "./earlier-run.js";

/** Jest's sandbox intercepts every look-up of a global. Lexical bindings keep numerical loops at full speed. */
export default class NumericalEnvironment extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    runInContext("let { Math, Number, Array, Float64Array } = globalThis;", this.getVmContext());
    this.file = relative(config.projectConfig.rootDir, context.testPath).replaceAll(sep, "/");
  }

  handleTestEvent({ name }, { rootDescribeBlock }) {
    if (name === "run_start") dropWhatHasRun(rootDescribeBlock, this.file);
  }
}
