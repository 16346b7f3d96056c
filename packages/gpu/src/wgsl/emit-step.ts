import type { Local, Signed, Value } from "@shoal/kernel/internal";
import { slotWords } from "../layout.js";
import { accumulate, combine, identities, nameOf } from "./arithmetic.js";
import { emitView, expressionOf, ownWord } from "./emit-value.js";
import type { Frame } from "./frame.js";
import { pairEntry, pairsOfPoints, termsOfPoints } from "./incidence.js";
import { search, shortened } from "./least.js";
import type { Shader } from "./shader.js";
import type { Of, Step } from "./steps.js";
import { asBits, block, type Code, loop } from "./text.js";

type StepOf<Kind extends Step["kind"]> = Step & { kind: Kind };

const signed = ({ value, negated }: Signed): string => `${negated ? "-" : ""}${nameOf(value)}`;

/** A skipped phase leaves anything in its results, which are masked where they are read. No barrier is inside. */
const guarded = (onlyIf: Value | undefined, code: Code): Code =>
  onlyIf ? block(`if (${nameOf(onlyIf)})`, code) : code;

const startTotals = ({ outputs }: Of<"reduce">): Code =>
  outputs.map(({ result, reducer }) => `var ${nameOf(result)} = ${identities[reducer]};`);

export class Emitter {
  /** Dispatches that must come before the kernel's own. */
  readonly preparations: Shader[] = [];

  constructor(private readonly frame: Frame) {}

  step(step: Step): Code {
    switch (step.kind) {
      case "let":
        return this.value(step.value);
      case "view":
        return emitView(step.view);
      case "map":
        return guarded(step.onlyIf, this.map(step));
      case "gather":
        return guarded(step.phase.onlyIf, this.gather(step));
      case "pairs":
        return guarded(step.onlyIf, this.pairs(step));
      case "reduce": {
        const terms = loop(this.frame.index(step.counter), "0u", step.count, 1, this.addTerm(step));
        return [...startTotals(step), ...guarded(step.onlyIf, terms)];
      }
      case "share":
        return guarded(step.phase.onlyIf, this.share(step));
      case "fold":
        return [...startTotals(step.phase), ...guarded(step.phase.onlyIf, this.fold(step))];
      case "store":
        return guarded(step.onlyIf, this.store(step));
    }
  }

  /** Only values and reductions nest in a phase. */
  private body(statements: Of<"map">["body"]): Code {
    return statements.flatMap((statement) => this.step(statement as Of<"let" | "reduce">));
  }

  private value(value: Value): Code {
    const { frame } = this;
    const { definition } = value;
    if (definition.kind === "reduced") return [];
    if (definition.kind !== "least") return [`let ${nameOf(value)} = ${expressionOf(definition, frame)};`];
    const { field } = definition.view;
    const firstSlot = { ...frame.layout.columnOf(field, definition.component), words: slotWords(field) };
    const { column, shaders } = shortened(`least of ${field.name}`, firstSlot, frame.layout);
    this.preparations.push(...shaders);
    return search(nameOf(value), column, frame.threads);
  }

  private map({ counter, points, body, outputs }: Of<"map">): Code {
    const { frame } = this;
    const point = frame.index(counter);
    return frame.eachPoint(point, points, [
      ...this.body(body),
      ...outputs.map(({ local, value }) => `${frame.local(local, point)} = ${nameOf(value)};`),
    ]);
  }

  /** Each point adds up the entries of its own list, so no two threads add to one place. */
  private sumOverLists(lists: Int32Array, locals: readonly Local[], body: Code, terms: Code): Code {
    const { frame } = this;
    const { points } = locals[0];
    return frame.eachPoint("point", points, [
      ...locals.map((_, n) => `var sum${n} = 0f;`),
      `let turns = ${frame.entry(lists, "point")};`,
      ...loop("turn", "0u", "turns", 1, [
        `let entry = ${frame.entry(lists, `(turn + 1) * ${points} + point`)};`,
        ...body,
        ...terms.map((term, n) => combine("add", `sum${n}`, term)),
      ]),
      ...locals.map((local, n) => `${frame.local(local, "point")} = sum${n};`),
    ]);
  }

  private gather({ phase: { points, targets, outputs }, terms }: StepOf<"gather">): Code {
    return this.sumOverLists(
      termsOfPoints(points, targets),
      outputs.map(({ local }) => local),
      [],
      outputs.map(({ term }, n) => `${term.negated ? "-" : ""}${this.frame.local(terms[n], "entry")}`),
    );
  }

  /**
   * Both points of a pair evaluate it, by the same instructions. So what one loses the other gains, whatever the
   * compiler fuses, and lanes do not diverge over which end they are.
   */
  private pairs({ points, graph, first, second, counter, firstBody, body, outputs }: Of<"pairs">): Code {
    const { frame } = this;
    const { pointBits } = pairEntry;
    return this.sumOverLists(
      pairsOfPoints(points, graph),
      outputs.map(({ local }) => local),
      [
        "let isSecond = (entry & 1) == 1;",
        `let other = (entry >> 1) & ${2 ** pointBits - 1};`,
        `let ${frame.index(first)} = select(point, other, isSecond);`,
        `let ${frame.index(second)} = select(other, point, isSecond);`,
        `let ${frame.index(counter)} = entry >> ${pointBits + 1};`,
        ...this.body([...firstBody, ...body]),
      ],
      outputs.map(({ toFirst, toSecond }) => `select(${signed(toFirst)}, ${signed(toSecond)}, isSecond)`),
    );
  }

  private addTerm({ body, outputs }: Of<"reduce">): Code {
    return [
      ...this.body(body),
      ...outputs.map(({ result, reducer, term }) => accumulate(reducer, nameOf(result), nameOf(term))),
    ];
  }

  private share({ phase, shares }: StepOf<"share" | "fold">): Code {
    const { frame } = this;
    const [counter, term] = [frame.index(phase.counter), this.addTerm(phase)];
    return frame.inFirstLanes(shares[0].points, [
      ...startTotals(phase),
      ...(phase.count > frame.lanes
        ? frame.eachPoint(counter, phase.count, term)
        : [`let ${counter} = lane;`, ...term]),
      ...phase.outputs.map(({ result }, n) => `${frame.local(shares[n], "lane")} = ${nameOf(result)};`),
    ]);
  }

  private fold({ phase, shares }: StepOf<"share" | "fold">): Code {
    const terms = phase.outputs.map(({ result, reducer }, n) =>
      combine(reducer, nameOf(result), this.frame.local(shares[n], "n")),
    );
    return loop("n", "0u", shares[0].points, 1, terms);
  }

  private store({ view, values }: StepOf<"store">): Code {
    const { frame } = this;
    const stores = values.map(
      (local, n) => `${ownWord(view, n, "point", frame)} = ${asBits(frame.local(local, "point"))};`,
    );
    return frame.eachPoint("point", view.field.points, stores);
  }
}
