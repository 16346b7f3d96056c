/** The part of JSON Schema that the case file's uses. */
export interface Schema {
  readonly $ref?: string;
  readonly title?: string;
  readonly description?: string;
  readonly type?: string | readonly string[];
  readonly const?: string;
  readonly enum?: readonly string[];
  readonly allOf?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly if?: Schema;
  readonly then?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: Schema | false;
  readonly items?: Schema | Schema[];
  readonly definitions?: Readonly<Record<string, Schema>>;
}

export function schemasByEquations({ allOf = [] }: Schema): Map<string, Schema> {
  return new Map(allOf.map((branch) => [branch.if?.properties?.equations.const ?? "", branch.then ?? {}]));
}

export function definitionOf({ $ref, allOf }: Schema, { definitions }: Schema): Schema | undefined {
  return definitions?.[($ref ?? allOf?.[0].$ref)?.split("/").at(-1) ?? ""];
}

/** The alternatives of a union. References are followed only if there is a `root`. */
export function formsOf(schema: Schema, root?: Schema): Schema[] {
  const defined = root && definitionOf(schema, root);
  if (defined) return formsOf(defined, root);
  return schema.anyOf?.flatMap((form) => formsOf(form, root)) ?? [schema];
}
