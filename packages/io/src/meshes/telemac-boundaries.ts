import { refuseForeignFormat } from "../text/foreign-format.js";
import type { Draft } from "./draft.js";
import { edgeKey } from "./edges.js";
import { checkFileSize } from "./limits.js";
import { commasAsBlanks, LineReader, textBytes } from "./line-reader.js";
import type { BoundaryKind } from "./mesh-file.js";
import { Source } from "./source.js";

interface Row {
  readonly line: number;
  readonly node: number;
  readonly kind: BoundaryKind;
  readonly code: string;
  /** LIHBOR and LIUBOR: a liquid boundary ends where either changes. */
  readonly type: string;
}

const [INCIDENT, SOLID, FREE, PRESCRIBED, VELOCITY] = [1, 2, 4, 5, 6];
const COLUMNS = 13;
const OTHER_MESH = "Use the boundary file that was made with this mesh.";

/** Adds the boundaries of a .cli file to a Selafin mesh, whose nodes are numbered from 1 without gaps. */
export function readTelemacBoundaries(
  bytes: Uint8Array,
  file: string,
  draft: Draft,
  connections: Int32Array,
  corners: number,
): void {
  checkFileSize(bytes, file);
  refuseForeignFormat(bytes, file, "a TELEMAC boundary file", "Give the .cli file.");
  const source = new Source(file);
  const rows = readRows(new LineReader(commasAsBlanks(textBytes(bytes)), source), draft);
  const contours = splitContours(rows, outerEdges(rows, draft, connections, corners), source);
  const walls: number[][] = [];
  let liquids = 0;
  for (const contour of fromSouthWest(contours, draft)) {
    for (const { first, nodes } of stretches(contour)) {
      if (first)
        draft.addLine({ name: `liquid${++liquids}`, kind: first.kind, code: first.code, chains: [nodes] });
      else walls.push(nodes);
    }
  }
  if (walls.length > 0) draft.addLine({ name: "wall", kind: "wall", code: "2 2 2", chains: walls });
}

function readRows(lines: LineReader, draft: Draft): Row[] {
  const rows: Row[] = [];
  const count = draft.nodes.number.length;
  const ignored = new Set<string>();
  while (lines.next()) {
    if (lines.bytes[lines.words.start] === "#".charCodeAt(0)) continue;
    const row = lines.numbers(COLUMNS + 1);
    if (row.length !== COLUMNS)
      throw lines.error(
        `the line does not have the ${COLUMNS} numbers of a boundary node`,
        "Correct it, with decimal points, or export the file again.",
      );
    const [h, u, v, depth, speedU, speedV, friction, , , , , node] = row;
    if (!(Number.isInteger(node) && node >= 1 && node <= count))
      throw lines.error(`the mesh has no node ${node}`, OTHER_MESH);
    const [kind, code] = [kindOf(h, u, v), `${h} ${u} ${v}`];
    if (!kind)
      throw lines.error(
        `node ${node} has the unknown boundary type ${code}`,
        "Use TELEMAC's codes, such as 2 2 2, 5 4 4 or 4 5 5.",
      );
    if (kind !== "wall" && (depth || speedU || speedV))
      ignored.add("The levels and velocity profiles in the boundary file are ignored.");
    if (kind === "wall" && (friction || u === 0 || v === 0))
      ignored.add("Friction and no-slip conditions on walls are ignored.");
    if (rows.push({ line: lines.line, node, kind, code, type: `${h} ${u}` }) > 2 * count) {
      throw lines.error("the file lists more nodes than the mesh has", OTHER_MESH);
    }
  }
  if (rows.length === 0) throw lines.source.error(undefined, "the file lists no boundary nodes");
  draft.notes.push(...ignored);
  return rows;
}

function kindOf(h: number, u: number, v: number): BoundaryKind | undefined {
  if (h === SOLID) return "wall";
  if (h === INCIDENT) return "incident wave";
  if (![u, v].every((code) => [0, INCIDENT, SOLID, FREE, PRESCRIBED, VELOCITY].includes(code)))
    return undefined;
  const flow = [u, v].includes(PRESCRIBED) ? "discharge" : [u, v].includes(VELOCITY) ? "velocity" : undefined;
  if (h === PRESCRIBED) return flow ? `level and ${flow}` : "level";
  return h === FREE ? (flow ?? "open") : undefined;
}

/** The edges between listed nodes that only one element has. */
function outerEdges(rows: Row[], draft: Draft, connections: Int32Array, corners: number): Set<number> {
  const listed = new Uint8Array(draft.nodes.number.length + 1);
  for (const { node } of rows) listed[node] = 1;
  const edges = new Set<number>();
  connections.forEach((node, k) => {
    const next = connections[(k + 1) % corners === 0 ? k + 1 - corners : k + 1];
    if (listed[node] && listed[next] && !edges.delete(edgeKey(node, next))) edges.add(edgeKey(node, next));
  });
  return edges;
}

/** The file lists the outline and then each island, with nothing between them. */
function splitContours(rows: Row[], unvisited: Set<number>, source: Source): Row[][] {
  const contours: Row[][] = [];
  let start = 0;
  rows.forEach(({ node, line }, k) => {
    const next = rows.at(k + 1);
    if (next && unvisited.delete(edgeKey(node, next.node))) return;
    if (!unvisited.delete(edgeKey(node, rows[start].node))) {
      const problem = next
        ? `no outer edge of the mesh leads from node ${node} to node ${next.node}`
        : `the file ends at node ${node}, before the outline is closed`;
      throw source.error(line, problem, OTHER_MESH);
    }
    contours.push(rows.slice(start, k + 1));
    start = k + 1;
  });
  return contours;
}

/** TELEMAC counts from the node with the least x + y; among those within 1e-4 of its range, the southernmost. */
function fromSouthWest(contours: Row[][], { nodes }: Draft): Row[][] {
  const y = ({ node }: Row): number => nodes.y.at(node - 1);
  const sum = (row: Row): number => nodes.x.at(row.node - 1) + y(row);
  const most = contours.flat().reduce((most, row) => Math.max(most, sum(row)), -Infinity);
  return contours
    .map((contour) => {
      const least = contour.reduce((least, row) => Math.min(least, sum(row)), Infinity);
      const corner = contour.filter((row) => sum(row) - least <= 1e-4 * (most - least));
      const start = contour.indexOf(corner.reduce((best, row) => (y(row) < y(best) ? row : best)));
      return { least, rows: [...contour.slice(start), ...contour.slice(0, start)] };
    })
    .sort((a, b) => a.least - b.least)
    .map(({ rows }) => rows);
}

/** Runs of edges of one type; `first` is absent for walls. An edge is liquid only if both its nodes are. */
function stretches(contour: Row[]): { first?: Row; nodes: number[] }[] {
  const runs: { first?: Row; nodes: number[] }[] = [];
  contour.forEach((row, k) => {
    const next = contour[(k + 1) % contour.length];
    const first = row.kind === "wall" || next.kind === "wall" ? undefined : row;
    const last = runs.at(-1);
    if (last && last.first?.type === first?.type) last.nodes.push(next.node);
    else runs.push({ first, nodes: [row.node, next.node] });
  });
  const [head, tail] = [runs[0], runs[runs.length - 1]];
  if (head === tail || head.first?.type !== tail.first?.type) return runs;
  return [{ first: tail.first, nodes: tail.nodes.concat(head.nodes.slice(1)) }, ...runs.slice(1, -1)];
}
