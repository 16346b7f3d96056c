import { caseJsonSchema } from "@shoal/case/schema";
import { Ajv } from "ajv";
import { parse } from "yaml";
import { formsOf, type Schema, schemasByEquations } from "./schema-walk.js";

const root = caseJsonSchema() as Schema;
const cases = [...schemasByEquations(root).values()];
const ajv = new Ajv({ strict: false });

const MENTION = /^([a-z]\w*)((?:\.\w+)*)(?:: (.+))?$/i;
const FILE_ENDING = /^\.(yaml|json|csv|ts|js|md|tif|png|nc|msh)$/;

/** Whether inline code such as `time.end` or `rain: 5` speaks of a case's key. A lone word could be anything. */
export function isKeyMention(text: string): boolean {
  const [, head = "", rest = "", value] = MENTION.exec(text) ?? [];
  const isKey = cases.some(({ properties = {} }) => Object.hasOwn(properties, head));
  return isKey && !FILE_ENDING.test(rest) && (rest !== "" || value !== undefined);
}

/** Throws unless some equations have the key, and take the value if there is one. */
export function checkKeyMention(text: string): undefined {
  const [, head, rest, value] = MENTION.exec(text) ?? [];
  const schemas = `${head}${rest}`.split(".").reduce(childrenOf, cases);
  if (schemas.length === 0) throw new Error("A case has no such key.");
  if (value === undefined) return;
  const { definitions } = root;
  if (!schemas.some((schema) => ajv.validate({ ...schema, definitions }, parse(value))))
    throw new Error(`The key does not take this value: ${ajv.errorsText()}.`);
}

function childrenOf(parents: readonly Schema[], key: string): Schema[] {
  return parents
    .flatMap((parent) => formsOf(parent, root))
    .flatMap(({ properties = {}, additionalProperties }) => properties[key] ?? (additionalProperties || []));
}
