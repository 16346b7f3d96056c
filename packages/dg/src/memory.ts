import type { Runtime } from "@shoal/kernel";
import type { EquationsKind, Problem } from "./problem.js";
import { Discretisation } from "./scheme/discretisation.js";
import { resolveScheme, resolveStepping } from "./settings.js";
import { specifySources } from "./sources/specify.js";
import { dimensionOf } from "./specify.js";
import { roundOf } from "./stepping/driver.js";
import { defaultSystem } from "./systems/systems.js";

/** What decides the size of a problem. */
export interface ProblemSize {
  readonly elements: number;
  /** The default is `shallow-water`. */
  readonly equations?: EquationsKind;
  readonly curved?: boolean;
  readonly scheme?: Problem["scheme"];
}

export interface MemoryEstimate {
  /** Held by the runtime, which has a limit of its own. */
  readonly runtimeBytes: number;
  /** With the mesh and the arrays that pass through the host, at their peak. */
  readonly totalBytes: number;
}

const hostBytes = { perNode: 80, perElement: 250 };

/** The memory that a problem will need, with friction, maps and a boundary. It takes none itself. A bad scheme is a `ProblemError`. */
export function estimateMemory(
  { elements, equations = "shallow-water", curved = false, scheme: options }: ProblemSize,
  runtime: Runtime,
): MemoryEstimate {
  const { precision, skipsWork = false } = runtime;
  const [system, dimension] = [defaultSystem(equations, precision), dimensionOf(equations)];
  const scheme = resolveScheme(options, system);
  const stepping = resolveStepping({ end: 1 }, scheme, dimension, runtime);
  const discretisation = new Discretisation({
    system,
    precision,
    skipsWork,
    dimension,
    isCurved: curved,
    elements,
    conditions: [
      {
        kind: system.conditions[0],
        faces: dimension === 1 ? 2 : Math.ceil(3 * Math.sqrt(elements)),
        terms: [],
      },
    ],
    sources: specifySources(
      equations === "nozzle" ? {} : { friction: { manning: () => 0 } },
      system.gravity,
      stepping,
    ),
    wetDepth: equations === "nozzle" ? undefined : 1,
    scheme,
    stepping,
  });
  const runtimeBytes = runtime.bytesFor([...roundOf(discretisation), ...discretisation.occasional]);
  return {
    runtimeBytes,
    totalBytes:
      runtimeBytes + elements * (hostBytes.perElement + hostBytes.perNode * discretisation.elements.nodes),
  };
}
