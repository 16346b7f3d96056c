import type { Field, Link } from "../fields.js";
import { type Elementary, elementary, type Operation } from "../formula/operations.js";
import { apply, type Expression, type Real } from "../formula/real.js";
import type { Kernel, Write } from "../kernel.js";
import type { Phase, PointPhase, Reduction } from "../phases.js";
import type { Precision } from "../runtime.js";
import type { Source } from "../sources.js";
import { Algebra, positive } from "./algebra.js";
import { type Block, Blocks, deeper } from "./blocks.js";
import { expand } from "./elementary.js";
import {
  definitionsIn,
  type Local,
  type LoweredKernel,
  type Signed,
  type Statement,
  type Value,
  type View,
} from "./statements.js";
import { Usage } from "./usage.js";

type WriteStatement = Statement & { kind: "write" };

const isElementary = (operation: Operation): operation is Elementary => operation in elementary;

function cached<Key, Result>(cache: Map<Key, Result>, key: Key, compute: () => Result): Result {
  const result = cache.get(key) ?? compute();
  cache.set(key, result);
  return result;
}

/** Walks back from a kernel's writes, placing each value and phase just before its first use. */
class Lowering {
  private readonly blocks = new Blocks();
  private readonly algebra = new Algebra(this.blocks);
  private readonly usage: Usage;
  private readonly expressions = new Map<Expression, Signed>();
  private readonly locals = new Map<PointPhase, Local[]>();
  private readonly reductions = new Map<Reduction, Value[]>();
  private readonly views = new Map<string, View>();
  private readonly links = new Set<Link>();

  constructor(
    private readonly kernel: Kernel,
    private readonly precision: Precision,
  ) {
    this.usage = new Usage(kernel);
  }

  lowered(): LoweredKernel {
    const { name, domain, conditions } = this.kernel;
    const { statements } = this.blocks.root;
    const gates = conditions.map((_, n) => {
      const all = conditions.slice(0, n + 1).reduce((a, b) => apply("and", a, b));
      return { mask: this.algebra.mask(this.signed(all)), after: statements.length };
    });
    const writes = this.kernel.writes.map((write) => this.write(write));
    this.refuseStaleReads(writes);
    const fields = new Set([...this.views.values()].map(({ field }) => field));
    for (const link of this.links) fields.add(link.target);
    const skipsWork =
      gates.length > 0 ||
      this.kernel.places !== undefined ||
      [...this.views.values()].some((view) => !view.isShared);
    return { name, domain, body: [...statements, ...writes], gates, skipsWork, fields, links: this.links };
  }

  private signed(real: Real): Signed {
    if (typeof real === "number") return this.algebra.constant(real);
    return cached(this.expressions, real, () => {
      const { node } = real;
      if (node.kind !== "operation") return positive(this.source(node));
      const { operation, operands } = node;
      if (isElementary(operation)) return this.signed(expand(operation, operands, this.precision));
      return this.algebra.operate(
        operation,
        operands.map((operand) => this.signed(operand)),
      );
    });
  }

  private value(real: Real): Value {
    return this.algebra.real(this.signed(real));
  }

  private term(real: Real): Signed {
    return this.algebra.numeric(this.signed(real));
  }

  private guard(onlyIf: Real): Value | undefined {
    return onlyIf === 1 ? undefined : this.algebra.mask(this.signed(onlyIf));
  }

  private source(source: Source): Value {
    if (source.kind === "reduced") return this.reduction(source.phase)[source.output];
    const { blocks } = this;
    const at = "at" in source ? source.at : 0;
    const key = (...objects: object[]): string =>
      `${source.kind} ${objects.map((object) => blocks.identify(object))} ${blocks.indexKey(at)}`;
    if ("link" in source) this.links.add(this.ofThisDomain(source.link));
    if (source.kind === "table") return blocks.define(key(source.values), source, [at]);
    if (source.kind === "isLinked") return blocks.define(key(source.link), source, [at], true);
    if (source.kind === "local") {
      const local = this.pointPhase(source.phase)[source.output];
      return blocks.define(key(local), { kind: "local", local, at }, [at]);
    }
    if (source.kind === "own") this.ofThisDomain(source.field);
    const view = this.view(source.field, source.slot, source.kind === "own");
    const place =
      "link" in source ? key(view, source.link) : `${key(view)} ${"item" in source && source.item}`;
    return blocks.define(`${place}.${source.component}`, { ...source, view }, [at, view.slot]);
  }

  private ofThisDomain<Data extends Field | Link>(data: Data): Data {
    if (data.domain === this.kernel.domain) return data;
    const { name, domain } = this.kernel;
    throw new Error(
      `Kernel "${name}" runs over ${domain.name}, but "${data.name}" is over ${data.domain.name}.`,
    );
  }

  private view(field: Field, slotNumber: Real, isOwn: boolean): View {
    const slot = this.value(slotNumber);
    const home = this.blocks.homeOf(slot);
    if (isOwn && home !== this.blocks.root)
      throw new Error(`The slot of "${field.name}" must be the same for all points of an item.`);
    return cached(this.views, `${this.blocks.identify(field)} ${slot.id}`, () => {
      const view = { id: this.views.size, field, slot, isShared: isShared(slot) };
      home.statements.push({ kind: "view", view });
      return view;
    });
  }

  private parentOf(phase: Phase): Block {
    const homes = this.usage.outerCountersOf(phase).map((counter) => this.blocks.homeOf(counter));
    if (homes.length > 0 && phase.kind !== "reduce") throw new Error("Only a reduction can nest in a phase.");
    return homes.reduce(deeper, this.blocks.root);
  }

  private reduction(phase: Reduction): Value[] {
    return cached(this.reductions, phase, () => {
      const parent = this.parentOf(phase);
      const onlyIf = this.guard(phase.onlyIf);
      const results = phase.values.map(() => this.blocks.declare({ kind: "reduced" }, parent));
      const statement = this.blocks.loop(parent, [phase.counter], ({ statements: body }): Statement => {
        const outputs = this.usage.outputsOf(phase).map((n) => ({
          result: results[n],
          reducer: phase.reducers[n],
          term: this.value(phase.values[n]),
        }));
        return { ...phase, onlyIf, body, outputs };
      });
      parent.statements.push(statement);
      return results;
    });
  }

  private pointPhase(phase: PointPhase): Local[] {
    return cached(this.locals, phase, () => {
      const parent = this.parentOf(phase);
      const locals = phase.values.map(() => ({ points: phase.points }));
      const statement = this.pointLoop(phase, locals);
      parent.statements.push(statement);
      return locals;
    });
  }

  private pointLoop(phase: PointPhase, locals: readonly Local[]): Statement {
    const { blocks } = this;
    const onlyIf = this.guard(phase.onlyIf);
    const each = <Output>(output: (n: number) => Output): (Output & { local: Local })[] =>
      this.usage.outputsOf(phase).map((n) => ({ local: locals[n], ...output(n) }));
    if (phase.kind === "pairs") {
      return blocks.loop(blocks.root, [phase.first], (row) =>
        blocks.loop(row, [phase.second, phase.counter], ({ statements: body }) => {
          const outputs = each((n) => ({
            toFirst: this.term(phase.values[n]),
            toSecond: this.term(phase.secondValues[n]),
          }));
          return { ...phase, onlyIf, firstBody: row.statements, body, outputs };
        }),
      );
    }
    return blocks.loop(blocks.root, [phase.counter], ({ statements: body }) =>
      phase.kind === "map"
        ? { ...phase, onlyIf, body, outputs: each((n) => ({ value: this.value(phase.values[n]) })) }
        : { ...phase, onlyIf, body, outputs: each((n) => ({ term: this.term(phase.values[n]) })) },
    );
  }

  private write({ field, slot, onlyIf: condition, counter, values }: Write): WriteStatement {
    const view = this.view(this.ofThisDomain(field), slot, true);
    const onlyIf = this.guard(condition);
    const write = this.blocks.loop<WriteStatement>(this.blocks.root, [counter], ({ statements: body }) => ({
      kind: "write",
      view,
      onlyIf,
      counter,
      body,
      values: values.map((value) => this.value(value)),
    }));
    const readsOtherPoints = definitionsIn(write.body).some(
      (read) => read.kind === "own" && read.view === view && read.at !== counter,
    );
    return readsOtherPoints ? this.computedFirst(write) : write;
  }

  /** Moves a write's formula into a phase, so that no point reads what another has just stored. */
  private computedFirst(write: WriteStatement): WriteStatement {
    const { blocks } = this;
    const { onlyIf, counter, body, values } = write;
    const { points } = write.view.field;
    const outputs = values.map((value) => ({ value, local: { points } }));
    blocks.root.statements.push({ kind: "map", points, onlyIf, counter, body, outputs });
    return blocks.loop(blocks.root, [counter], ({ statements }) => ({
      ...write,
      body: statements,
      values: outputs.map(({ local }) =>
        blocks.define(`kept ${blocks.identify(local)}`, { kind: "local", local, at: counter }, [counter]),
      ),
    }));
  }

  /** Reads see the values from before the kernel, which a loop that follows a write of the same slot would not. */
  private refuseStaleReads(writes: readonly WriteStatement[]): void {
    const reads = (body: readonly Statement[], view: View): boolean =>
      definitionsIn(body).some((definition) => "view" in definition && definition.view === view);
    writes.forEach(({ view }, n) => {
      if (writes.slice(n + 1).some(({ body }) => reads(body, view))) {
        throw new Error(
          `Kernel "${this.kernel.name}" reads "${view.field.name}" after writing it. Write it last.`,
        );
      }
    });
  }
}

function isShared({ definition }: Value): boolean {
  if (definition.kind === "operation") return definition.operands.every(isShared);
  return definition.kind === "constant" || (definition.kind === "shared" && definition.view.isShared);
}

export function lower(kernel: Kernel, precision: Precision): LoweredKernel {
  return new Lowering(kernel, precision).lowered();
}
