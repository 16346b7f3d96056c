import { z } from "zod";
import { caseSchemas, equationsKey, equationsKinds } from "./case.js";
import { keywords, sections } from "./describing.js";
import { CASE_VERSION } from "./run.js";

type JsonSchema = z.core.JSONSchema.JSONSchema;

/**
 * The JSON Schema (draft 7) of a case file, for editors. It knows each key and the form of its value. How keys go
 * together, and what files hold, only `loadCase` can tell.
 */
export function caseJsonSchema(): Record<string, unknown> {
  const {
    $schema,
    properties: { equations, ...cases } = {},
    definitions,
  } = z.toJSONSchema(z.object({ equations: equationsKey, ...caseSchemas }), {
    target: "draft-07",
    metadata: keywords,
    override: ({ zodSchema, jsonSchema }) => asWritten(jsonSchema, sections.has(zodSchema)),
  });
  // Conditions, unlike a union, let an editor report the faults of the one kind of case that was meant.
  const allOf = equationsKinds.map((kind, index) => {
    const { properties, ...rest } = cases[kind] as JsonSchema;
    const version = { ...(properties?.version as JsonSchema), maximum: CASE_VERSION };
    return {
      if: { properties: { equations: { const: kind } }, required: index === 0 ? [] : ["equations"] },
      // biome-ignore lint/suspicious/noThenProperty: the keyword of JSON Schema
      then: { ...rest, properties: { ...properties, equations, version } },
    };
  });
  const title = `Shoal case file, version ${CASE_VERSION}`;
  return { $schema, title, type: "object", properties: { equations }, allOf, definitions };
}

/** zod describes what parsing gives. In the file, a key with a default may be absent, and a section empty. */
function asWritten(schema: JsonSchema, isSection: boolean): void {
  const { required, properties = {}, items, type, anyOf, maximum, minimum } = schema;
  if (required)
    schema.required = required.filter((key) => (properties[key] as JsonSchema).default === undefined);
  if (Array.isArray(items)) Object.assign(schema, { minItems: items.length, maxItems: items.length });
  if (maximum === Number.MAX_SAFE_INTEGER) delete schema.maximum;
  if (minimum === Number.MIN_SAFE_INTEGER) delete schema.minimum;
  delete schema.propertyNames;
  // Draft 7 ignores what stands beside a reference.
  if (schema.$ref && schema.description) {
    schema.allOf = [{ $ref: schema.$ref }];
    delete schema.$ref;
  }
  if (!isSection) return;
  if (anyOf) schema.anyOf = [...anyOf, { type: "null" }];
  else Object.assign(schema, { type: [type, "null"].flat() });
}
