import { definitionOf, formsOf, type Schema, schemasByEquations } from "./schema-walk.js";

interface Row {
  /** The definition that the key belongs to, if it is not the case's own. */
  readonly owner?: string;
  readonly key: string;
  readonly meaning: string;
  readonly unit?: string;
  readonly fallback: string;
  readonly values: Set<string>;
  readonly equations: Set<string>;
}

/** `<!-- keys: mesh time -->` is followed by the table of those keys, and `<!-- keys of: raster -->` by a definition's. */
const TABLE = /^(<!-- keys( of)?: ([^\n]*) -->)\n.*?^(<!-- end -->)$/gms;

/** Kinds of value that have a section of the page. */
const LINKED = /\b(field|series|forcing|tide|shapes|formula)\b(?![^`]* \}`)/g;

const SCOPES: Readonly<Record<string, string>> = {
  "shallow-water": "2D",
  channel: "Channel",
  nozzle: "Nozzle",
  "shallow-water,channel": "Water",
  "channel,nozzle": "1D",
};

/** The page with its tables made anew. Throws if a key of the schema is in none. */
export function withKeyTables(page: string, root: Schema): string {
  const rows = rowsOf(root);
  const shown = new Set<string>();
  const filled = page.replace(TABLE, (_, start, isOwned, list: string, end) => {
    const chosen = list.split(" ").flatMap((name) => {
      const found = rows.filter(({ owner, key }) =>
        isOwned ? owner === name : !owner && key.split(".")[0] === name,
      );
      if (found.length === 0) throw new Error(`The schema has no keys for ${name}.`);
      return inTreeOrder(found);
    });
    for (const row of chosen) shown.add(identity(row));
    return `${start}\n\n${table(chosen)}\n\n${end}`;
  });
  const missing = rows.filter((row) => !shown.has(identity(row)));
  if (missing.length > 0)
    throw new Error(`No table has the keys ${missing.map(({ key }) => key).join(", ")}.`);
  return filled;
}

const identity = ({ key, meaning }: Row): string => `${key} ${meaning}`;

/** A key with the same meaning under several equations has one row. */
function rowsOf(root: Schema): Row[] {
  const rows = new Map<string, Row>();
  const visit = (parent: Schema, prefix: string, scope: { owner?: string; equations?: string }): void => {
    for (const { properties = {}, required = [] } of formsOf(parent)) {
      for (const [name, schema] of Object.entries(properties)) {
        const entry =
          formsOf(schema).find((form) => form.additionalProperties)?.additionalProperties || undefined;
        const isNamed = entry && !schema.anyOf;
        const key = `${prefix}${name}${isNamed ? ".NAME" : ""}`;
        const { meaning, unit, fallback = required.includes(name) ? "required" : "" } = factsOf(key, schema);
        const id = `${scope.owner} ${key} ${meaning}`;
        const row = rows.get(id) ?? {
          owner: scope.owner,
          key,
          meaning,
          unit,
          fallback,
          values: new Set(),
          equations: new Set(),
        };
        rows.set(id, row);
        row.values.add(valueName(isNamed ? entry : schema, root));
        if (scope.equations) row.equations.add(scope.equations);
        visit(entry ?? schema, `${prefix}${name}${entry ? ".NAME" : ""}.`, scope);
      }
    }
  };
  for (const [equations, schema] of schemasByEquations(root)) visit(schema, "", { equations });
  for (const [owner, schema] of Object.entries(root.definitions ?? {})) visit(schema, "", { owner });
  return [...rows.values()];
}

function factsOf(
  key: string,
  { description }: Schema,
): { meaning: string; unit?: string; fallback?: string } {
  if (!description) throw new Error(`The schema does not describe ${key}.`);
  const [meaning, ...facts] = description.split("\n\n");
  const fact = (label: string): string | undefined =>
    facts.find((each) => each.startsWith(label))?.slice(label.length);
  return { meaning, unit: fact("Unit: "), fallback: fact("Default: ") };
}

function valueName(schema: Schema, root: Schema): string {
  const title = schema.title ?? definitionOf(schema, root)?.title;
  if (title) return title;
  if (schema.anyOf)
    return [...new Set(schema.anyOf.map((form) => valueName(form, root)))].filter(Boolean).join(" or ");
  const choices = schema.const ? [schema.const] : schema.enum;
  if (choices) return choices.map((choice) => `\`${choice}\``).join(", ");
  if (Array.isArray(schema.items)) return `two ${valueName(schema.items[0], root)}s`;
  if (schema.items) return `list of ${valueName(schema.items, root).replace(/^number$/, "numbers")}`;
  const types = [schema.type ?? []].flat().filter((type) => type !== "null");
  return types.map((type) => ({ object: "keys", string: "text" })[type] ?? type).join(" or ");
}

/** Each key comes under its parent, though they may belong to different equations. */
function inTreeOrder(rows: readonly Row[], parent = ""): Row[] {
  const parentOf = (key: string): string => rows.findLast((row) => key.startsWith(`${row.key}.`))?.key ?? "";
  const keys = new Set(rows.flatMap(({ key }) => (parentOf(key) === parent ? [key] : [])));
  return [...keys].flatMap((key) => [...rows.filter((row) => row.key === key), ...inTreeOrder(rows, key)]);
}

function table(rows: readonly Row[]): string {
  const lines = rows.map(({ key, values, unit, fallback, meaning, equations }) => {
    const scope = SCOPES[[...equations].join()];
    const value = [...values].join("; in 1D ").replace(LINKED, "[$1]") + (unit ? `, in ${unit}` : "");
    return `| \`${key}\` | ${value} | ${fallback} | ${scope ? `_${scope}._ ` : ""}${meaning} |`;
  });
  return ["| Key | Value | Default | Meaning |", "| --- | --- | --- | --- |", ...new Set(lines)].join("\n");
}
