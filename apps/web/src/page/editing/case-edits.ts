import { isMap, isNode, isScalar, type Node, type Pair, parseDocument, type YAMLMap } from "yaml";

// Changes one key of a case, and leaves every other character as the user wrote it.

export type KeyPath = readonly string[];
export type Value = number | string | readonly Value[] | { readonly [key: string]: Value };

const parsed = (text: string) => parseDocument(text, { merge: true, stringKeys: true, logLevel: "silent" });

/** Looks keys up in a case. Text that is not YAML has none. */
export function readerOf(text: string): (...path: KeyPath) => unknown {
  let tree: unknown;
  try {
    const document = parsed(text);
    tree = document.errors.length > 0 ? undefined : document.toJS();
  } catch {
    // Aliases that cannot be expanded. The solver's check says so.
  }
  const step = (node: unknown, key: string): unknown =>
    node instanceof Object && Object.hasOwn(node, key) ? (node as Record<string, unknown>)[key] : undefined;
  return (...path) => path.reduce(step, tree) ?? undefined;
}

/** Without a value, it removes the key, and any section that this leaves empty. */
export function withValue(text: string, path: KeyPath, value?: Value): string {
  const { contents, errors } = parsed(text);
  if (errors.length > 0 || !isMap(contents))
    throw new Error("The case file has an error.\nCorrect it under Case file, and try again.");
  const changed = edited(text, contents, path, value, /^\s*\{\s*"/.test(text));
  const read = readerOf(changed);
  if (read() && JSON.stringify(read(...path)) === JSON.stringify(value)) return changed;
  throw new Error(
    `${path.join(".")} is written in a way that the page cannot change.\nEdit it under Case file.`,
  );
}

function edited(
  text: string,
  map: YAMLMap,
  [key, ...rest]: KeyPath,
  value: Value | undefined,
  isJson: boolean,
): string {
  const pair = map.items.find((item) => isScalar(item.key) && item.key.value === key);
  const inner = pair?.value;
  if (isMap(inner) && rest.length > 0 && !(value === undefined && holdsOnly(inner, rest)))
    return edited(text, inner, rest, value, isJson);
  if (value === undefined) return pair && holdsOnly(inner, rest) ? removed(text, map, pair) : text;
  const nested = rest.reduceRight<Value>((held, name) => ({ [name]: held }), value);
  const entry = `${written(key, isJson)}: ${written(nested, isJson)}`;
  if (!pair) return appended(text, map, entry);
  // An alias would lose the keys that it stands for.
  if (rest.length > 0 && inner && !(isScalar(inner) && inner.value === null)) return text;
  return text.slice(0, startOf(pair)) + entry + text.slice(endOf(text, pair));
}

function holdsOnly(node: unknown, [key, ...rest]: KeyPath): boolean {
  if (key === undefined) return true;
  return isMap(node) && node.items.length === 1 && node.has(key) && holdsOnly(node.items[0].value, rest);
}

function startOf({ key }: Pair): number {
  return (key as Node).range?.[0] ?? 0;
}

function endOf(text: string, { key, value }: Pair): number {
  const end = (isNode(value) ? value : (key as Node)).range?.[1];
  return text.slice(0, end).trimEnd().length;
}

const lineStart = (text: string, at: number): number => text.slice(0, at).lastIndexOf("\n") + 1;
const lineEnd = (text: string, at: number): number => `${text}\n`.indexOf("\n", at);

function appended(text: string, map: YAMLMap, entry: string): string {
  const inserted = (at: number, piece: string): string => text.slice(0, at) + piece + text.slice(at);
  const last = map.items.at(-1);
  if (!last) return inserted((map.range?.[0] ?? 0) + 1, ` ${entry} `);
  if (map.flow) return inserted(endOf(text, last), `, ${entry}`);
  const indent = " ".repeat(startOf(last) - lineStart(text, startOf(last)));
  return inserted(lineEnd(text, endOf(text, last)), `\n${indent}${entry}`);
}

function removed(text: string, { items, flow }: YAMLMap, pair: Pair): string {
  const without = (from: number, to: number): string => text.slice(0, from) + text.slice(to);
  if (!flow) return without(lineStart(text, startOf(pair)), lineEnd(text, endOf(text, pair)) + 1);
  const [before, after] = [-1, 1].map((step) => items[items.indexOf(pair) + step]);
  if (after) return without(startOf(pair), startOf(after));
  return without(before ? endOf(text, before) : startOf(pair), endOf(text, pair));
}

function written(value: Value, isJson: boolean): string {
  if (typeof value !== "object") {
    const isPlain = !isJson && /^(?!(true|false|null)$)[a-z]\w*$/i.test(String(value));
    return isPlain ? String(value) : JSON.stringify(value);
  }
  if (Array.isArray(value)) return `[${value.map((each) => written(each, isJson)).join(", ")}]`;
  const entries = Object.entries(value).map((entry) => entry.map((part) => written(part, isJson)).join(": "));
  return `{ ${entries.join(", ")} }`;
}
