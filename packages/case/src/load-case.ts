import {
  createSimulation,
  type ExactSolution,
  maxDegree,
  type Problem,
  ProblemError,
  type SchemeOptions,
  type Simulation,
} from "@shoal/dg";
import { shallowWater } from "@shoal/fluxes";
import { type Extent, meshExtent } from "@shoal/mesh";
import { assignBoundaries, conditionPath, type Side } from "./boundaries.js";
import type { CaseError, KeyPath } from "./case-error.js";
import { buildMesh, type Machine, requireMemory } from "./case-mesh.js";
import { type Context, inFile, type ReadFile } from "./context.js";
import { exactSolution, fieldAt, initialState } from "./fields.js";
import { gaugeOptions, POINTS_PATH } from "./gauges.js";
import type { CaseSpec } from "./schema.js";
import { rainSeries } from "./series.js";
import { CaseSource } from "./source.js";
import { validateCase } from "./validate.js";

export interface LoadOptions extends Machine {
  readonly readFile: ReadFile;
  /** Assignments like `scheme.degree=3`, applied in order. Values are YAML, and null removes a key. */
  readonly overrides?: readonly string[];
}

export interface Case {
  readonly title?: string;
  readonly problem: Problem;
  readonly exact?: ExactSolution;
  readonly extent: Extent;
  readonly sides: readonly Side[];
  /** An estimate of the memory that a run takes. */
  readonly memoryBytes: number;
  readonly warnings: readonly string[];
  /** Sets the problem up on the runtime. Throws a `CaseError` for what only the nodes can show. */
  createSimulation(): Promise<Simulation>;
  /** Places an error that the simulation throws in the case file. */
  locate(error: ProblemError): CaseError;
}

/** Reads a YAML or JSON case and the files that it names. Throws a `CaseError` for bad input. */
export async function loadCase(name: string, bytes: Uint8Array, options: LoadOptions): Promise<Case> {
  const source = new CaseSource(name, bytes, options.overrides ?? []);
  const spec = validateCase(source);
  const warnings = unwrittenOutputs(source, spec);
  const context: Context = { source, readFile: options.readFile, gravity: spec.gravity, warnings };

  const scheme = schemeOptions(source, spec);
  const gauges = gaugeOptions(source, spec);
  const exact = spec.exact && exactSolution(context, spec.exact);
  const memoryBytes = requireMemory(source, spec.mesh, scheme, options);
  const { mesh, conditions, sides } = await assignBoundaries(context, buildMesh(source, spec.mesh));
  const extent = meshExtent(mesh);
  const problem: Problem = {
    mesh,
    equations: shallowWater({ gravity: spec.gravity }),
    bed: await fieldAt(context, ["bed"], spec.bed, extent),
    manning: await fieldAt(context, ["friction", "manning"], spec.friction?.manning, extent),
    rain: spec.rain ? await rainSeries(context, spec.rain) : undefined,
    initial: await initialState(context, spec.initial ?? {}, extent),
    boundaries: conditions,
    scheme,
    time: timeOptions(source, spec),
    gauges,
  };

  const locate = (error: ProblemError): CaseError => locateInCase(source, problem, error);
  return {
    title: spec.title,
    problem,
    exact,
    extent,
    sides,
    memoryBytes,
    warnings,
    locate,
    async createSimulation(): Promise<Simulation> {
      let simulation: Simulation | undefined;
      try {
        simulation = await createSimulation(problem, options.runtime);
        // Meets now, at the same points, any NaN that the exact solution would give after the run.
        if (exact) await simulation.errorNorms(frozenAt(exact, problem.time.end));
        return simulation;
      } catch (error) {
        await simulation?.dispose();
        throw error instanceof ProblemError ? locate(error) : error;
      }
    },
  };
}

function schemeOptions(source: CaseSource, { scheme = {} }: CaseSpec): SchemeOptions {
  const { degree, nodes, limiter } = scheme;
  const highest = maxDegree("shallow-water");
  if (degree !== undefined && degree > highest) {
    throw source.error(["scheme", "degree"], `degree ${degree} is too high`, `Give 1 to ${highest}`);
  }
  return { degree, nodes, limiter };
}

function timeOptions(source: CaseSource, { time }: CaseSpec): Problem["time"] {
  if (time.step !== undefined && time.cfl !== undefined) {
    throw source.error(["time", "cfl"], "cfl has no effect on a fixed step", "Keep either step or cfl");
  }
  return time;
}

function unwrittenOutputs(source: CaseSource, { output }: CaseSpec): string[] {
  const outputs = [
    ["every", "snapshots"],
    ["checkpoint", "checkpoints"],
  ] as const;
  return outputs
    .filter(([key]) => output?.[key] !== undefined)
    .map(([key, what]) => source.remark(["output", key], `this version of Shoal writes no ${what}.`));
}

function frozenAt(exact: ExactSolution, time: number): ExactSolution {
  const frozen = Object.entries(exact).map(([key, field]) => [
    key,
    (x: number, y: number) => field(x, y, time),
  ]);
  return Object.fromEntries(frozen);
}

function locateInCase(source: CaseSource, problem: Problem, error: ProblemError): CaseError {
  const path = casePath(source, problem, error.path);
  const file = source.at([...path, "file"]);
  const cause = typeof file === "string" ? inFile(file, undefined, error.problem) : error.problem;
  return source.error(path, cause, error.remedy);
}

function casePath(source: CaseSource, { gauges }: Problem, path: KeyPath): KeyPath {
  const [head, second, ...rest] = path;
  if (head === "manning") return ["friction", "manning"];
  if (head === "equations") return ["gravity"];
  if (head === "boundaries" && second !== undefined)
    return [...conditionPath(source, String(second)), ...rest];
  if (head !== "gauges") return path;
  const gauge = gauges?.points[Number(rest[0])];
  return gauge ? [...POINTS_PATH, gauge.name] : ["output", ...path];
}
