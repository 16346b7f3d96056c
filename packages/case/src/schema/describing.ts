import { z } from "zod";

// What is said here of a key is all that the manual's tables and an editor's hints say of it.

/** Keywords of JSON Schema, which are added to those that zod derives. */
interface Keywords {
  readonly id?: string;
  readonly title?: string;
  readonly description?: string;
  readonly type?: readonly string[];
}

export const keywords = z.registry<Keywords>();

/** The schemas that `section` made. */
export const sections = new WeakSet<object>();

interface Facts {
  readonly unit?: string;
  /** What holds without the key, in words. */
  readonly default?: string;
}

export function described<Schema extends z.ZodType>(
  schema: Schema,
  meaning: string,
  facts: Facts = {},
): Schema {
  const paragraphs = [
    meaning,
    facts.unit && `Unit: ${facts.unit}`,
    facts.default && `Default: ${facts.default}`,
  ];
  keywords.add(schema as z.ZodType, { description: paragraphs.filter(Boolean).join("\n\n") });
  return schema;
}

export function required<Schema extends z.ZodType>(schema: Schema, meaning: string, facts?: Facts): Schema {
  return described(schema.clone(), meaning, facts);
}

export function optional<Schema extends z.ZodType>(
  schema: Schema,
  meaning: string,
  facts?: Facts,
): z.ZodOptional<Schema> {
  return described(schema.optional(), meaning, facts);
}

/** A key that may be left out, or left empty as it is when all its lines are commented out. */
export function section<Value>(
  schema: z.ZodType<Value>,
  meaning: string,
  facts?: Facts,
): z.ZodOptional<z.ZodType<Value | undefined>> {
  const made = optional(
    z.preprocess((value) => value ?? undefined, schema.optional()),
    meaning,
    facts,
  );
  sections.add(made);
  return made;
}

/** Gives a kind of value the name by which the manual calls it. One with an `id` is defined once, and has its own table. */
export function kind<Schema extends z.ZodType>(title: string, schema: Schema, id?: string): Schema {
  keywords.add(schema as z.ZodType, id ? { id, title } : { title });
  return schema;
}
