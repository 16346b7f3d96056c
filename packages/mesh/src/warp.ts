import { interpolationNodes } from "@shoal/operators";
import { checkMapDegree, fitMaps } from "./fit.js";
import { findFold } from "./folds.js";
import { describeElement, elementGeometry, mapToElement } from "./geometry.js";
import {
  describeFace,
  describePoint,
  faceElement,
  MeshError,
  type Point,
  type TriangleMesh,
  vertexAt,
} from "./mesh.js";
import { weldFaces } from "./seams.js";

/** Where a point is moved to. */
export type Warp = (x: number, y: number) => Point;

/**
 * Moves every point of a mesh by `warp`, interpolated on each element to the given degree. Degree 1 moves only
 * the vertices. Errors give positions in the mesh before the warp.
 */
export function warpMesh(mesh: TriangleMesh, degree: number, warp: Warp): TriangleMesh {
  checkMapDegree(degree);
  const move = (point: Point, element: number): Point => {
    const { x, y } = warp(point.x, point.y);
    if (Number.isFinite(x) && Number.isFinite(y)) return { x, y };
    throw new MeshError(
      `The warp takes ${describePoint(point)}, in element ${element}, to ${describePoint({ x, y })}. Use a warp that gives { x, y }, finite over the whole mesh.`,
    );
  };
  const nodes = interpolationNodes(degree);
  const [r, s] = [[...nodes.r.subarray(3)], nodes.s.subarray(3)];
  const fitted = fitMaps({ ...mesh, vertices: movedVertices(mesh, move) }, degree, nodes, (element) =>
    r.map((_, node) => move(mapToElement(mesh, element, r[node], s[node]), element)),
  );
  const warped = weldFaces(
    fitted,
    (face, other, gap) =>
      new MeshError(
        `The warp makes the matching faces of elements ${faceElement(face)} and ${faceElement(other)} differ in shape by ${gap.toPrecision(2)}: the ${describeFace(mesh, face)} and the ${describeFace(mesh, other)}. Use a warp that moves periodic sides alike.`,
      ),
  );
  const fold = findFold(warped);
  if (fold === undefined) return warped;
  throw new MeshError(
    `The warp gives ${describeElement(mesh, fold)} a Jacobian that is not positive. ${
      isMirrored(warped)
        ? "It mirrors the whole mesh: reverse the sign of one coordinate."
        : "Weaken the warp, or refine the mesh there."
    }`,
  );
}

/** Vertices that no element uses stay, since the warp need not be defined there. */
function movedVertices(
  { vertices, triangles }: TriangleMesh,
  move: (point: Point, element: number) => Point,
): Float64Array {
  const moved = vertices.slice();
  const done = new Uint8Array(vertices.length / 2);
  triangles.forEach((vertex, corner) => {
    if (done[vertex]) return;
    done[vertex] = 1;
    const { x, y } = move(vertexAt(vertices, vertex), faceElement(corner));
    moved.set([x, y], 2 * vertex);
  });
  return moved;
}

function isMirrored(mesh: TriangleMesh): boolean {
  for (let element = 0; element < mesh.elementCount; element++) {
    if (!(elementGeometry(mesh, element).jacobian < 0)) return false;
  }
  return true;
}
