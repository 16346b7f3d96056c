import { meshExtent } from "@shoal/mesh";
import type { Mesh } from "./shape.js";

/** Along each axis. With the element's number, a key still fits the 53 bits of a double. */
const bits = 14;
const mostElements = 2 ** (53 - 2 * bits);

/** How far along Hilbert's curve a cell of the grid lies. */
function hilbertDistance(column: number, row: number): number {
  let [x, y, distance] = [column, row, 0];
  for (let half = 1 << (bits - 1); half > 0; half >>= 1) {
    const right = x & half ? 1 : 0;
    const up = y & half ? 1 : 0;
    distance = 4 * distance + ((3 * right) ^ up);
    if (up) continue;
    const mirror = -right;
    const turned = x ^ mirror;
    x = y ^ mirror;
    y = turned;
  }
  return distance;
}

/** Triangles along a space-filling curve, so that those stored together are near each other, and alike in their flow. */
export function curveOrder(mesh: Mesh): Int32Array | undefined {
  if (mesh.dimension === 1 || mesh.elementCount > mostElements) return undefined;
  const { vertices, triangles, elementCount } = mesh;
  const { x, y } = meshExtent(mesh);
  const scale = (2 ** bits - 1) / Math.max(x[1] - x[0], y[1] - y[0]);
  const keys = new Float64Array(elementCount);
  for (let element = 0; element < elementCount; element++) {
    let [sumX, sumY] = [0, 0];
    for (let corner = 3 * element; corner < 3 * element + 3; corner++) {
      sumX += vertices[2 * triangles[corner]] - x[0];
      sumY += vertices[2 * triangles[corner] + 1] - y[0];
    }
    keys[element] =
      hilbertDistance(Math.floor((scale * sumX) / 3), Math.floor((scale * sumY) / 3)) * mostElements +
      element;
  }
  return Int32Array.from(keys.sort().map((key) => key % mostElements));
}
