import { quoted } from "../format-error.js";
import { cutNumberError, looksCut, NUMBERS_TO_COMPARE } from "../text/cut-number.js";
import { decodeText } from "../text/decode.js";
import type { WordScanner } from "../text/word-scanner.js";
import { Column } from "./column.js";
import { Draft, SHAPES, type Shape } from "./draft.js";
import { LineReader } from "./line-reader.js";
import { counted, Source } from "./source.js";

/** SMS lists nodes as they come around an element. `slots` gives each one's place in Gmsh's order. */
const ELEMENTS = new Map<string, { shape: Shape; slots: number[] }>([
  ["E3T", { shape: SHAPES.triangle3, slots: [0, 1, 2] }],
  ["E6T", { shape: SHAPES.triangle6, slots: [0, 3, 1, 4, 2, 5] }],
  ["E4Q", { shape: SHAPES.quad4, slots: [0, 1, 2, 3] }],
  ["E8Q", { shape: SHAPES.quad8, slots: [0, 4, 1, 5, 2, 6, 3, 7] }],
  ["E9Q", { shape: SHAPES.quad9, slots: [0, 4, 1, 5, 2, 6, 3, 7, 8] }],
]);

const WITHOUT_DATA = /^(MESH2D|MESHNAME|NUM_MATERIALS_PER_ELEM|NO_MOVE_EQ9_CENTER_NODE|#.*)$/;
const MOST_COLUMNS = 16;
const MOST_CARDS_NAMED = 12;
/** SMS prints nine digits. */
const ROUNDING = 1e-8;

export function looksLikeSms(bytes: Uint8Array): boolean {
  const head = decodeText(bytes.subarray(0, 4096));
  // The title of a fort.14 may start with the same word, but no card follows it.
  return /^[ \t]*MESH2D\b/im.test(head) && !/^.*\n\s*\d/.test(head);
}

export function readSms(bytes: Uint8Array, file: string): Draft {
  return new SmsReader(bytes, new Draft(new Source(file))).read();
}

/** Decoding is slow, and nearly every card has two or three letters. */
function cardAt(words: WordScanner): string {
  const { bytes, start, end } = words;
  if (end - start > 3) return words.word();
  let card = "";
  for (let at = start; at < end; at++) card += String.fromCharCode(bytes[at]);
  return card;
}

class SmsReader {
  private readonly lines: LineReader;
  private readonly bed = new Column();
  private readonly nodes: number[] = [];
  /** The numbers after each element's material. */
  private readonly columns: Column[] = [];
  private readonly materialNames = new Map<number, string>();
  private readonly strings = new Map<string, number[][]>();
  private readonly ignored = new Set<string>();
  private openString: number[] = [];
  private stringCount = 0;
  private lineElements = 0;
  private lastWidth = 0;

  constructor(
    bytes: Uint8Array,
    private readonly draft: Draft,
  ) {
    this.lines = new LineReader(bytes, draft.source);
  }

  read(): Draft {
    const { lines, draft } = this;
    while (lines.next()) this.readCard();
    if (this.openString.length > 0)
      throw lines.error(
        "the last node string has no end",
        "Give its last node a minus sign, or copy the file again.",
      );
    draft.rounding = ROUNDING;
    draft.values.bed = this.bed.values();
    for (const region of draft.regions.values())
      region.name = this.materialNames.get(region.number) || region.name;
    for (const [k, column] of this.columns.entries())
      draft.elementVariables.set(`column${k + 2}`, column.values());
    if (this.columns.length > 0) {
      const names = [...draft.elementVariables.keys()].join(", ");
      draft.notes.push(
        `Elements have numbers after their material, which are kept as ${names} but not interpreted. BASEMENT 3 stores the bed in column2.`,
      );
    }
    if (this.lineElements > 0)
      draft.notes.push(`Ignored ${counted(this.lineElements, "line element")} (E2L, E3L).`);
    if (this.ignored.size > 0)
      draft.notes.push(`Ignored cards such as ${[...this.ignored].map(quoted).join(", ")}.`);
    return draft;
  }

  private readCard(): void {
    const { lines } = this;
    const word = cardAt(lines.words);
    const card = word.toUpperCase();
    lines.skip();
    const element = ELEMENTS.get(card);
    if (element) this.readElement(element.shape, element.slots);
    else if (card === "ND") this.readNode();
    else if (card === "NS") this.readString();
    else if (card === "MAT" && lines.hasNumber()) this.readMaterialName();
    else if (card === "E2L" || card === "E3L") this.lineElements++;
    else if (/^E\d/.test(card) || (lines.endsAbruptly && /^[EN]$/.test(card))) {
      throw lines.error(`${quoted(word)} is not a known kind of element`, "Use E3T, E6T, E4Q, E8Q or E9Q.");
    } else if (!WITHOUT_DATA.test(card) && this.ignored.size < MOST_CARDS_NAMED) this.ignored.add(word);
  }

  private readNode(): void {
    const { lines, draft } = this;
    draft.addNode(lines.line, lines.natural("a node's number"), lines.number("x"), lines.number("y"));
    this.bed.push(lines.number("the elevation"));
    if (!lines.endsAbruptly) return;
    const tail = decodeText(lines.bytes.subarray(-100 * NUMBERS_TO_COMPARE)).split("\n");
    const elevations = tail
      .map((line) => line.trim().split(/\s+/))
      .filter(([card]) => card === "ND")
      .map((words) => words[4]);
    const last = lines.words.word();
    if (looksCut(last, elevations.slice(0, -1))) throw cutNumberError(draft.source.file, lines.line, last);
  }

  private readElement(shape: Shape, slots: readonly number[]): void {
    const { lines, draft, nodes, columns } = this;
    const number = lines.natural("an element's number");
    for (const slot of slots) nodes[slot] = lines.natural("a node of the element");
    const element = draft.addElement(lines.line, number, shape, nodes);
    const hasMaterial = lines.hasWord() && (lines.hasNumber() || !/^[#!]/.test(lines.words.word()));
    if (hasMaterial) draft.addToRegion(element, "material", lines.integer("the material"));
    const further = lines.numbers(MOST_COLUMNS);
    const width = Number(hasMaterial) + further.length;
    if (lines.endsAbruptly && width < this.lastWidth)
      throw lines.error(`the file ends in the middle of element ${number}`);
    this.lastWidth = width;
    while (columns.length < further.length) columns.push(new Column());
    columns.forEach((column, k) => {
      while (column.length < element) column.push(NaN);
      column.push(further[k] ?? NaN);
    });
  }

  private readMaterialName(): void {
    const { lines, materialNames } = this;
    materialNames.set(lines.integer("the material"), lines.name());
    lines.source.checkLimit(lines.line, materialNames.size, "groups");
  }

  /** A string runs over several cards up to a negative node. Its number, its name or both may follow. */
  private readString(): void {
    const { lines, strings } = this;
    while (lines.hasWord()) {
      const node = lines.integer("a node of the string");
      lines.source.checkLimit(lines.line, this.openString.push(Math.abs(node)), "nodes");
      if (node >= 0) continue;
      this.stringCount++;
      const [number = this.stringCount] = lines.numbers(1);
      const name = lines.name().replace(/^#.*/, "") || `string${number}`;
      const chains = strings.get(name) ?? [];
      if (chains.length === 0) this.draft.addLine({ name, place: lines.line, chains });
      chains.push(this.openString);
      strings.set(name, chains);
      this.openString = [];
      return;
    }
  }
}
