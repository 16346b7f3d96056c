import type { EquationsKind } from "@shoal/dg";
import type { z } from "zod";
import type { CaseError, KeyPath } from "../case-error.js";
import { type CaseSpec, caseSchemas, equationsKey } from "../schema/case.js";
import { CASE_VERSION } from "../schema/run.js";
import { shorten } from "../wording.js";
import type { CaseSource } from "./case-source.js";
import { equationsWith } from "./foreign-keys.js";
import { keysOf, type Tree, toPlain } from "./tree.js";
import { QUOTE_FORMULAS } from "./yaml-text.js";

type Issue = z.core.$ZodIssue;

export function validateCase(source: CaseSource): CaseSpec {
  // First, since a newer file's other keys would only mislead.
  const version = Number(source.at(["version"]));
  if (version > CASE_VERSION) {
    throw source.error(
      ["version"],
      `the case has version ${version}, which is newer than version ${CASE_VERSION} that this Shoal reads`,
      "Update Shoal to a release that reads it",
    );
  }
  return validate<CaseSpec>(source, [], caseSchemas[equationsOf(source)]);
}

function equationsOf(source: CaseSource): EquationsKind {
  return validate(source, ["equations"], equationsKey);
}

/** The entries of a section whose keys are the user's own names, in the file's order. */
export function namedEntries<Value>(
  source: CaseSource,
  path: KeyPath,
  schema: z.ZodType<Value>,
): Map<string, Value> {
  return new Map(keysOf(source.at(path)).map((name) => [name, validate(source, [...path, name], schema)]));
}

function validate<Value>(source: CaseSource, path: KeyPath, schema: z.ZodType<Value>): Value {
  const result = schema.safeParse(toPlain(source.at(path)));
  if (result.success) return result.data;
  const issues = result.error.issues.flatMap(intendedBranch);
  // A misspelt key also shows as a missing one, and the misspelling is the cause.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  if (!issue) throw result.error;
  throw explain(source, [...path, ...(issue.path as KeyPath)], issue);
}

/** Of the forms that a value may take, the issues of the one that the user evidently meant. */
function intendedBranch(issue: Issue): Issue[] {
  if (issue.code !== "invalid_union") return [issue];
  const [meant] = issue.errors
    .filter((branch) => branch.some(liesWithin))
    .sort((one, other) => misfit(one) - misfit(other));
  if (meant) {
    return meant.flatMap((inner) => intendedBranch({ ...inner, path: [...issue.path, ...inner.path] }));
  }
  const guess = /^Did you mean "[^"]*"\? /.exec(issue.errors[0]?.[0]?.message ?? "")?.[0] ?? "";
  return [{ ...issue, message: guess + issue.message }];
}

/** Whether the value has the form, and a part of it is at fault. A list of numbers is not a faulty list of sections. */
function liesWithin(issue: Issue): boolean {
  const isNoSection = issue.code === "invalid_type" && issue.expected === "object";
  if (isNoSection && typeof issue.path.at(-1) === "number") return false;
  return issue.code === "unrecognized_keys" || issue.path.length > 0;
}

/** A form is the less likely the more keys it does not know, and then the less deep its faults lie. */
function misfit(branch: readonly Issue[]): number {
  const strays = branch.flatMap((issue) =>
    issue.code === "unrecognized_keys" && issue.path.length === 0 ? issue.keys : [],
  );
  const depth = Math.min(...branch.flatMap(intendedBranch).map(({ path }) => path.length));
  return 100 * strays.length - depth;
}

function explain(source: CaseSource, path: KeyPath, issue: Issue): CaseError {
  if (issue.code === "unrecognized_keys") {
    const key = issue.keys[0] ?? "";
    const kinds = equationsWith([...path, key]);
    const owners = kinds.join(" or ");
    if (owners && !kinds.includes(equationsOf(source))) {
      const problem = `${show(key)} is a key of equations: ${owners}, but this case has equations: ${equationsOf(source)}`;
      return source.error([...path, key], problem, `Remove it, or change equations. ${issue.message}`);
    }
    return source.error([...path, key], `unknown key ${show(key)}`, strayKeyRemedy(key) ?? issue.message);
  }
  const value = source.at(path);
  const hasDecimalComma = typeof value === "string" && /^-?\d+,\d+$/.test(value);
  return source.error(
    path,
    cause(value, issue),
    hasDecimalComma ? "Write numbers with a decimal point and no separators, like 2.5" : issue.message,
  );
}

/** YAML makes keys out of the pieces of some values that were not meant to be split. */
function strayKeyRemedy(key: string): string | undefined {
  if (/[?()]/.test(key)) return `YAML has split a formula at a comma or colon. ${QUOTE_FORMULAS}`;
  if (/^\d+$/.test(key)) return "If this is part of a number, write it with a decimal point, like 2.5";
  if (/^\w+[:=]/.test(key)) return 'Write "key: value", with a colon and a space';
  if (/[^\S ]/.test(key)) return "Replace the no-break space or tab in it with ordinary spaces";
  return undefined;
}

function cause(value: Tree | undefined, issue: Issue): string {
  if (value === undefined) return "this key is missing";
  if (value === null) return "no value is given";
  if (typeof value === "number" && !Number.isFinite(value)) return `${value} is not a finite number`;
  if (typeof value === "number" && issue.code === "too_small") return `${value} is too small`;
  if (typeof value === "number" && issue.code === "too_big") return `${value} is too large`;
  if (issue.code === "invalid_type" && issue.expected === "number") return `${show(value)} is not a number`;
  if (issue.code === "invalid_type" && issue.expected === "int") return `${value} is not a whole number`;
  return `${show(value)} is not a valid value here`;
}

function show(value: Tree): string {
  return shorten(JSON.stringify(toPlain(value)));
}
