import type { KeyPath } from "../case-error.js";

/** A case before validation. Maps keep the file's order for names like `7`, and may hold `__proto__`. */
export type Tree = string | number | boolean | null | Tree[] | Map<string, Tree>;

export function subtree(tree: Tree | undefined, path: KeyPath): Tree | undefined {
  return path.reduce<Tree | undefined>((node, step) => {
    if (node instanceof Map) return node.get(String(step));
    return Array.isArray(node) ? node[Number(step)] : undefined;
  }, tree);
}

export function keysOf(tree: Tree | undefined): string[] {
  return tree instanceof Map ? [...tree.keys()] : [];
}

/** The same value with objects in place of maps, as the schema wants it. */
export function toPlain(tree: Tree | undefined): unknown {
  if (Array.isArray(tree)) return tree.map(toPlain);
  if (tree instanceof Map) return Object.fromEntries([...tree].map(([key, value]) => [key, toPlain(value)]));
  return tree;
}

/** The entries of a key that holds one or a list of them, each with its path. */
export function entriesOf<Entry>(path: KeyPath, given: Entry | Entry[]): [KeyPath, Entry][] {
  return Array.isArray(given) ? given.map((entry, index) => [[...path, index], entry]) : [[path, given]];
}
