import {
  type EquationsKind,
  type ExactSolution,
  type Problem,
  ProblemError,
  type Simulation,
} from "@shoal/dg";
import { Crew } from "@shoal/dg/internal";
import type { Crs, PointMap } from "@shoal/io";
import type { Extent } from "@shoal/mesh";
import type { CaseError } from "./case-error.js";
import { type Context, contextOf } from "./context.js";
import type { Files } from "./files.js";
import { locateInCase } from "./locate.js";
import type { Machine } from "./memory.js";
import { type CaseOutputs, readOutputs } from "./outputs/outputs.js";
import type { Side } from "./physics/boundaries.js";
import { exactSolution } from "./physics/exact.js";
import { readSourceTerms } from "./physics/source-terms.js";
import { setUp } from "./problems.js";
import type { CaseSpec } from "./schema/case.js";
import { checkScheme, timeOptions } from "./settings.js";
import type { Partition } from "./sharing.js";
import { assist, checkedSimulation } from "./simulation.js";
import { CaseSource } from "./text/case-source.js";
import { keysOf } from "./text/tree.js";
import { validateCase } from "./text/validate.js";

export interface LoadOptions extends Files, Machine {
  /** Assignments like `scheme.degree=3`, applied in order. Values are YAML, and null removes a key. */
  readonly overrides?: readonly string[];
  /** False saves the time that tracking the maps takes, where they will not be written. The default is true. */
  readonly tracksMaps?: boolean;
}

export interface Case {
  readonly title?: string;
  readonly equations: EquationsKind;
  readonly problem: Problem;
  readonly outputs: CaseOutputs;
  /** The case as it was given. */
  readonly written: { readonly name: string; readonly text: string; readonly overrides: readonly string[] };
  readonly exact?: ExactSolution;
  /** In one dimension, y runs from 0 to 0. */
  readonly extent: Extent;
  /** The coordinate system of the mesh, in metres. Absent if nothing states one. */
  readonly crs?: Crs;
  /** From a point as the case writes it, such as longitude and latitude, to the mesh's coordinates. */
  readonly toMesh: PointMap;
  readonly fromMesh: PointMap;
  /** The date at time 0 in ISO 8601, if the case or a series gives one. */
  readonly date?: string;
  readonly sides: readonly Side[];
  /** In the order of `problem.inflows`. */
  readonly inflowNames: readonly string[];
  /** An estimate of the memory that a run takes, on the rank that takes most. */
  readonly memoryBytes: number;
  /** Absent where one process does all the work: without a team, or in one dimension. */
  readonly partition?: Partition;
  readonly warnings: readonly string[];
  /** What was chosen or found, and is no cause for concern. */
  readonly notes: readonly string[];
  /** Sets the problem up on the runtime. Throws a `CaseError` for what only the nodes can show. */
  createSimulation(): Promise<Simulation>;
  /** What each rank but 0 calls instead. It does its share until rank 0 disposes of the simulation, or fails to make it. */
  assist(): Promise<void>;
  /** Places an error that the simulation throws in the case file. */
  locate(error: ProblemError): CaseError;
}

/**
 * Reads a YAML or JSON case and the files that it names. Throws a `CaseError` for bad input. With a `team`, every rank
 * calls it, and what one finds wrong is thrown on all.
 */
export function loadCase(name: string, bytes: Uint8Array, options: LoadOptions): Promise<Case> {
  const crew = new Crew(options.team);
  return crew.together(() => loadOnRank(name, bytes, options, crew));
}

async function loadOnRank(name: string, bytes: Uint8Array, options: LoadOptions, crew: Crew): Promise<Case> {
  const source = new CaseSource(name, bytes, options.overrides ?? []);
  const spec = validateCase(source);
  const context = contextOf(source, spec, options, crew);
  try {
    return await readCase(context, spec, options);
  } catch (error) {
    throw error instanceof ProblemError ? locateInCase(source, error) : error;
  } finally {
    for (const close of context.closers.reverse()) close();
  }
}

async function readCase(context: Context, spec: CaseSpec, options: LoadOptions): Promise<Case> {
  const { source, crew } = context;
  checkScheme(source, spec);
  const time = timeOptions(source, spec);
  const { physics, extent, sides, memoryBytes, sharing } = await setUp(context, spec);
  const exact = spec.exact && exactSolution(context, spec.exact);
  const terms = readSourceTerms(context, spec);
  const { requests, outputs } = await readOutputs(context, spec, extent, options.tracksMaps ?? true);
  const problem = { ...physics, ...requests, source: terms?.rates, scheme: spec.scheme, time } as Problem;

  const locate = (error: ProblemError): CaseError => locateInCase(source, error);
  const rethrow = (error: unknown): never => {
    throw error instanceof ProblemError ? locate(error) : error;
  };
  const start = { problem, runtime: options.runtime, sharing, terms, exact };
  // A rank may see cause for one in its own part only.
  const [warnings, ...others] = crew.all(context.warnings);
  return {
    title: spec.title,
    equations: spec.equations,
    problem,
    outputs,
    written: source.written,
    exact,
    extent,
    crs: context.crs,
    toMesh: context.toMesh,
    fromMesh: context.fromMesh,
    date: context.date,
    sides,
    inflowNames: keysOf(source.at(["inflows"])),
    memoryBytes,
    partition: sharing?.partition,
    notes: context.notes,
    warnings: [...warnings, ...new Set(others.flat().filter((warning) => !warnings.includes(warning)))],
    locate,
    createSimulation: () => checkedSimulation(start).catch(rethrow),
    assist: () => assist(start).catch(rethrow),
  };
}
