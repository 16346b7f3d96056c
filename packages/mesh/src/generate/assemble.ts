import type { TriangleMesh } from "../mesh.js";
import { triangleMesh } from "../triangle-mesh.js";
import { withFaceNames } from "./name-boundary.js";
import { boxAround } from "./plane.js";
import type { Triangulation } from "./triangulation.js";

const ORDER_BITS = 12;
const INDEX_RANGE = 2 ** 28;

/** The finished mesh, numbered along a Z curve so that neighbours are near each other in memory. */
export function assemble(source: Triangulation, names: readonly string[]): TriangleMesh {
  const order = zOrder(source);
  const sourceEdge = (face: number): number => 3 * order[Math.floor(face / 3)] + (face % 3);
  const numbers = new Int32Array(source.x.length).fill(-1);
  const vertices: number[] = [];
  const triangles = new Int32Array(source.start.length).map((_, face) => {
    const vertex = source.start[sourceEdge(face)];
    if (numbers[vertex] < 0) numbers[vertex] = vertices.push(source.x[vertex], source.y[vertex]) / 2 - 1;
    return numbers[vertex];
  });
  const mesh = triangleMesh({ vertices, triangles });
  const faceBoundary = triangles.map((_, face) => Math.max(-1, source.tag[sourceEdge(face)]));
  const neighbours = mesh.neighbours.map((other, face) => (faceBoundary[face] < 0 ? other : -1));
  return withFaceNames({ ...mesh, neighbours, faceBoundary, boundaryNames: names }, () => undefined);
}

function zOrder(source: Triangulation): Float64Array {
  const onLines = source.start
    .filter((_, edge) => source.twin[edge] < 0)
    .map((vertex) => source.position(vertex));
  const [minX, minY, maxX, maxY] = boxAround(onLines);
  const scale = (2 ** ORDER_BITS - 1) / Math.max(maxX - minX, maxY - minY);
  const keys = new Float64Array(source.triangleCount).map((_, triangle) => {
    const [x, y] = source.centroid(triangle);
    const [i, j] = [(x - minX) * scale, (y - minY) * scale];
    let code = 0;
    for (let bit = 0; bit < ORDER_BITS; bit++)
      code |= ((i & (1 << bit)) << bit) | ((j & (1 << bit)) << (bit + 1));
    return code * INDEX_RANGE + triangle;
  });
  return keys.sort().map((key) => key % INDEX_RANGE);
}
