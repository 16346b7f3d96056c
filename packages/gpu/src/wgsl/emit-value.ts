import type { Index, Link } from "@shoal/kernel";
import type { Definition, View } from "@shoal/kernel/internal";
import { slotWords } from "../layout.js";
import { constant, nameOf, operation } from "./arithmetic.js";
import type { Frame } from "./frame.js";
import { asFloat, type Code, plus, times, word } from "./text.js";

export const emitView = ({ id, field, slot }: View): Code =>
  field.slots > 1 ? [`let slot${id} = ${times(`u32(${nameOf(slot)})`, slotWords(field))};`] : [];

function inView(view: View, component: number, position: string | number, { layout }: Frame): string {
  return word(layout.columnOf(view.field, component), view.field.slots > 1 ? `slot${view.id}` : 0, position);
}

export const ownWord = (view: View, component: number, point: string, frame: Frame): string =>
  inView(view, component, plus(times("item", view.field.points), point), frame);

const targetOf = (link: Link, at: Index, frame: Frame): string =>
  word(frame.layout.columnOf(link), times("item", link.points), frame.index(at));

/** The definitions that take one expression. */
export type Simple = Exclude<Definition, { kind: "least" | "reduced" }>;

export function expressionOf(definition: Simple, frame: Frame): string {
  switch (definition.kind) {
    case "constant":
      return constant(definition.value);
    case "operation":
      return operation(definition.operation, definition.operands);
    case "table":
      return asFloat(frame.entry(definition.values, frame.index(definition.at)));
    case "local":
      return frame.local(definition.local, frame.index(definition.at));
    case "own":
      return asFloat(ownWord(definition.view, definition.component, frame.index(definition.at), frame));
    case "shared": {
      const { view, component, item } = definition;
      return asFloat(inView(view, component, item * view.field.points, frame));
    }
    case "linked": {
      const target = targetOf(definition.link, definition.at, frame);
      const there = inView(definition.view, definition.component, `max(${target}, 1) - 1`, frame);
      return `select(0f, ${asFloat(there)}, ${target} != 0)`;
    }
    case "isLinked":
      return `${targetOf(definition.link, definition.at, frame)} != 0`;
  }
}
