import { z } from "zod";
import { suggest } from "../wording.js";
import { keywords } from "./describing.js";

// The message of each schema is its remedy; validate.ts words the cause.

export const DECIMAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

/** A number that passes `limit`. One in quotes is the same number. */
export function number(
  remedy: string,
  limit: (schema: z.ZodNumber) => z.ZodNumber = (schema) => schema,
): z.ZodType<number> {
  return z.preprocess(
    (value) => (typeof value === "string" && DECIMAL.test(value) ? Number(value) : value),
    limit(z.number({ error: remedy })),
  );
}

export function positive(what: string): z.ZodType<number> {
  return number(`Give ${what} as a number above 0`, (schema) => schema.positive());
}

/** Text, which YAML may have taken for a number. */
export function text(remedy: string): z.ZodType<string> {
  const schema = z.preprocess(
    (value) => (typeof value === "number" ? String(value) : value),
    z.string({ error: remedy }).min(1),
  );
  keywords.add(schema, { title: "text", type: ["string", "number"] });
  return schema;
}

export const flag = z.boolean({ error: "Give true or false" });

export function pair(entry: z.ZodType<number>, example: string): z.ZodType<[number, number]> {
  // The length is checked first, or a short list would be reported as a missing entry.
  const list = z.array(z.unknown(), { error: `Give two numbers, like ${example}` }).length(2);
  return list.pipe(z.tuple([entry, entry]));
}

export function choice<const Name extends string>(names: readonly Name[]): z.ZodType<Name> {
  return z.enum(names, { error: ({ input }) => suggest(String(input), names, "choices") });
}

/** A set of keys that allows no others. */
export function keys<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const known = Object.keys(shape).filter((key) => !key.startsWith("$"));
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? suggest(issue.keys[0] ?? "", known, "keys here")
        : `Give its keys, like { ${known[0]}: ... }. They are: ${known.join(", ")}`,
  });
}

/** Entries under names that the user chooses. */
export function named<Entry>(entry: z.ZodType<Entry>, remedy: string): z.ZodType<Record<string, Entry>> {
  return z.record(z.string(), entry, { error: remedy });
}
