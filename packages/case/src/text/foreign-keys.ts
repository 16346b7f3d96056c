import type { EquationsKind } from "@shoal/dg";
import { z } from "zod";
import type { KeyPath } from "../case-error.js";
import { caseSchemas, equationsKinds } from "../schema/case.js";

type JsonSchema = z.core.JSONSchema._JSONSchema;

/** The equations whose cases may have a key. */
export function equationsWith(path: KeyPath): EquationsKind[] {
  return equationsKinds.filter((kind) => allows(z.toJSONSchema(caseSchemas[kind]), path));
}

function allows(schema: JsonSchema | undefined, path: KeyPath): boolean {
  if (typeof schema !== "object") return false;
  if (path.length === 0) return true;
  const { anyOf, properties = {}, additionalProperties } = schema;
  if (anyOf) return anyOf.some((form) => allows(form, path));
  return allows(
    Object.hasOwn(properties, path[0]) ? properties[path[0]] : additionalProperties,
    path.slice(1),
  );
}
