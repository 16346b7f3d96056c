import type { TrianglePoints } from "@shoal/operators";
import { inverse, Matrix } from "ml-matrix";
import { bernsteinRows, multiplyRows, netPowers, netSize } from "./bernstein.js";
import { axes, displacementNet, interpolate } from "./geometry.js";
import { type Curvature, MeshError, type Point, type TriangleMesh, vertexAt } from "./mesh.js";

const maxDegree = 10;

export function checkMapDegree(degree: number): void {
  if (!(Number.isInteger(degree) && degree >= 1 && degree <= maxDegree)) {
    throw new MeshError(
      `Curved elements cannot have degree ${degree}. Use a whole number from 1 to ${maxDegree}.`,
    );
  }
}

/**
 * Replaces the maps of a mesh by the polynomials through the images of `nodes`. The first three nodes are the
 * vertices, which stay; `imagesIn` gives the others for an element. Degree 1 leaves straight triangles.
 */
export function fitMaps(
  mesh: TriangleMesh,
  degree: number,
  nodes: TrianglePoints,
  imagesIn: (element: number) => readonly Point[],
): TriangleMesh {
  const { curvature: _replaced, ...straight } = mesh;
  if (degree === 1) return straight;
  const size = netSize(degree);
  const [x, y] = axes.map(() => new Float64Array(size * mesh.elementCount));
  const curvature: Curvature = { degree, x, y };
  const rows = valuesToNet(degree, nodes);
  const displacements = new Float64Array(size);
  for (let element = 0; element < mesh.elementCount; element++) {
    const images = imagesIn(element);
    const [a, b, c] = [0, 1, 2].map((corner) =>
      vertexAt(mesh.vertices, mesh.triangles[3 * element + corner]),
    );
    for (const axis of axes) {
      // Differences from one vertex are exact however large the coordinates.
      for (let node = 3; node < size; node++) {
        const flat = interpolate(0, b[axis] - a[axis], c[axis] - a[axis], nodes.r[node], nodes.s[node]);
        displacements[node] = images[node - 3][axis] - a[axis] - flat;
      }
      multiplyRows(rows, displacements, displacementNet(curvature, axis, element));
    }
  }
  return { ...straight, curvature };
}

/** A coefficient of a face depends only on that face's nodes. Exact zeros elsewhere keep a flat face flat. */
function valuesToNet(degree: number, { r, s }: TrianglePoints): Float64Array[] {
  const matrix = inverse(new Matrix(bernsteinRows(degree, r, s)));
  return netPowers(degree).map(([i, j], row) =>
    r.map((_, node) => {
      const offFace =
        (j === 0 && s[node] !== -1) ||
        (i + j === degree && r[node] !== -s[node]) ||
        (i === 0 && r[node] !== -1);
      return offFace ? 0 : matrix.get(row, node);
    }),
  );
}
