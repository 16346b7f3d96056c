import type { EquationsKind } from "@shoal/dg";
import { type Crs, FormatError, type PointMap } from "@shoal/io";
import { CaseError, type KeyPath } from "./case-error.js";
import { Formulas } from "./formulas.js";
import { type CaseSpec, STANDARD_GRAVITY, sourceTerms } from "./schema.js";
import type { CaseSource } from "./source.js";

/** Gives the bytes of a file that a case names. A `CaseError` that it throws is placed at the key. */
export type ReadFile = (name: string) => Uint8Array | Promise<Uint8Array>;

/** What turning a key into a field or series needs, and what it has to say. */
export interface Context {
  readonly source: CaseSource;
  readonly readFile: ReadFile;
  readonly equations: EquationsKind;
  /** The variables of a place: x, or x and y. */
  readonly axes: readonly string[];
  readonly formulas: Formulas;
  readonly warnings: string[];
  /** What was chosen or found, and is no cause for concern. */
  readonly notes: string[];
  /** The mesh's coordinate system. It and the two maps are settled when the mesh is made. */
  crs?: Crs;
  /** From a point as the case writes it to the mesh's coordinates. */
  toMesh: PointMap;
  fromMesh: PointMap;
  /** The date at time 0. */
  date?: string;
}

export const unmoved: PointMap = (x, y) => [x, y];

export function contextOf(source: CaseSource, spec: CaseSpec, readFile: ReadFile): Context {
  const { equations } = spec;
  const axes = equations === "shallow-water" ? ["x", "y"] : ["x"];
  const variables = [...axes, "t", ...Object.keys(sourceTerms[equations].state)];
  const formulas = new Formulas(source, equations === "nozzle" ? STANDARD_GRAVITY : spec.gravity, variables);
  return {
    source,
    readFile,
    equations,
    axes,
    formulas,
    warnings: [],
    notes: [],
    toMesh: unmoved,
    fromMesh: unmoved,
  };
}

/** Reads the `file` of the key at `path`. */
export async function dataAt<Data>(
  { source, readFile }: Context,
  path: KeyPath,
  name: string,
  parse: (bytes: Uint8Array) => Data,
): Promise<Data> {
  try {
    return parse(await readFile(name));
  } catch (error) {
    if (error instanceof CaseError) throw source.error([...path, "file"], error.problem, error.remedy);
    if (!(error instanceof FormatError)) throw error;
    throw source.error([...path, "file"], inFile(name, error.line, error.problem), error.remedy);
  }
}

export function inFile(name: string, line: number | undefined, problem: string): string {
  return `${name}${line === undefined ? "" : `, line ${line}`}: ${problem}`;
}
