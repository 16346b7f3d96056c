import { expect, test } from "@jest/globals";
import { equispacedNodes } from "@shoal/operators";
import fc from "fast-check";
import {
  curveMesh,
  geometricFactors,
  mapToElement,
  rectangleMesh,
  triangleMesh,
  type Warp,
  warpMesh,
} from "../src/index.js";

const warp: Warp = (x, y) => ({ x: x + (y * y) / 16, y: y + (x * y) / 8 });
const flat = rectangleMesh({ x: [0, 2], y: [0, 1], cells: [2, 1] });

/** What a mesh file would hold for these triangles, whichever way they turn. */
function fileOf(triangles: Int32Array, degree: number, move = warp) {
  const { r, s } = equispacedNodes(degree);
  const nodes = [0, 1, 2, 3].flatMap((element) =>
    [...r].flatMap((_, i) => {
      const { x, y } = mapToElement({ vertices: flat.vertices, triangles }, element, r[i], s[i]);
      return Object.values(move(x, y));
    }),
  );
  return { mesh: triangleMesh({ vertices: warpMesh(flat, 1, move).vertices, triangles }), nodes };
}

test("nodes listed from any corner, in either direction, give the map that they sample", () => {
  const turns = fc.array(fc.nat(5), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(turns, fc.integer({ min: 2, max: 10 }), (turn, degree) => {
      const triangles = flat.triangles.map((_, i) => {
        const element = Math.floor(i / 3);
        return flat.triangles[3 * element + ((turn[element] + (1 + (turn[element] % 2)) * i) % 3)];
      });
      const { mesh, nodes } = fileOf(triangles, degree);
      const curved = curveMesh(mesh, degree, nodes);
      for (const element of [0, 1, 2, 3]) {
        const point = mapToElement({ ...mesh, vertices: flat.vertices }, element, -0.7, 0.2);
        const { x, y } = warp(point.x, point.y);
        expect(mapToElement(curved, element, -0.7, 0.2)).toEqual({
          x: expect.closeTo(x, 12),
          y: expect.closeTo(y, 12),
        });
      }
    }),
    { numRuns: 40 },
  );
});

test("a large offset changes no bit of the geometric factors", () => {
  const [near, far] = [0, 5e6].map((offset) => {
    const { mesh, nodes } = fileOf(flat.triangles, 4, (x, y) => ({
      x: warp(x, y).x + offset,
      y: warp(x, y).y + offset,
    }));
    return geometricFactors(curveMesh(mesh, 4, nodes), [-0.3, 0.1], [0.2, -1])(2);
  });
  expect(far).toEqual(near);
});

test("degree 1 leaves the mesh straight, but checks the nodes", () => {
  const { mesh, nodes } = fileOf(flat.triangles, 1);
  expect(curveMesh(mesh, 1, nodes)).toEqual(mesh);
  expect(() => curveMesh(mesh, 1, nodes.with(0, 0.1))).toThrow(/nodes of element 0 start with/);
});

test.each<[string, (nodes: number[]) => number[], RegExp]>([
  ["too few", (nodes) => nodes.slice(2), /46 coordinates, not 48/],
  ["not finite", (nodes) => nodes.with(19, Number.NaN), /Node 3 of element 1 near .* NaN/],
  ["off a vertex", (nodes) => nodes.with(12, 0.01), /nodes of element 1 start with \(0.01, 1.125\)/],
  [
    "different on a shared edge",
    (nodes) => nodes.with(8, nodes[8] + 1e-6),
    /Elements 0 and 1 leave a gap of 0.0000010/,
  ],
  ["folded", (nodes) => nodes.with(7, 0.9), /element 0 near .* not positive/],
])("nodes that are %s are refused", (_, spoil, message) => {
  const { mesh, nodes } = fileOf(flat.triangles, 2);
  expect(() => curveMesh(mesh, 2, spoil(nodes))).toThrow(message);
});
