import { checkFlatList } from "./checks.js";
import { describeEdge, faceEnd, MeshError, type TriangleMesh } from "./mesh.js";
import { elementsOnEdge } from "./neighbours.js";

type Topology = Pick<TriangleMesh, "vertices" | "triangles" | "neighbours">;

/** For each name, its edges as pairs of vertices, in any order and direction. */
export type BoundaryEdges = Readonly<Record<string, ArrayLike<number>>>;

const untaggedName = "boundary";

export function tagBoundaries(
  topology: Topology,
  boundaries: BoundaryEdges,
): Pick<TriangleMesh, "faceBoundary" | "boundaryNames"> {
  const outer = outerFaces(topology);
  const faceBoundary = new Int32Array(topology.triangles.length).fill(-1);
  const boundaryNames = Object.keys(boundaries);
  boundaryNames.forEach((name, index) => {
    const pairs = boundaries[name];
    checkFlatList(`the edges of "${name}"`, pairs, "from0, to0, from1, to1");
    if (pairs.length % 2 !== 0) {
      throw new MeshError(`Boundary "${name}" lists ${pairs.length} vertices. Give two for each edge.`);
    }
    checkVertexNumbers(pairs, topology.vertices, () => `Boundary "${name}"`);
    for (let i = 0; i < pairs.length; i += 2) {
      const face = outer.get(edgeKey(pairs[i], pairs[i + 1]));
      if (face === undefined) throw notOuter(topology, name, pairs[i], pairs[i + 1]);
      if (faceBoundary[face] >= 0 && faceBoundary[face] !== index) {
        const edge = describeEdge(topology.vertices, pairs[i], pairs[i + 1]);
        throw new MeshError(
          `The ${edge} is in both "${boundaryNames[faceBoundary[face]]}" and "${name}". Keep it in one boundary.`,
        );
      }
      faceBoundary[face] = index;
    }
  });
  const untagged = [...outer.values()].filter((face) => faceBoundary[face] < 0);
  if (untagged.length > 0 && !boundaryNames.includes(untaggedName)) boundaryNames.push(untaggedName);
  const untaggedIndex = boundaryNames.indexOf(untaggedName);
  for (const face of untagged) faceBoundary[face] = untaggedIndex;
  return { faceBoundary, boundaryNames };
}

/** Throws unless every entry is the number of a vertex. `owner` names what holds the entry at a position. */
export function checkVertexNumbers(
  numbers: ArrayLike<number>,
  vertices: Float64Array,
  owner: (position: number) => string,
): void {
  const count = vertices.length / 2;
  for (let i = 0; i < numbers.length; i++) {
    const vertex = numbers[i];
    if (!(Number.isInteger(vertex) && vertex >= 0 && vertex < count)) {
      throw new MeshError(
        `${owner(i)} refers to vertex ${vertex}. Use whole numbers from 0 to ${count - 1}.`,
      );
    }
  }
}

function edgeKey(a: number, b: number): string {
  return a < b ? `${a} ${b}` : `${b} ${a}`;
}

function outerFaces({ triangles, neighbours }: Topology): Map<string, number> {
  const faces = new Map<string, number>();
  for (let face = 0; face < neighbours.length; face++) {
    if (neighbours[face] < 0) faces.set(edgeKey(triangles[face], faceEnd(triangles, face)), face);
  }
  return faces;
}

function notOuter({ vertices, triangles }: Topology, name: string, a: number, b: number): MeshError {
  const elements = elementsOnEdge(triangles, a, b);
  const cause = elements.length > 0 ? `lies between elements ${elements.join(" and ")}` : "no element has";
  return new MeshError(
    `Boundary "${name}" lists the ${describeEdge(vertices, a, b)}, which ${cause}. List only outer edges of the mesh.`,
  );
}
