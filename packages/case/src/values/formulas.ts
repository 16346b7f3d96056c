import { nearestName } from "@shoal/io/internal";
import { compileFormula, FormulaError, type Real, type Vocabulary } from "@shoal/kernel";
import { kernelFormula } from "@shoal/kernel/internal";
import type { KeyPath } from "../case-error.js";
import { definitionSchema } from "../schema/run.js";
import type { FormulaSpec } from "../schema/values.js";
import type { CaseSource } from "../text/case-source.js";
import { namedEntries } from "../text/validate.js";
import { LOOK_FOR_NAN, shorten } from "../wording.js";

type Compiler<Value> = (text: string, vocabulary: Vocabulary) => (...values: Value[]) => Value;

interface Definition {
  readonly text: string;
  /** The variables and definitions that it depends on, at any remove. */
  readonly needs: ReadonlySet<string>;
}

/** In a formula that parses, this finds the names and not the exponents of numbers. */
const NAMES = /(?<![\w.])[A-Za-z_]\w*/g;

/** Compiles the formulas of a case, which may use the names under its `define`. */
export class Formulas {
  readonly #source: CaseSource;
  readonly #constants = new Map<string, number>();
  /** Those that are not constant, in order. */
  readonly #definitions = new Map<string, Definition>();

  /** `variables` are all that any formula of the case may have. */
  constructor(source: CaseSource, gravity: number, variables: readonly string[]) {
    this.#source = source;
    this.#constants.set("g", gravity);
    for (const [name, spec] of namedEntries(source, ["define"], definitionSchema)) {
      const [path, text] = [["define", name], String(spec)];
      this.#checkName(name, variables);
      const needs = this.dependencies(path, text, variables);
      if (needs.size > 0) this.#definitions.set(name, { text, needs });
      else this.#constants.set(name, this.#constant(path, text));
    }
  }

  /** A function of the variables, in their order. */
  onNumbers(path: KeyPath, spec: FormulaSpec, variables: readonly string[]): (...values: number[]) => number {
    return this.#compile(compileFormula, path, String(spec), variables);
  }

  /** The same, for use in a kernel. */
  onReals(path: KeyPath, spec: FormulaSpec, variables: readonly string[]): (...values: Real[]) => Real {
    return this.#compile(kernelFormula, path, String(spec), variables);
  }

  /** Each definition that is needed is evaluated once, and becomes a variable of those after it. */
  #compile<Value>(
    compiler: Compiler<Value>,
    path: KeyPath,
    text: string,
    variables: readonly string[],
  ): (...values: Value[]) => Value {
    const needs = this.dependencies(path, text, variables);
    const used = [...this.#definitions].filter(([name]) => needs.has(name));
    const vocabulary = this.#vocabulary([...variables, ...used.map(([name]) => name)]);
    const steps = used.map(([, definition]) => compiler(definition.text, vocabulary));
    const result = compiler(text, vocabulary);
    if (steps.length === 0) return result;
    return (...given) => {
      const values = given.slice(0, variables.length);
      for (const step of steps) values.push(step(...values));
      return result(...values);
    };
  }

  #vocabulary(variables: readonly string[]): Vocabulary {
    return { variables, constants: Object.fromEntries(this.#constants) };
  }

  /** The variables and definitions that a formula depends on. Throws if it cannot be read, or needs a variable that its place lacks. */
  dependencies(path: KeyPath, text: string, variables: readonly string[]): Set<string> {
    const known = [...variables, ...this.#definitions.keys()];
    try {
      compileFormula(text, this.#vocabulary(known));
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      const problem = `in the formula "${shorten(text)}", at character ${error.column}: ${error.problem}`;
      throw this.#source.error(path, problem, this.#remedy(error, text));
    }
    const names = (text.match(NAMES) ?? []).filter((name) => known.includes(name));
    return new Set(
      names.flatMap((name) => {
        const needs = [...(this.#definitions.get(name)?.needs ?? [])];
        const lacking = needs.find((need) => !known.includes(need));
        if (lacking === undefined) return [name, ...needs];
        throw this.#source.error(
          path,
          `"${name}" depends on ${lacking}, but this formula has only ${variables.join(", ")}`,
          `Define another name without ${lacking} for use here`,
        );
      }),
    );
  }

  #remedy({ unknownName = "", knownNames = [], remedy }: FormulaError, text: string): string {
    if (/^[^()]*\.[a-z]{2,4}$/i.test(text)) return `To read a file, write { file: ${text} }`;
    if (this.#source.at(["define", unknownName]) !== undefined) {
      return `A definition can use only those above it, so define "${unknownName}" earlier`;
    }
    const nearest = nearestName(unknownName, knownNames);
    return nearest ? `Did you mean "${nearest}"? ${remedy}` : remedy;
  }

  #constant(path: KeyPath, text: string): number {
    const value = compileFormula(text, this.#vocabulary([]))();
    if (Number.isFinite(value)) return value;
    throw this.#source.error(path, `the formula gives ${value}`, LOOK_FOR_NAN);
  }

  #checkName(name: string, variables: readonly string[]): void {
    const path = ["define", name];
    if (!/^[A-Za-z_]\w*$/.test(name)) {
      const remedy =
        "Start with a letter, and use only a to z, A to Z, digits and _. Put a formula with commas in quotes";
      throw this.#source.error(path, `"${shorten(name)}" cannot be a name in a formula`, remedy);
    }
    if (hasMeaning(name, this.#vocabulary(variables))) {
      throw this.#source.error(path, `"${name}" is a built-in name`, `Choose another, such as ${name}0`);
    }
  }
}

function hasMeaning(name: string, vocabulary: Vocabulary): boolean {
  try {
    compileFormula(name, vocabulary);
    return true;
  } catch (error) {
    return (error as FormulaError).unknownName === undefined;
  }
}
