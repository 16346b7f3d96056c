import { type BoundaryEdges, checkVertexNumbers, tagBoundaries } from "./boundaries.js";
import { checkFlatList, checkKeys } from "./checks.js";
import { elementGeometry, meshExtent, negligibleJacobian, roundOff } from "./geometry.js";
import { describePoint, faceElement, MeshError, type TriangleMesh, vertexAt } from "./mesh.js";
import { findNeighbours } from "./neighbours.js";

/** Triangles as flat lists. */
export interface MeshInput {
  /** x and y of each vertex. */
  readonly vertices: ArrayLike<number>;
  /** Three vertex numbers an element, counted from 0, in either orientation. */
  readonly triangles: ArrayLike<number>;
  /** Outer edges that no entry lists get the name "boundary". */
  readonly boundaries?: BoundaryEdges;
}

/**
 * Checks a list of triangles and finds its topology. The input is copied, and a clockwise triangle has its
 * last two vertices exchanged.
 */
export function triangleMesh(input: MeshInput): TriangleMesh {
  checkKeys("triangleMesh", input, ["vertices", "triangles", "boundaries"]);
  const vertices = checkedVertices(input.vertices);
  const triangles = checkedTriangles(input.triangles, vertices);
  orientAnticlockwise(vertices, triangles);
  const topology = { vertices, triangles, neighbours: findNeighbours(vertices, triangles) };
  return {
    dimension: 2,
    elementCount: triangles.length / 3,
    ...topology,
    ...tagBoundaries(topology, input.boundaries ?? {}),
  };
}

function checkedVertices(coordinates: ArrayLike<number>): Float64Array {
  checkFlatList("the vertices", coordinates, "x0, y0, x1, y1");
  if (coordinates.length === 0 || coordinates.length % 2 !== 0) {
    throw new MeshError(`The mesh has ${coordinates.length} coordinates. Give x and y for each vertex.`);
  }
  for (let i = 0; i < coordinates.length; i++) {
    if (!Number.isFinite(coordinates[i])) {
      throw new MeshError(`Vertex ${i >> 1} has the coordinate ${coordinates[i]}. Give finite numbers.`);
    }
  }
  return new Float64Array(coordinates);
}

function checkedTriangles(corners: ArrayLike<number>, vertices: Float64Array): Int32Array {
  checkFlatList("the triangles", corners, "a0, b0, c0, a1");
  if (corners.length === 0 || corners.length % 3 !== 0) {
    throw new MeshError(
      `The triangles list ${corners.length} vertices. Give at least one triangle, and three vertices for each.`,
    );
  }
  checkVertexNumbers(corners, vertices, (corner) => `Element ${faceElement(corner)}`);
  return new Int32Array(corners);
}

function orientAnticlockwise(vertices: Float64Array, triangles: Int32Array): void {
  const mesh = { vertices, triangles };
  const tolerance = roundOff(meshExtent(mesh));
  for (let element = 0; 3 * element < triangles.length; element++) {
    const geometry = elementGeometry(mesh, element);
    if (!(Math.abs(geometry.jacobian) > negligibleJacobian(geometry, tolerance)))
      throw degenerate(vertices, triangles, element);
    if (geometry.jacobian < 0) {
      const second = triangles[3 * element + 1];
      triangles[3 * element + 1] = triangles[3 * element + 2];
      triangles[3 * element + 2] = second;
    }
  }
}

function degenerate(vertices: Float64Array, triangles: Int32Array, element: number): MeshError {
  const corners = [0, 1, 2].map((corner) =>
    describePoint(vertexAt(vertices, triangles[3 * element + corner])),
  );
  return new MeshError(
    `Element ${element} has no area: its vertices ${corners.join(", ")} lie on a line. Remove it or move a vertex.`,
  );
}
