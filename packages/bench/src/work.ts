import type { Field, Kernel } from "@shoal/kernel";
import { definitionsIn, lower, type Statement, type View } from "@shoal/kernel/internal";

/** What a kernel does for one item on the GPU, in single precision, where every condition holds. */
export interface Work {
  /** Arithmetic, comparisons and selections. */
  readonly operations: number;
  /** Evaluations of the exchange between two points. Each end of a pair makes its own. */
  readonly exchanges: number;
  /** Of fields and links, read and written. A number that is read again counts once. */
  readonly bytes: number;
}

const WORD_BYTES = 4;

const total = <Item>(items: readonly Item[], count: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + count(item), 0);

function operationsIn(statements: readonly Statement[]): number {
  return total(statements, (statement) => {
    switch (statement.kind) {
      case "let":
        return Number(statement.value.definition.kind === "operation");
      case "view":
        return 0;
      case "map":
        return statement.points * operationsIn(statement.body);
      case "write":
        return statement.view.field.points * operationsIn(statement.body);
      case "collect":
        return statement.targets.length * (operationsIn(statement.body) + statement.outputs.length);
      case "reduce":
        return statement.count * (operationsIn(statement.body) + statement.outputs.length);
      default: {
        const { graph, firstBody, body, outputs } = statement;
        return 2 * graph.first.length * (operationsIn([...firstBody, ...body]) + outputs.length);
      }
    }
  });
}

function wordsIn(statements: readonly Statement[]): number {
  const numbers = new Map<object, number>();
  const numberOf = (thing: object): number => numbers.get(thing) ?? numbers.set(thing, numbers.size).size - 1;
  const column = (view: View, component: number): string => `${numberOf(view)} ${component}`;
  const reads = new Map<string, number>();
  for (const definition of definitionsIn(statements)) {
    if (definition.kind === "own")
      reads.set(column(definition.view, definition.component), definition.view.field.points);
    if (definition.kind !== "linked" && definition.kind !== "isLinked") continue;
    const { link } = definition;
    reads.set(`${numberOf(link)}`, link.points);
    if (definition.kind === "linked")
      reads.set(`${numberOf(link)} ${column(definition.view, definition.component)}`, link.points);
  }
  const size = ({ points, components }: Field): number => points * components.length;
  const written = total(statements, (statement) =>
    statement.kind === "write" ? size(statement.view.field) : 0,
  );
  return total([...reads.values()], (words) => words) + written;
}

export function workOf(kernel: Kernel): Work {
  const { body } = lower(kernel, "f32");
  return {
    operations: operationsIn(body),
    exchanges: total(body, (statement) =>
      statement.kind === "pairs" ? 2 * statement.graph.first.length : 0,
    ),
    bytes: WORD_BYTES * wordsIn(body),
  };
}
