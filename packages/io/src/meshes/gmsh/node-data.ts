import { quoted } from "../../format-error.js";
import type { NodeIndex } from "../node-index.js";
import type { Model } from "./model.js";

/** Reads a scalar view into the variables. Returns a note if it is left out. */
export function readNodeData({ cursor, draft }: Model, nodeIndex: NodeIndex): string | undefined {
  const tags = <Tag>(read: () => Tag): Tag[] => {
    const count = cursor.fitting(cursor.text(), "tags");
    cursor.source.checkLimit(cursor.place, count, "variables");
    return Array.from({ length: count }, read);
  };
  const [name = ""] = tags(() => cursor.name());
  tags(() => cursor.text(Number.isFinite));
  const [, components, count] = tags(() => cursor.text(Number.isSafeInteger));
  if (!(components >= 1 && count >= 0))
    throw cursor.error(`the view ${quoted(name)} does not say how many values it has`);
  const nodes = draft.nodes.number.length;
  const reason = draft.variables.has(name)
    ? "has further steps or parts, which are ignored"
    : components > 1
      ? "is not a scalar, and is ignored"
      : 2 * count < nodes
        ? "covers only part of the mesh, and is ignored"
        : undefined;
  cursor.fitting(count, "values", 1 + components);
  cursor.source.checkLimit(cursor.place, draft.variables.size + 1, "variables");
  const values = reason ? undefined : new Float64Array(nodes).fill(NaN);
  cursor.beginData();
  for (let k = 0; k < count; k++) {
    const number = cursor.natural();
    const node = nodeIndex(number);
    if (node < 0)
      throw cursor.error(
        `the view ${quoted(name)} has a value for node ${number}, which the file does not define`,
      );
    if (values) values[node] = cursor.source.binary ? cursor.double() : cursor.text(() => true);
    else cursor.skipDoubles(components);
  }
  if (values) draft.variables.set(name, values);
  return reason && `The view ${quoted(name)} ${reason}.`;
}
