import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type YAMLError,
} from "yaml";
import { CaseError, type CasePlace, type KeyPath } from "../case-error.js";
import { shorten } from "../wording.js";
import type { Tree } from "./tree.js";

const MAX_ALIASES = 1000;
const MAX_NESTING = 32;

export const QUOTE_FORMULAS = 'Put the whole formula in quotes, as in level: "x < 5 ? max(1, y) : 0"';

export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface YamlText {
  readonly tree: Tree;
  /** Where the key or list entry is written, or undefined if the text does not have it. */
  positionOf(path: KeyPath): Position | undefined;
}

/** Reads YAML, of which JSON is a part. `placeOf` says how an error names a position in this text. */
export function parseYaml(text: string, placeOf: (position?: Position) => CasePlace): YamlText {
  const lineCounter = new LineCounter();
  // A closing --- would start a second, empty document.
  const document = parseDocument(text.trimEnd().endsWith("\n---") ? text.trimEnd().slice(0, -3) : text, {
    lineCounter,
    merge: true,
    prettyErrors: false,
    resolveKnownTags: false,
    stringKeys: true,
  });
  const positionAt = (offset: number): Position => {
    const { line, col } = lineCounter.linePos(offset);
    return { line, column: col };
  };

  const fault = document.errors[0] ?? document.warnings[0];
  if (fault) {
    const position = positionAt(fault.pos[0]);
    const line = text.split("\n")[position.line - 1] ?? "";
    throw new CaseError(placeOf(position), ...explainSyntax(fault, line, position.column));
  }
  return {
    tree: toTree(document, (offset) => placeOf(offset === undefined ? undefined : positionAt(offset))),
    positionOf: (path) => {
      const offset = offsetOf(document, path);
      return offset === undefined ? undefined : positionAt(offset);
    },
  };
}

function explainSyntax(fault: YAMLError, line: string, column: number): [problem: string, remedy: string] {
  if (fault.code === "DUPLICATE_KEY") {
    const key = /^["']?([^"':]*)/.exec(line.slice(column - 1))?.[1] ?? "";
    return [`the key "${shorten(key)}" is given twice (a duplicate)`, "Keep one of the two, or merge them"];
  }
  if (fault.code === "TAB_AS_INDENT" || (fault.code === "BAD_INDENT" && /^ *\t/.test(line))) {
    return ["the line is indented with a tab, which YAML forbids", "Indent with spaces"];
  }
  if (line.includes("\u00a0")) {
    return ["the line has a no-break space, as text pasted from a web page may", "Retype its spaces"];
  }
  if (fault.code === "MULTIPLE_DOCS") {
    return ["a second YAML document starts here", "Keep one case in a file, and remove this --- line"];
  }
  if (/\?.*:/.test(line.replace(/"[^"]*"|'[^']*'|#.*/g, ""))) {
    return ['YAML takes the ":" of this formula for the start of a value', QUOTE_FORMULAS];
  }
  if (fault.code === "BAD_DQ_ESCAPE") {
    return ["a backslash in double quotes starts an escape", "Write paths with /, or in single quotes"];
  }
  return [
    `this is not valid YAML or JSON (${shorten(fault.message.split("\n")[0] ?? "")})`,
    "Check the indentation, brackets, commas and quotes on this line and the one before; " +
      'text that holds ": " needs quotes',
  ];
}

function toTree(document: Document, placeAt: (offset?: number) => CasePlace): Tree {
  let firstAlias: number | undefined;
  visit(document, (_key, node, ancestors) => {
    if (!isNode(node)) return;
    const refuse = (problem: string, remedy: string): never => {
      throw new CaseError(placeAt(node.range?.[0]), problem, remedy);
    };
    if (ancestors.length > MAX_NESTING) refuse("values are nested too deeply", "Check the brackets");
    if (!isAlias(node)) return;
    firstAlias ??= node.range?.[0];
    const target = node.resolve(document);
    if (!target) refuse(`no anchor &${node.source} comes before this alias`, "Add it, or quote the text");
    else if (ancestors.includes(target)) refuse("this alias contains itself", "Write the value out");
  });
  try {
    return document.toJS({ mapAsMap: true, maxAliasCount: MAX_ALIASES });
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new CaseError(
      placeAt(firstAlias),
      `the aliases cannot be expanded (${cause})`,
      "Write the values out",
    );
  }
}

function offsetOf(document: Document, path: KeyPath): number | undefined {
  let node: unknown = document.contents;
  let label = node;
  for (const step of path) {
    if (isAlias(node)) node = node.resolve(document);
    if (isMap(node)) {
      const pair = node.items.find(({ key }) => isScalar(key) && key.value === String(step));
      [label, node] = [pair?.key, pair?.value];
    } else {
      node = isSeq(node) ? node.items[Number(step)] : undefined;
      label = node;
    }
  }
  return isNode(label) ? label.range?.[0] : undefined;
}
