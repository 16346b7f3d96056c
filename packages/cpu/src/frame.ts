import type { Counter, Index } from "@shoal/kernel";
import type { Local, Value } from "@shoal/kernel/internal";
import type { Layout } from "./layout.js";
import { vectorBytes } from "./simd.js";
import { doWhileBelow, get, i32, plus, set, times } from "./wat.js";

/** The variables of one kernel's function, and its share of each thread's scratch memory. */
export class Frame {
  scratchBytes = 0;
  private readonly types = new Map<string, "i32" | "v128">();
  private readonly counters = new Map<Counter, string>();
  private readonly offsets = new Map<object, number>();

  constructor(readonly layout: Layout) {}

  declarations(): string {
    return [...this.types].map(([name, type]) => `(local ${name} ${type})`).join(" ");
  }

  variable(name: string, type: "i32" | "v128"): string {
    this.types.set(`$${name}`, type);
    return `$${name}`;
  }

  value({ id }: Value): string {
    return this.variable(`v${id}`, "v128");
  }

  counter(counter: Counter): string {
    const name = this.counters.get(counter) ?? this.variable(`i${this.counters.size}`, "i32");
    this.counters.set(counter, name);
    return name;
  }

  /** An index times the bytes in a vector. */
  index(index: Index): string {
    if (typeof index === "number") return i32(index * vectorBytes);
    if (index.kind === "counter") return get(this.counter(index));
    if (index.kind === "lookup") return this.lookup(index.values, index.at);
    return plus(times(this.index(index.row), index.columns), this.index(index.column));
  }

  lookup(values: Int32Array, at: Index): string {
    return `(i32.load offset=${this.layout.tableAddress(values)} ${this.index(at)})`;
  }

  /** Where something lies in scratch memory. */
  reserve(owner: object, bytes: number): number {
    const offset = this.offsets.get(owner) ?? this.scratchBytes;
    this.offsets.set(owner, offset);
    this.scratchBytes = Math.max(this.scratchBytes, offset + bytes);
    return offset;
  }

  /** The operands of a load or store in scratch memory, given an index in bytes. */
  scratch(local: Local, index: string): string {
    return `offset=${this.reserve(local, local.points * vectorBytes)} ${plus(get("$scratch"), index)}`;
  }

  loop(counter: Counter, count: number, body: readonly string[]): string {
    if (count === 0) return "";
    const name = this.counter(counter);
    return `${set(name, i32(0))}\n${doWhileBelow(name, vectorBytes, i32(count * vectorBytes), body)}`;
  }
}
