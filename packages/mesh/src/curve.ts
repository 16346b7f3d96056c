import { equispacedNodes, type TrianglePoints } from "@shoal/operators";
import { netIndex, netSize } from "./bernstein.js";
import { checkMapDegree, fitMaps } from "./fit.js";
import { findFold } from "./folds.js";
import { describeElement, matchTolerance } from "./geometry.js";
import {
  describeFace,
  describePoint,
  distance,
  faceElement,
  MeshError,
  type Point,
  type TriangleMesh,
  vertexAt,
} from "./mesh.js";
import { weldFaces } from "./seams.js";

/**
 * Curves a mesh through high-order nodes. `nodes` holds, element by element, the x and y of the images of all
 * `equispacedNodes(degree)`, which is Gmsh's order. An element's three vertices may come in any order, so the
 * nodes of a triangle that `triangleMesh` reoriented need no change.
 */
export function curveMesh(mesh: TriangleMesh, degree: number, nodes: ArrayLike<number>): TriangleMesh {
  checkMapDegree(degree);
  checkNodes(mesh, degree, nodes);
  const reference = equispacedNodes(degree);
  const renumber = nodeRenumbering(degree, reference);
  const tolerance = matchTolerance(mesh);
  const imagesIn = (element: number): Point[] => {
    const given = (node: number): Point => vertexAt(nodes, element * netSize(degree) + node);
    const corners = matchCorners(mesh, element, [0, 1, 2].map(given), tolerance);
    return renumber(corners).slice(3).map(given);
  };
  // Degree 1 has nothing to fit, but its nodes must still be those of this mesh.
  if (degree === 1) for (let element = 0; element < mesh.elementCount; element++) imagesIn(element);
  const curved = weldFaces(
    fitMaps(mesh, degree, reference, imagesIn),
    (face, other, gap) =>
      new MeshError(
        `Elements ${faceElement(face)} and ${faceElement(other)} leave a gap of ${gap.toPrecision(2)} along the ${describeFace(mesh, face)}. Give both the same nodes there, shifted if the edge is periodic.`,
      ),
  );
  const fold = findFold(curved);
  if (fold === undefined) return curved;
  throw new MeshError(
    `The nodes give ${describeElement(mesh, fold)} a Jacobian that is not positive. Check that they are in Gmsh's order, then refine the mesh there or bend its edges less.`,
  );
}

function checkNodes(mesh: TriangleMesh, degree: number, nodes: ArrayLike<number>): void {
  const perElement = 2 * netSize(degree);
  if (nodes.length !== perElement * mesh.elementCount) {
    throw new MeshError(
      `The nodes have ${nodes.length} coordinates, not ${perElement * mesh.elementCount}. Give x and y of ${netSize(degree)} nodes for each element of degree ${degree}.`,
    );
  }
  for (let i = 0; i < nodes.length; i++) {
    if (!Number.isFinite(nodes[i])) {
      throw new MeshError(
        `Node ${(i % perElement) >> 1} of ${describeElement(mesh, Math.floor(i / perElement))} has the coordinate ${nodes[i]}. Give finite numbers.`,
      );
    }
  }
}

/** The vertex of the element, 0 to 2, at which each given corner lies. */
function matchCorners(
  mesh: TriangleMesh,
  element: number,
  given: readonly Point[],
  tolerance: number,
): number[] {
  const own = [0, 1, 2].map((corner) => vertexAt(mesh.vertices, mesh.triangles[3 * element + corner]));
  const corners = given.map((point) => own.findIndex((vertex) => distance(vertex, point) <= tolerance));
  if (own.every((_, corner) => corners.includes(corner))) return corners;
  throw new MeshError(
    `The nodes of element ${element} start with ${given.map(describePoint).join(", ")}, but its vertices are ${own.map(describePoint).join(", ")}. List elements in the mesh's order, each with its vertices first.`,
  );
}

/** For each node of an element, its number among nodes whose first three lie at the element's `corners`. */
function nodeRenumbering(degree: number, { r, s }: TrianglePoints): (corners: readonly number[]) => number[] {
  const steps = Array.from(r, (_, node) => {
    const [i, j] = [r[node], s[node]].map((t) => Math.round((degree * (1 + t)) / 2));
    return [degree - i - j, i, j];
  });
  const nodeAt: number[] = [];
  for (const [node, [, i, j]] of steps.entries()) nodeAt[netIndex(degree, i, j)] = node;
  return (corners) => steps.map((toward) => nodeAt[netIndex(degree, toward[corners[1]], toward[corners[2]])]);
}
