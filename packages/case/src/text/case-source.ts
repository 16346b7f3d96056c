import { decodeText } from "@shoal/io/internal";
import { atPlace, CaseError, type CasePlace, type KeyPath, keyName } from "../case-error.js";
import { applyOverride, type Override, parseOverride } from "./overrides.js";
import { subtree, type Tree } from "./tree.js";
import { parseYaml, type YamlText } from "./yaml-text.js";

const MAX_CASE_BYTES = 1 << 20;

/** A case file with its overrides applied, which remembers where each value was written. */
export class CaseSource {
  readonly written: { readonly name: string; readonly text: string; readonly overrides: readonly string[] };
  readonly #name: string;
  readonly #text: YamlText;
  readonly #overrides: readonly Override[];
  readonly #tree: Tree;

  constructor(name: string, bytes: Uint8Array, assignments: readonly string[]) {
    this.#name = name;
    this.written = { name, text: caseText(name, bytes), overrides: assignments };
    this.#text = parseYaml(this.written.text, (position) => ({ file: name, ...position }));
    if (!(this.#text.tree instanceof Map)) {
      throw new CaseError(
        { file: name, line: 1, column: 1 },
        this.#text.tree === null ? "the file is empty" : "the file is not a case, as it has no keys",
        'A case is YAML or JSON with at least the keys "mesh" and "time"',
      );
    }
    this.#overrides = assignments.map(parseOverride);
    this.#tree = this.#overrides.reduce<Tree>(applyOverride, this.#text.tree);
  }

  at(path: KeyPath): Tree | undefined {
    return subtree(this.#tree, path);
  }

  error(path: KeyPath, problem: string, remedy: string): CaseError {
    return new CaseError(this.#placeOf(path), problem, remedy);
  }

  remark(path: KeyPath, text: string): string {
    return atPlace(this.#placeOf(path), text);
  }

  /** The flag or line that gave the key; for a missing key, the one that gave its nearest parent. */
  #placeOf(path: KeyPath): CasePlace {
    const key = keyName(path) || undefined;
    for (let length = path.length; length > 0; length--) {
      const part = path.slice(0, length).map(String);
      const position = this.#text.positionOf(part);
      const override = this.#overrides.findLast(
        (override) => startsWith(part, override.path) || (!position && startsWith(override.path, part)),
      );
      if (override) return { file: override.flag, key };
      if (position) return { file: this.#name, ...position, key };
    }
    return { file: this.#name, key };
  }
}

function startsWith(path: readonly string[], start: readonly string[]): boolean {
  return start.every((step, index) => step === path[index]);
}

function caseText(name: string, bytes: Uint8Array): string {
  if (bytes.length > MAX_CASE_BYTES) {
    throw new CaseError(
      { file: name },
      "the file is larger than the 1 MiB that a case may have",
      "Give the YAML or JSON case here, and name data files inside it with { file: ... }",
    );
  }
  const text = decodeText(bytes);
  const foreign = text.split("\n").findIndex((line) => /^\s*(\/\/|\/\*|```)/.test(line));
  if (foreign >= 0) {
    throw new CaseError(
      { file: name, line: foreign + 1, column: 1 },
      "this line is a comment or code fence from another language",
      "Remove it, or start it with #",
    );
  }
  return text;
}
