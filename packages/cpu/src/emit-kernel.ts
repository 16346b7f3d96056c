import {
  definitionsIn,
  type Local,
  type LoweredKernel,
  type Signed,
  type Statement,
  type Value,
  type View,
} from "@shoal/kernel/internal";
import { emitValue } from "./emit-value.js";
import { emitView, emitWriteBack, ownPoint } from "./emit-view.js";
import { Frame } from "./frame.js";
import type { Layout } from "./layout.js";
import { constant, operation, vectorBytes } from "./simd.js";
import { doWhileBelow, get, i32, set } from "./wat.js";

type Of<Kind extends Statement["kind"]> = Statement & { kind: Kind };

const identities = { add: 0, min: Infinity, max: -Infinity };

/** Turns phases into loops. Unrolling them would overflow the instruction cache, and halve the speed. */
class Emitter {
  private readonly ownViews: ReadonlySet<View>;

  constructor(
    private readonly frame: Frame,
    private readonly kernel: LoweredKernel,
  ) {
    const uses = [...definitionsIn(kernel.body), ...kernel.body];
    this.ownViews = new Set(
      uses.flatMap((use) => (use.kind === "own" || use.kind === "write" ? [use.view] : [])),
    );
  }

  /** The work of one block, which ends at the first gate that none of its lanes passes. */
  body(): string {
    const { body, gates } = this.kernel;
    const code = this.block(body);
    for (const { after, mask } of gates.toReversed())
      code.splice(after, 0, `(br_if 0 (i32.eqz (v128.any_true ${this.read(mask)})))`);
    return `(block\n${code.join("\n")})`;
  }

  private block(statements: readonly Statement[]): string[] {
    return statements.map((statement) => this.statement(statement));
  }

  private statement(statement: Statement): string {
    switch (statement.kind) {
      case "let":
        return emitValue(statement.value, this.frame);
      case "view":
        return emitView(statement.view, this.frame, this.ownViews.has(statement.view));
      case "map":
        return this.guarded(statement.onlyIf, this.map(statement));
      case "collect":
        return this.guarded(statement.onlyIf, this.collect(statement));
      case "pairs":
        return this.guarded(statement.onlyIf, this.pairs(statement));
      case "reduce":
        return this.guarded(statement.onlyIf, this.reduce(statement));
      case "write":
        return this.guarded(statement.onlyIf, this.write(statement));
    }
  }

  /** Lanes whose condition is false run along with the others. Their results are masked where they are read. */
  private guarded(condition: Value | undefined, code: readonly string[]): string {
    const body = code.join("\n");
    return condition ? `(if (v128.any_true ${this.read(condition)}) (then\n${body}))` : body;
  }

  private read(value: Value): string {
    return get(this.frame.value(value));
  }

  private sum(total: string, { value, negated }: Signed): string {
    return operation(negated ? "subtract" : "add", [total, this.read(value)], this.frame.layout.simd);
  }

  private addTo(local: Local, index: string, term: Signed): string {
    const address = this.frame.scratch(local, index);
    return `(v128.store ${address} ${this.sum(`(v128.load ${address})`, term)})`;
  }

  private clear({ counter, points, outputs }: Of<"collect" | "pairs">): string {
    const { frame } = this;
    const zero = constant(0, frame.layout.simd);
    const stores = outputs.map(
      ({ local }) => `(v128.store ${frame.scratch(local, frame.index(counter))} ${zero})`,
    );
    return frame.loop(counter, points, stores);
  }

  private map({ counter, points, body, outputs }: Of<"map">): string[] {
    const { frame } = this;
    const stores = outputs.map(
      ({ local, value }) => `(v128.store ${frame.scratch(local, frame.index(counter))} ${this.read(value)})`,
    );
    return [frame.loop(counter, points, [...this.block(body), ...stores])];
  }

  private collect(statement: Of<"collect">): string[] {
    const { frame } = this;
    const { counter, targets, body, outputs } = statement;
    const target = frame.variable("target", "i32");
    return [
      this.clear(statement),
      frame.loop(counter, targets.length, [
        ...this.block(body),
        set(target, frame.lookup(targets, counter)),
        ...outputs.map(({ local, term }) => this.addTo(local, get(target), term)),
      ]),
    ];
  }

  /** Visits each pair once. The first point's values and sums stay in registers while its pairs last. */
  private pairs(statement: Of<"pairs">): string[] {
    const { frame } = this;
    const { graph, points, first, second, counter, firstBody, body, outputs } = statement;
    const rowEnds = Int32Array.from(
      { length: points },
      (_, i) => graph.first.findLastIndex((j) => j <= i) + 1,
    );
    const [pair, rowEnd] = [frame.counter(counter), frame.variable("rowEnd", "i32")];
    const totals = outputs.map((_, n) => frame.variable(`total${n}`, "v128"));
    const atFirst = (local: Local): string => frame.scratch(local, frame.index(first));
    const row = [
      ...this.block(firstBody),
      ...outputs.map(({ local }, n) => set(totals[n], `(v128.load ${atFirst(local)})`)),
      doWhileBelow(pair, vectorBytes, get(rowEnd), [
        set(frame.counter(second), frame.lookup(graph.second, counter)),
        ...this.block(body),
        ...outputs.map(({ toFirst }, n) => set(totals[n], this.sum(get(totals[n]), toFirst))),
        ...outputs.map(({ local, toSecond }) => this.addTo(local, frame.index(second), toSecond)),
      ]),
      ...outputs.map(({ local }, n) => `(v128.store ${atFirst(local)} ${get(totals[n])})`),
    ];
    return [
      this.clear(statement),
      set(pair, i32(0)),
      frame.loop(first, (graph.first.at(-1) ?? -1) + 1, [
        set(rowEnd, frame.lookup(rowEnds, first)),
        `(if (i32.lt_u ${get(pair)} ${get(rowEnd)}) (then\n${row.join("\n")}))`,
      ]),
    ];
  }

  private reduce({ counter, count, body, outputs }: Of<"reduce">): string[] {
    const { frame } = this;
    const { simd } = frame.layout;
    return [
      ...outputs.map(({ result, reducer }) => set(frame.value(result), constant(identities[reducer], simd))),
      frame.loop(counter, count, [
        ...this.block(body),
        ...outputs.map(({ result, reducer, term }) =>
          set(frame.value(result), operation(reducer, [this.read(result), this.read(term)], simd)),
        ),
      ]),
    ];
  }

  private write({ view, counter, body, values }: Of<"write">): string[] {
    const { frame } = this;
    const mask = this.kernel.gates.at(-1)?.mask;
    const stores = values.map((value, component) => {
      const address = ownPoint(view, component, counter, frame);
      const kept =
        mask &&
        operation("select", [this.read(mask), this.read(value), `(v128.load ${address})`], frame.layout.simd);
      return `(v128.store ${address} ${kept ?? this.read(value)})`;
    });
    return [
      frame.loop(counter, view.field.points, [...this.block(body), ...stores]),
      emitWriteBack(view, frame),
    ];
  }
}

/** A function that runs the kernel on the blocks from `$block` up to `$end`. */
export function emitKernel(
  name: string,
  kernel: LoweredKernel,
  layout: Layout,
): { code: string; scratchBytes: number } {
  const frame = new Frame(layout);
  const blocks = doWhileBelow("$block", 1, get("$end"), [new Emitter(frame, kernel).body()]);
  const signature = "(param $block i32) (param $end i32) (param $scratch i32)";
  return {
    code: `(func ${name} ${signature}\n${frame.declarations()}\n${blocks})`,
    scratchBytes: frame.scratchBytes,
  };
}
