import type { Program, Runtime } from "@shoal/kernel";
import type { Gauges } from "./diagnostics/gauges.js";
import type { Reader } from "./diagnostics/reader.js";
import type { Sections } from "./diagnostics/sections.js";
import type { Problem } from "./problem.js";
import type { Description } from "./results.js";
import type { SetUp } from "./saving/set-up.js";
import type { Discretisation } from "./scheme/discretisation.js";
import type { Columns, Space } from "./space/space.js";
import type { Specification } from "./specify.js";
import type { Driver } from "./stepping/driver.js";

/** What a simulation is made of on each rank, once it is loaded. */
export interface Assembly {
  readonly problem: Problem;
  readonly specification: Specification;
  readonly discretisation: Discretisation;
  /** Of this rank's part of the mesh. */
  readonly space: Space;
  /** Of the whole mesh, for its shape alone. */
  readonly whole: Space;
  readonly ground: Columns;
  /** Stands for the problem's fields, as they were sampled. */
  readonly sampled: SetUp;
  readonly runtime: Runtime;
  readonly program: Program;
  readonly driver: Driver;
  readonly description: Description;
  readonly reader: Reader;
  readonly gauges: Gauges | undefined;
  readonly sections: Sections;
}
