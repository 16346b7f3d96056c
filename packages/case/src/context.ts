import type { EquationsKind } from "@shoal/dg";
import type { Crew } from "@shoal/dg/internal";
import type { Crs, PointMap } from "@shoal/io";
import type { KeyPath } from "./case-error.js";
import type { Files } from "./files.js";
import type { Machine } from "./memory.js";
import { type CaseSpec, STANDARD_GRAVITY, sourceTerms } from "./schema/case.js";
import type { CaseSource } from "./text/case-source.js";
import { Formulas } from "./values/formulas.js";

/** What turning a key into a field or series needs, and what it has to say. */
export interface Context {
  readonly source: CaseSource;
  readonly files: Files;
  readonly machine: Machine;
  /** All ranks load a case in step, each with its own part of the fields. */
  readonly crew: Crew;
  readonly equations: EquationsKind;
  /** The variables of a place: x, or x and y. */
  readonly axes: readonly string[];
  readonly formulas: Formulas;
  /** The clock at the start and end of the run. */
  readonly span: { readonly start: number; readonly end: number };
  readonly warnings: string[];
  /** What was chosen or found, and is no cause for concern. */
  readonly notes: string[];
  /** Called, the last first, when the case is loaded or refused. */
  readonly closers: (() => void)[];
  /** For what both the mesh and a field need: does the work under a key only the first time. */
  once<Result>(key: string, work: () => Promise<Result>): Promise<Result>;
  /** The mesh's coordinate system, and the case's. They and the two maps are settled when the mesh is made. */
  crs?: Crs;
  writtenCrs?: Crs;
  /** From a point as the case writes it to the mesh's coordinates. */
  toMesh: PointMap;
  fromMesh: PointMap;
  /** The date at time 0. */
  date?: string;
}

/** For what several files or ranks may each have cause to say. */
export function warnOnce({ source, warnings }: Context, path: KeyPath, texts: readonly string[]): void {
  for (const text of texts)
    if (!warnings.some((warning) => warning.endsWith(text))) warnings.push(source.remark(path, text));
}

export const unmoved: PointMap = (x, y) => [x, y];

export function contextOf(
  source: CaseSource,
  spec: CaseSpec,
  surroundings: Files & Machine,
  crew: Crew,
): Context {
  const { equations, time } = spec;
  const axes = equations === "shallow-water" ? ["x", "y"] : ["x"];
  const variables = [...axes, "t", ...Object.keys(sourceTerms[equations].state)];
  const formulas = new Formulas(source, equations === "nozzle" ? STANDARD_GRAVITY : spec.gravity, variables);
  const done = new Map<string, Promise<unknown>>();
  return {
    source,
    files: surroundings,
    machine: surroundings,
    crew,
    equations,
    axes,
    formulas,
    span: { start: time.start ?? 0, end: time.end },
    warnings: [],
    notes: [],
    closers: [],
    once<Result>(key: string, work: () => Promise<Result>): Promise<Result> {
      if (!done.has(key)) done.set(key, work());
      return done.get(key) as Promise<Result>;
    },
    toMesh: unmoved,
    fromMesh: unmoved,
    date: time.date,
  };
}
