import { FormatError, nearestName } from "@shoal/io";
import { compileFormula, FormulaError } from "@shoal/kernel";
import { CaseError, type KeyPath, shorten } from "./case-error.js";
import type { CaseSource } from "./source.js";

/** Gives the bytes of a file that a case names. A `CaseError` that it throws is placed at the key. */
export type ReadFile = (name: string) => Uint8Array | Promise<Uint8Array>;

/** What turning a key into a field or series needs, and what it has to say. */
export interface Context {
  readonly source: CaseSource;
  readonly readFile: ReadFile;
  readonly gravity: number;
  readonly warnings: string[];
}

export function formulaAt(
  { source, gravity }: Context,
  path: KeyPath,
  text: string,
  variables: readonly string[],
): (...values: number[]) => number {
  try {
    return compileFormula(text, { variables, constants: { g: gravity } });
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw source.error(
      path,
      `in the formula "${shorten(text)}", at character ${error.column}: ${error.problem}`,
      formulaRemedy(error, text),
    );
  }
}

function formulaRemedy({ unknownName = "", knownNames = [], remedy }: FormulaError, text: string): string {
  if (/^[^()]*\.[a-z]{2,4}$/i.test(text)) return `To read a file, write { file: ${text} }`;
  const nearest = nearestName(unknownName, knownNames);
  return nearest ? `Did you mean "${nearest}"? ${remedy}` : remedy;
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
