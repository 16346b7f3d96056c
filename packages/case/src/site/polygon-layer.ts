import type { MeshField } from "@shoal/io/meshes";
import { polygonLocator } from "@shoal/mesh/generate";
import type { KeyPath } from "../case-error.js";
import type { Context } from "../context.js";
import type { AttributeSpec, PolygonsSpec } from "../schema/fields.js";
import { DECIMAL } from "../schema/parts.js";
import { finiteField } from "../values/fields.js";
import { count, shorten, suggest } from "../wording.js";
import { centreOf, type Domain } from "./domain.js";
import { requireAttribute } from "./shape-files.js";
import { requireOverlap, type Shape, shapesAt } from "./shapes.js";

/** An element is in or out as a whole, by its centre, so the field jumps on faces. NaN outside the shapes. */
export async function polygonLayer(
  context: Context,
  domain: Domain,
  path: KeyPath,
  spec: PolygonsSpec,
): Promise<MeshField> {
  const { source } = context;
  const given = spec.value ?? spec.add;
  if (given === undefined || (spec.value !== undefined && spec.add !== undefined)) {
    throw source.error(
      path,
      given === undefined ? "neither value nor add is given" : "both value and add are given",
      "Give value to set the field inside the shapes, or add to raise it there",
    );
  }
  const [shapesPath, valuePath] = [
    [...path, "inside"],
    [...path, spec.value === undefined ? "add" : "value"],
  ];
  const shapes = await shapesAt(context, shapesPath, spec.inside, "polygons");
  requireOverlap(context, shapesPath, shapes, domain.extent);
  const shapeAt = polygonLocator(shapes.map(({ rings }) => rings));
  const owners = new Int32Array(domain.mesh.elementCount).map((_, element) => {
    const { x, y } = centreOf(domain.mesh, element);
    return shapeAt(x, y);
  });
  reportUnseen(context, domain, shapesPath, shapes, owners);
  if (typeof given !== "object") {
    const inside = finiteField(context, valuePath, given);
    return (x, y, element) => (owners[element] < 0 ? NaN : inside(x, y, element));
  }
  requireAttribute(context, [...valuePath, "attribute"], shapes, given.attribute);
  const used = new Set(owners);
  const values = shapes.map((shape, index) =>
    used.has(index) ? attributeOf(context, valuePath, shape, given) : NaN,
  );
  return (_x, _y, element) => (owners[element] < 0 ? NaN : values[owners[element]]);
}

function attributeOf(
  { source }: Context,
  path: KeyPath,
  { properties, name }: Shape,
  spec: AttributeSpec,
): number {
  const { attribute, table, scale = 1, offset = 0 } = spec;
  const text = String(properties[attribute] ?? "");
  const entry = table && Object.hasOwn(table, text) ? table[text] : undefined;
  const value = table ? entry : DECIMAL.test(text) ? Number(text) : undefined;
  if (value !== undefined) return value * scale + offset;
  const problem =
    text === "" ? `${name} has no ${attribute}` : `the ${attribute} of ${name} is "${shorten(text)}"`;
  if (table) {
    throw source.error(
      [...path, "table"],
      `${problem}, which the table lacks`,
      `Add it. ${suggest(text, Object.keys(table), "entries")}`,
    );
  }
  throw source.error(
    [...path, "attribute"],
    problem,
    "Give every shape a number, or turn names into numbers with table",
  );
}

/** Shapes on the mesh that hold no element's centre have no effect. */
function reportUnseen(
  { source, warnings }: Context,
  domain: Domain,
  path: KeyPath,
  shapes: Shape[],
  owners: Int32Array,
): void {
  const used = new Set(owners);
  const remedy = "Make the mesh finer there, or let it follow the shapes";
  if (!shapes.some((_, index) => used.has(index))) {
    throw source.error(
      path,
      "the shapes hold the centre of no element, so they would have no effect",
      `Check their place. ${remedy}`,
    );
  }
  const unseen = shapes.filter(({ rings }, index) => {
    if (used.has(index)) return false;
    const elements = rings[0].flatMap(([x, y]) => domain.elementAt(x, y) ?? []);
    return elements.length > 0 && elements.every((element) => owners[element] < 0);
  });
  if (unseen.length === 0) return;
  const text = `no element has its centre in ${count(unseen.length, "shape")} on the mesh, such as ${unseen[0].name}`;
  warnings.push(source.remark(path, `${text}, which then has no effect. ${remedy}.`));
}
