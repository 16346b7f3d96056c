import type { Field, Link } from "../fields.js";
import type { Expression, Node, Real } from "../formula/real.js";
import type { Counter, Index } from "../indices.js";
import type { Kernel } from "../kernel.js";
import type { Phase } from "../phases.js";

/** Each counter once. Lists are shared between values, and never changed. */
type Counters = readonly Counter[];

const none: Counters = [];

function union(a: Counters, b: Counters): Counters {
  if (a === b || b.length === 0) return a;
  if (a.length === 0) return b;
  return b.every((counter) => a.includes(counter)) ? a : [...new Set([...a, ...b])];
}

function countersIn(index: Index): Counters {
  if (typeof index === "number") return none;
  if (index.kind === "counter") return [index];
  return index.kind === "lookup"
    ? countersIn(index.at)
    : union(countersIn(index.row), countersIn(index.column));
}

/** The data and the results of each phase that a kernel needs, and the outer loops that each phase depends on. */
export class Usage {
  readonly fields = new Set<Field>();
  readonly links = new Set<Link>();
  private readonly outputs = new Map<Phase, Set<number>>();
  private readonly outerCounters = new Map<Phase, Counters>();
  private readonly visited = new Map<Expression, Counters>();

  constructor(kernel: Kernel) {
    this.visitAll(kernel.conditions);
    for (const { field, slot, onlyIf, values } of kernel.writes) {
      this.fields.add(field);
      this.visitAll([slot, onlyIf, ...values]);
    }
  }

  outputsOf(phase: Phase): number[] {
    return [...(this.outputs.get(phase) ?? [])].sort((a, b) => a - b);
  }

  outerCountersOf(phase: Phase): Counters {
    return this.outerCounters.get(phase) ?? none;
  }

  private visitAll(reals: readonly Real[]): Counters {
    let counters = none;
    for (let n = 0; n < reals.length; n++) counters = union(counters, this.visit(reals[n]));
    return counters;
  }

  /** The counters that a value depends on. */
  private visit(real: Real): Counters {
    if (typeof real === "number") return none;
    let counters = this.visited.get(real);
    if (!counters) {
      counters = this.visitNode(real.node);
      this.visited.set(real, counters);
    }
    return counters;
  }

  private visitNode(node: Node): Counters {
    if (node.kind === "operation") return this.visitAll(node.operands);
    if ("field" in node) this.fields.add(node.field);
    if ("link" in node) {
      this.links.add(node.link);
      this.fields.add(node.link.target);
    }
    const own = union(
      "slot" in node ? this.visit(node.slot) : none,
      "at" in node ? countersIn(node.at) : none,
    );
    return "phase" in node ? union(own, this.visitOutput(node.phase, node.output)) : own;
  }

  private visitOutput(phase: Phase, output: number): Counters {
    const isPairs = phase.kind === "pairs";
    const own = isPairs ? [phase.counter, phase.first, phase.second] : [phase.counter];
    const inputs = [phase.onlyIf, phase.values[output], isPairs ? phase.secondValues[output] : 0];
    const outer = this.visitAll(inputs).filter((counter) => !own.includes(counter));
    this.outputs.set(phase, (this.outputs.get(phase) ?? new Set<number>()).add(output));
    this.outerCounters.set(phase, union(this.outerCountersOf(phase), outer));
    return outer;
  }
}

/** The fields and links of a kernel, for a small part of the work of lowering it. */
export const dataOf = (kernel: Kernel): Pick<Usage, "fields" | "links"> => new Usage(kernel);
