import { Column } from "./column.js";
import { Draft, SHAPES } from "./draft.js";
import { commasAsBlanks, endOfLine, LineReader } from "./line-reader.js";
import type { BoundaryKind } from "./mesh-file.js";
import { counted, Source } from "./source.js";

interface Segment {
  readonly prefix: string;
  readonly kind: BoundaryKind;
  /** Values of IBTYPE. */
  readonly types: readonly number[];
  /** Each line also has the node on the other side of a barrier. */
  readonly paired?: boolean;
  readonly ignored?: string;
}

const SEGMENTS: readonly Segment[] = [
  { prefix: "land", kind: "wall", types: [0, 20] },
  { prefix: "land", kind: "wall", types: [10], ignored: "The no-slip condition" },
  { prefix: "island", kind: "wall", types: [1, 21] },
  { prefix: "island", kind: "wall", types: [11], ignored: "The no-slip condition" },
  { prefix: "flux", kind: "discharge", types: [2, 12, 22, 32, 52, 102, 112, 122, 152] },
  { prefix: "radiation", kind: "open", types: [30, 40, 41] },
  { prefix: "barrier", kind: "weir", types: [3, 13, 23], ignored: "Flow over the weir" },
  { prefix: "barrier", kind: "weir", types: [4, 24, 64], paired: true, ignored: "Flow over the weir" },
  {
    prefix: "barrier",
    kind: "weir",
    types: [5, 25],
    paired: true,
    ignored: "Flow over the weir and through the culverts",
  },
];

const PERIODIC = 94;
const SHORTEST_LINE = "1 0 0 0\n".length;

/** fort.14 has no signature: a title, a line with two counts, and then the first node. */
export function looksLikeAdcirc(bytes: Uint8Array): boolean {
  const lines = new LineReader(commasAsBlanks(bytes.subarray(0, 8192)), new Source(""));
  lines.skipTitles(1);
  const counts = lines.next() ? lines.numbers(3) : [];
  return counts.length === 2 && counts.every(Number.isInteger) && lines.next() && lines.hasNumber();
}

export function readAdcirc(bytes: Uint8Array, file: string): Draft {
  const draft = new Draft(new Source(file));
  const lines = new LineReader(commasAsBlanks(bytes), draft.source);
  lines.skipTitles(1);
  const elements = lines.expect("the counts").natural("the number of elements");
  const nodes = lines.natural("the number of nodes");
  draft.source.checkRoom(lines.line, elements + nodes, "nodes and elements", bytes.length / SHORTEST_LINE);
  draft.source.checkLimit(lines.line, elements, "elements");
  draft.source.checkLimit(lines.line, nodes, "nodes");
  readNodes(lines, draft, nodes, bytes);
  readElements(lines, draft, elements);
  const mayBeCut = lines.endsAbruptly;
  if (lines.next()) {
    readOpenSegments(lines, draft);
    readLandSegments(lines, draft);
    if (lines.next() && lines.hasNumber())
      draft.notes.push(`Line ${lines.line} and those after it follow the last boundary, and are ignored.`);
  } else if (mayBeCut) {
    const remedy = "Export or copy it again. If it is whole, add a line end after the last element.";
    throw lines.error("the file has no boundaries, and may end in the middle of a number", remedy);
  } else draft.notes.push("The file ends after its elements, and lists no boundaries.");
  return draft;
}

function readNodes(lines: LineReader, draft: Draft, count: number, original: Uint8Array): void {
  const bed = new Column();
  for (let node = 0; node < count; node++) {
    const start = lines.expect("the last node").words.start;
    draft.addNode(lines.line, lines.natural("a node's number"), lines.number("x"), lines.number("y"));
    bed.push(0 - lines.number("the depth"));
    if (!lines.hasNumber()) continue;
    const hasCommas = original.subarray(start, endOfLine(original, start)).includes(",".charCodeAt(0));
    const remedy = hasCommas
      ? "Commas separate values in this format: write decimal points."
      : "Check the number of nodes on line 2, and start comments with !.";
    throw lines.error(`node ${draft.nodes.number.at(node)} has more numbers than x, y and depth`, remedy);
  }
  draft.values.bed = bed.values();
}

function readElements(lines: LineReader, draft: Draft, count: number): void {
  const nodes = [0, 0, 0, 0];
  for (let element = 0; element < count; element++) {
    const number = lines.expect("the last element").natural("an element's number");
    const size = lines.natural("an element's number of nodes");
    if (size !== 3 && size !== 4) {
      throw lines.error(
        `element ${number} has ${size} nodes, not 3 or 4`,
        "Check this line, and the counts on line 2.",
      );
    }
    for (let k = 0; k < size; k++) nodes[k] = lines.natural("a node of the element");
    draft.addElement(lines.line, number, size === 3 ? SHAPES.triangle3 : SHAPES.quad4, nodes);
  }
}

function readOpenSegments(lines: LineReader, draft: Draft): void {
  const count = lines.natural("the number of open boundaries (NOPE)");
  if (lines.numbers(4).length === 4) {
    throw lines.error("there are more elements than line 2 announces", "Correct the count on line 2.");
  }
  lines.expect("NETA").natural("the number of open boundary nodes (NETA)");
  for (let segment = 1; segment <= count; segment++) {
    const size = lines.expect(`open boundary ${segment}`).natural("the number of nodes of an open boundary");
    const place = lines.line;
    draft.addLine({
      name: `open${segment}`,
      kind: "level",
      place,
      chains: readChains(lines, size, 1),
      closes: true,
    });
  }
}

function readLandSegments(lines: LineReader, draft: Draft): void {
  const count = lines.expect("the land boundaries").natural("the number of land boundaries (NBOU)");
  // Where there are none, the file may end without NVEL.
  if (count === 0) return void lines.next();
  // Programs differ on whether NVEL counts paired and repeated nodes, so it checks nothing.
  lines.expect("NVEL").natural("the number of land boundary nodes (NVEL)");
  const affected = new Map<string, string[]>();
  for (let segment = 1; segment <= count; segment++) {
    const size = lines.expect(`land boundary ${segment}`).natural("the number of nodes of a land boundary");
    const type = lines.natural("the type of a land boundary (IBTYPE)");
    const known = SEGMENTS.find(({ types }) => types.includes(type));
    if (!known)
      throw lines.error(
        `land boundary ${segment} ${type === PERIODIC ? "is periodic, which is not read" : `has the unknown type ${type}`}`,
        "Use one of ADCIRC's types, such as 20 for a wall.",
      );
    const { prefix, kind, paired, ignored } = known;
    const [name, place] = [`${prefix}${segment}`, lines.line];
    const chains = readChains(lines, size, paired ? 2 : 1);
    draft.addLine({ name, kind, code: String(type), place, chains, closes: prefix === "island" });
    if (ignored && !affected.get(ignored)?.push(name)) affected.set(ignored, [name]);
  }
  for (const [ignored, names] of affected) {
    const shown = `${names.slice(0, 5).join(", ")}${names.length > 5 ? ", …" : ""}`;
    draft.notes.push(`${ignored} is ignored on ${counted(names.length, "segment")}: ${shown}.`);
  }
}

function readChains(lines: LineReader, size: number, sides: number): number[][] {
  lines.source.checkRoom(lines.line, size, "boundary nodes", lines.bytesLeft);
  lines.source.checkLimit(lines.line, size, "nodes");
  const chains = Array.from({ length: sides }, (): number[] => []);
  for (let k = 0; k < size; k++) {
    lines.expect("the last node of a boundary");
    for (const chain of chains) chain.push(lines.natural("a boundary node"));
  }
  return chains;
}
