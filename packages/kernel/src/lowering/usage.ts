import type { Expression, Real } from "../formula/real.js";
import type { Counter, Index } from "../indices.js";
import type { Kernel } from "../kernel.js";
import type { Phase } from "../phases.js";

function countersIn(index: Index): Counter[] {
  if (typeof index === "number") return [];
  if (index.kind === "counter") return [index];
  return index.kind === "lookup"
    ? countersIn(index.at)
    : [...countersIn(index.row), ...countersIn(index.column)];
}

/** Which results of each phase a kernel needs, and which outer loops each phase depends on. */
export class Usage {
  private readonly outputs = new Map<Phase, Set<number>>();
  private readonly outerCounters = new Map<Phase, Set<Counter>>();
  private readonly visited = new Map<Expression, readonly Counter[]>();

  constructor(kernel: Kernel) {
    this.visitAll(kernel.conditions);
    for (const { slot, onlyIf, values } of kernel.writes) this.visitAll([slot, onlyIf, ...values]);
  }

  outputsOf(phase: Phase): number[] {
    return [...(this.outputs.get(phase) ?? [])].sort((a, b) => a - b);
  }

  outerCountersOf(phase: Phase): Counter[] {
    return [...(this.outerCounters.get(phase) ?? [])];
  }

  private visitAll(reals: readonly Real[]): Counter[] {
    return [...new Set(reals.flatMap((real) => this.visit(real)))];
  }

  /** The counters that a value depends on. */
  private visit(real: Real): readonly Counter[] {
    if (typeof real === "number") return [];
    let counters = this.visited.get(real);
    if (!counters) {
      counters = [
        ...("operands" in real ? this.visitAll(real.operands) : []),
        ...("slot" in real ? this.visit(real.slot) : []),
        ...("at" in real ? countersIn(real.at) : []),
        ...("phase" in real ? this.visitOutput(real.phase, real.output) : []),
      ];
      this.visited.set(real, counters);
    }
    return counters;
  }

  private visitOutput(phase: Phase, output: number): Counter[] {
    const isPairs = phase.kind === "pairs";
    const own = isPairs ? [phase.counter, phase.first, phase.second] : [phase.counter];
    const inputs = [phase.onlyIf, phase.values[output], isPairs ? phase.secondValues[output] : 0];
    const outer = this.visitAll(inputs).filter((counter) => !own.includes(counter));
    this.outputs.set(phase, (this.outputs.get(phase) ?? new Set<number>()).add(output));
    this.outerCounters.set(phase, new Set([...this.outerCountersOf(phase), ...outer]));
    return outer;
  }
}
