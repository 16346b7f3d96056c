import { describeEdge, faceElement, faceEnd, MeshError } from "./mesh.js";

/** Pairs the faces of anticlockwise triangles, in time linear in their number whatever the valences. */
export function findNeighbours(vertices: Float64Array, triangles: Int32Array): Int32Array {
  const vertexCount = vertices.length / 2;
  const { head, next } = listFacesByLowerVertex(triangles, vertexCount);
  const neighbours = new Int32Array(triangles.length).fill(-1);
  // The first face met between the current lower vertex and each upper one.
  const firstFace = new Int32Array(vertexCount);
  const metFrom = new Int32Array(vertexCount).fill(-1);
  for (let lower = 0; lower < vertexCount; lower++) {
    for (let face = head[lower]; face >= 0; face = next[face]) {
      const upper = Math.max(triangles[face], faceEnd(triangles, face));
      if (metFrom[upper] !== lower) {
        metFrom[upper] = lower;
        firstFace[upper] = face;
        continue;
      }
      const other = firstFace[upper];
      if (neighbours[other] >= 0 || triangles[other] === triangles[face]) {
        throw conflict(vertices, triangles, lower, upper);
      }
      neighbours[face] = other;
      neighbours[other] = face;
    }
  }
  return neighbours;
}

/** One linked list of faces for each vertex. */
function listFacesByLowerVertex(
  triangles: Int32Array,
  vertexCount: number,
): { head: Int32Array; next: Int32Array } {
  const head = new Int32Array(vertexCount).fill(-1);
  const next = new Int32Array(triangles.length);
  for (let face = 0; face < triangles.length; face++) {
    const lower = Math.min(triangles[face], faceEnd(triangles, face));
    next[face] = head[lower];
    head[lower] = face;
  }
  return { head, next };
}

/** The elements that have the edge between two vertices. It scans the mesh, so it serves error messages only. */
export function elementsOnEdge(triangles: Int32Array, a: number, b: number): number[] {
  const elements: number[] = [];
  triangles.forEach((start, face) => {
    const end = faceEnd(triangles, face);
    if ((start === a && end === b) || (start === b && end === a)) elements.push(faceElement(face));
  });
  return elements;
}

function conflict(vertices: Float64Array, triangles: Int32Array, a: number, b: number): MeshError {
  const elements = elementsOnEdge(triangles, a, b);
  const edge = describeEdge(vertices, a, b);
  return new MeshError(
    elements.length > 2
      ? `Elements ${elements.join(", ")} all share the ${edge}, but an edge has room for two. Remove the extra elements.`
      : `Elements ${elements.join(" and ")} overlap: both lie on the same side of the ${edge}. Remove one, or move the vertex that folds the mesh.`,
  );
}
