import type { TriangleMesh } from "@shoal/mesh";
import { quoted } from "../format-error.js";
import type { Cells } from "./cells.js";
import type { DraftLine } from "./draft.js";
import { faceEnd, facesOnChains } from "./edges.js";
import type { BuiltMesh, MeshLine } from "./mesh-file.js";
import { counted } from "./source.js";

const UNNAMED = "boundary";

interface Traced extends MeshLine {
  readonly faces: number[];
  /** The outer face from the last vertex to the first, if the line may take it. */
  readonly closing?: number;
}

/** Names the outer faces of a straight mesh after the file's lines, and cuts it along those in `cut`. */
export function nameBoundaries(
  cells: Cells,
  whole: TriangleMesh,
  cut: readonly string[],
  notes: string[],
): Pick<BuiltMesh, "mesh" | "boundaries" | "otherLines"> {
  const lines = traceLines(cells, whole, notes);
  const neighbours = cutAlong(cells, whole, lines, cut);
  const owner = shareOut(lines, neighbours, notes);
  nameTheRest(cells, { ...whole, neighbours }, lines, owner, notes);
  const owned = lines.map((line, index) => line.faces.filter((face) => owner[face] === index));
  const boundaries: MeshLine[] = [];
  const otherLines: MeshLine[] = [];
  const faceBoundary = new Int32Array(owner.length).fill(-1);
  lines.forEach(({ closing: _, ...line }, index) => {
    const inside = line.faces.filter((face) => neighbours[face] >= 0).length;
    if (inside > 0)
      notes.push(
        `${quoted(line.name)} has ${counted(inside, "edge")} inside the mesh, where it is not a boundary.`,
      );
    for (const face of owned[index]) faceBoundary[face] = boundaries.length;
    if (owned[index].length > 0) boundaries.push({ ...line, faces: owned[index] });
    else otherLines.push(line);
  });
  const boundaryNames = boundaries.map(({ name }) => name);
  return { mesh: { ...whole, neighbours, faceBoundary, boundaryNames }, boundaries, otherLines };
}

function traceLines(cells: Cells, mesh: TriangleMesh, notes: string[]): Traced[] {
  const { draft, nodeOf } = cells;
  const numberOf = (vertex: number): number => draft.nodes.number.at(nodeOf[vertex]);
  const chains = draft.lines.map((line) => line.chains.map((chain) => verticesOf(cells, line, chain)));
  const facesOn = facesOnChains(mesh.triangles, nodeOf.length, chains.flat());
  return draft.lines.map(({ name, kind, code, place, closes }, index) => {
    const faces = new Set<number>();
    let strays = chains[index].filter((chain) => chain.length < 2).length;
    for (const chain of chains[index]) {
      for (let k = 1; k < chain.length; k++) {
        const [face] = facesOn(chain[k - 1], chain[k]);
        if (kind && chain[k - 1] !== chain[k] && (face === undefined || mesh.neighbours[face] >= 0)) {
          const problem = `boundary ${quoted(name)} goes from node ${numberOf(chain[k - 1])} to node ${numberOf(chain[k])}, which is not an outer edge of the mesh`;
          throw draft.source.error(place, problem, "List every node along the boundary, in order.");
        }
        if (face !== undefined) faces.add(face);
        else if (chain[k - 1] !== chain[k]) strays++;
      }
    }
    if (strays > 0)
      notes.push(
        `${quoted(name)} has ${counted(strays, "part")} on no edge of the mesh, which cannot be used.`,
      );
    const vertices = chains[index].flat();
    const back = closes ? facesOn(vertices[vertices.length - 1], vertices[0]) : [];
    const closing = back.length === 1 ? back[0] : undefined;
    return { name, kind, code, nodes: vertices.map(numberOf), vertices, faces: [...faces], closing };
  });
}

/** Node strings of quadratic meshes also list the nodes in the middle of edges. */
function verticesOf({ draft, nodeIndex, vertexOf }: Cells, line: DraftLine, chain: number[]): number[] {
  return chain.flatMap((number) => {
    const node = nodeIndex(number);
    if (node >= 0 && vertexOf[node] >= 0) return vertexOf[node];
    if (node >= 0 && !line.kind) return [];
    const cause = node < 0 ? "the file does not define" : "no element uses";
    throw draft.source.error(
      line.place,
      `${quoted(line.name)} lists node ${number}, which ${cause}`,
      "Correct or remove it.",
    );
  });
}

function cutAlong(
  { draft }: Cells,
  mesh: TriangleMesh,
  lines: Traced[],
  names: readonly string[],
): Int32Array {
  const neighbours = mesh.neighbours.slice();
  for (const name of new Set(names)) {
    const line = lines.find((candidate) => candidate.name === name);
    const inside = line?.faces.filter((face) => mesh.neighbours[face] >= 0) ?? [];
    if (!line || inside.length === 0) {
      const remedy = "Name a line that follows interior edges.";
      throw draft.source.error(undefined, `no line called ${quoted(name)} runs through the mesh`, remedy);
    }
    for (const face of inside) {
      neighbours[face] = neighbours[mesh.neighbours[face]] = -1;
      line.faces.push(mesh.neighbours[face]);
    }
  }
  return neighbours;
}

/** The line that each outer face belongs to. The shortest wins, so that "inlet" survives beside "all sides". */
function shareOut(lines: Traced[], neighbours: Int32Array, notes: string[]): Int32Array {
  const owner = new Int32Array(neighbours.length).fill(-1);
  const shortestFirst = [...lines.keys()].sort((a, b) => lines[a].faces.length - lines[b].faces.length);
  for (const index of shortestFirst) {
    const outer = lines[index].faces.filter((face) => neighbours[face] < 0);
    const taken = outer.filter((face) => owner[face] >= 0);
    for (const face of outer) if (owner[face] < 0) owner[face] = index;
    if (taken.length === 0) continue;
    const winner = quoted(lines[owner[taken[0]]].name);
    notes.push(
      `${quoted(lines[index].name)} leaves ${counted(taken.length, "edge")} to other boundaries, such as ${winner}: an edge belongs to the shortest that lists it.`,
    );
  }
  lines.forEach(({ closing, faces }, index) => {
    if (closing === undefined || owner[closing] >= 0) return;
    owner[closing] = index;
    faces.push(closing);
  });
  return owner;
}

function nameTheRest(
  cells: Cells,
  mesh: TriangleMesh,
  lines: Traced[],
  owner: Int32Array,
  notes: string[],
): void {
  const faces: number[] = [];
  for (let face = 0; face < owner.length; face++) {
    if (mesh.neighbours[face] >= 0 || owner[face] >= 0) continue;
    owner[face] = lines.length;
    faces.push(face);
  }
  if (faces.length === 0) return;
  const names = new Set(lines.map(({ name }) => name));
  let name = UNNAMED;
  for (let suffix = 2; names.has(name); suffix++) name = `${UNNAMED}${suffix}`;
  if (lines.length > 0)
    notes.push(`The file gives no name to ${counted(faces.length, "outer edge")}, now called "${name}".`);
  const vertices = [
    ...new Set(faces.flatMap((face) => [mesh.triangles[face], faceEnd(mesh.triangles, face)])),
  ];
  const nodes = vertices.map((vertex) => cells.draft.nodes.number.at(cells.nodeOf[vertex]));
  lines.push({ name, nodes, vertices, faces });
}
