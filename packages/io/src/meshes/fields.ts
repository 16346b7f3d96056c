import type { TriangleMesh } from "@shoal/mesh";

/** A value at a point of a known element. */
export type MeshField = (x: number, y: number, element: number) => number;

/** The function that is linear in x and y in each element, and has the given values at the vertices. */
export function vertexField(mesh: TriangleMesh, values: ArrayLike<number>): MeshField {
  const { vertices, triangles } = mesh;
  checkCount(values, vertices.length / 2, "vertices");
  return (x, y, element) => {
    const a = triangles[3 * element];
    const b = triangles[3 * element + 1];
    const c = triangles[3 * element + 2];
    const bx = vertices[2 * b] - vertices[2 * a];
    const by = vertices[2 * b + 1] - vertices[2 * a + 1];
    const cx = vertices[2 * c] - vertices[2 * a];
    const cy = vertices[2 * c + 1] - vertices[2 * a + 1];
    const px = x - vertices[2 * a];
    const py = y - vertices[2 * a + 1];
    const rise =
      (px * cy - py * cx) * (values[b] - values[a]) + (py * bx - px * by) * (values[c] - values[a]);
    const value = values[a] + rise / (bx * cy - by * cx);
    // A curved element reaches beyond its corners. In a straight one only round-off does, and would make a depth of 0 negative.
    if (mesh.curvature) return value;
    return Math.min(
      Math.max(value, Math.min(values[a], values[b], values[c])),
      Math.max(values[a], values[b], values[c]),
    );
  };
}

/** The function that is constant in each element. */
export function elementField(mesh: TriangleMesh, values: ArrayLike<number>): MeshField {
  checkCount(values, mesh.elementCount, "elements");
  return (_x, _y, element) => values[element];
}

function checkCount(values: ArrayLike<number>, count: number, what: string): void {
  if (values.length !== count)
    throw new RangeError(`The mesh has ${count} ${what}, but there are ${values.length} values.`);
}
