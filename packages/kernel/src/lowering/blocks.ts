import type { Counter, Index } from "../indices.js";
import type { Definition, Statement, Value } from "./statements.js";

/** The body of the kernel or of a loop in it. */
export interface Block {
  readonly depth: number;
  readonly statements: Statement[];
}

export const deeper = (a: Block, b: Block): Block => (b.depth > a.depth ? b : a);

/** Defines each distinct value once, in the outermost block that has all it depends on. */
export class Blocks {
  readonly root: Block = { depth: 0, statements: [] };
  private readonly homes = new Map<Value | Counter, Block>();
  private readonly values = new Map<string, Value>();
  private readonly identities = new Map<object, number>();

  /** A number that stands for an object in keys. */
  identify(object: object): number {
    if (!this.identities.has(object)) this.identities.set(object, this.identities.size);
    return this.identities.get(object) as number;
  }

  indexKey(index: Index): string {
    if (typeof index === "number") return `${index}`;
    if (index.kind === "counter") return `#${this.identify(index)}`;
    if (index.kind === "lookup") return `${this.identify(index.values)}[${this.indexKey(index.at)}]`;
    return `(${this.indexKey(index.row)}*${index.columns}+${this.indexKey(index.column)})`;
  }

  homeOf(part: Value | Index): Block {
    if (typeof part === "number") return this.root;
    if ("kind" in part && part.kind === "lookup") return this.homeOf(part.at);
    if ("kind" in part && part.kind === "grid")
      return deeper(this.homeOf(part.row), this.homeOf(part.column));
    const home = this.homes.get(part);
    if (!home) throw new Error("A point's index is used outside the phase that it belongs to.");
    return home;
  }

  define(key: string, definition: Definition, inputs: readonly (Value | Index)[], isMask = false): Value {
    const known = this.values.get(key);
    if (known) return known;
    const home = inputs.map((input) => this.homeOf(input)).reduce(deeper, this.root);
    const value = this.declare(definition, home, isMask);
    home.statements.push({ kind: "let", value });
    this.values.set(key, value);
    return value;
  }

  declare(definition: Definition, home: Block, isMask = false): Value {
    const value = { id: this.homes.size, isMask, definition };
    this.homes.set(value, home);
    return value;
  }

  /** Builds the body of a loop that will stand in `parent`. */
  loop<Result>(parent: Block, counters: readonly Counter[], build: (body: Block) => Result): Result {
    const body: Block = { depth: parent.depth + 1, statements: [] };
    for (const counter of counters) this.homes.set(counter, body);
    return build(body);
  }
}
