import { CaseError } from "../case-error.js";
import { shorten } from "../wording.js";
import type { Tree } from "./tree.js";
import { parseYaml } from "./yaml-text.js";

export interface Override {
  /** As the user typed it, for errors. */
  readonly flag: string;
  readonly path: readonly string[];
  /** Null removes the key. */
  readonly value: Tree;
}

/** Reads `key.path=value`. An entry of a list is `cells.0` or `cells[0]`. */
export function parseOverride(assignment: string): Override {
  const flag = `--set ${shorten(assignment)}`;
  const [, key = "", text = ""] = /^([^=]*)=(.*)$/s.exec(assignment) ?? [];
  const path = key
    .trim()
    .replace(/\[(\d+)\]/g, ".$1")
    .split(".");
  if (path.includes("") || text.trim() === "") {
    throw new CaseError(
      { file: flag },
      "this is not of the form key.path=value",
      "Write it like --set scheme.degree=3; the value null removes a key",
    );
  }
  // The shell has taken the quotes off, and YAML would read `c ? a : b` as a key and its value.
  const isConditional = /^[^"'[{]*\?.*:/s.test(text);
  return { flag, path, value: isConditional ? text : parseYaml(text, () => ({ file: flag })).tree };
}

/** Copies what it changes, since aliases may share a value among several keys. */
export function applyOverride(tree: Tree, { flag, path, value }: Override): Tree {
  const [step, ...rest] = path;
  if (step === undefined) return value;
  const changed = (child: Tree | undefined): Tree =>
    applyOverride(child ?? null, { flag, path: rest, value });

  if (Array.isArray(tree)) {
    if (!/^\d+$/.test(step) || Number(step) >= tree.length) {
      throw new CaseError(
        { file: flag },
        `the list has no entry "${step}"`,
        `Its ${tree.length} entries count from 0; or set the whole list, like [1, 2]`,
      );
    }
    return tree.with(Number(step), changed(tree[Number(step)]));
  }
  const copy = new Map(tree instanceof Map ? tree : []);
  if (value === null && !copy.has(step)) {
    throw new CaseError({ file: flag }, `the case has no key "${step}" to remove`, "Check its spelling");
  }
  if (value === null && rest.length === 0) copy.delete(step);
  else copy.set(step, changed(copy.get(step)));
  return copy;
}
