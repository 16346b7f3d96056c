import { expect, test } from "@jest/globals";
import { inverse, Matrix } from "ml-matrix";
import {
  equispacedNodes,
  gaussLobatto,
  interpolationNodes,
  type TrianglePoints,
  vandermonde,
} from "../src/index.js";
import { largest, range } from "./algebra.js";

function lebesgueConstant(degree: number, nodes: TrianglePoints) {
  const basisAt = ({ r, s }: TrianglePoints) => {
    const { shape, data } = vandermonde(degree, r, s);
    return Matrix.from1DArray(shape[0], shape[1], data);
  };
  return largest(
    basisAt(equispacedNodes(120))
      .mmul(inverse(basisAt(nodes)))
      .abs()
      .sum("row"),
  );
}

// Warburton's constants for these nodes.
test.each([
  [3, 2.11],
  [4, 2.66],
  [5, 3.12],
  [6, 3.7],
  [7, 4.27],
  [8, 4.96],
  [10, 6.67],
])("degree %i has the Lebesgue constant %d", (degree, constant) => {
  expect(Math.abs(lebesgueConstant(degree, interpolationNodes(degree)) - constant)).toBeLessThan(0.02);
});

test.each([1, 2, 3, 4, 5, 6, 7, 12])(
  "degree %i starts with the vertices and Lobatto faces, and is symmetric",
  (degree) => {
    const { r, s } = interpolationNodes(degree);
    const inner = [...gaussLobatto(degree + 1).points.subarray(1, degree)];
    const outline = [
      [-1, -1],
      [1, -1],
      [-1, 1],
      ...inner.map((t) => [t, -1]),
      ...inner.map((t) => [0 - t, t]),
      ...inner.map((t) => [-1, 0 - t]),
    ];
    expect(r.length).toBe(((degree + 1) * (degree + 2)) / 2);
    expect(range(3 * degree).map((i) => [r[i], s[i]])).toEqual(outline);
    const gap = (x: number, y: number) => Math.min(...r.map((_, j) => Math.hypot(r[j] - x, s[j] - y)));
    expect(largest(r.map((_, i) => gap(s[i], r[i]) + gap(-1 - r[i] - s[i], r[i])))).toBeLessThan(1e-14);
  },
);

test("equispaced nodes are numbered as in the picture of the 15-node triangle in Gmsh's manual", () => {
  const rows = [[0, 3, 4, 5, 1], [11, 12, 13, 6], [10, 14, 7], [9, 8], [2]];
  const { r, s } = equispacedNodes(4);
  expect(rows.map((row) => row.map((node) => [r[node], s[node]]))).toEqual(
    rows.map((row, j) => row.map((_, i) => [i / 2 - 1, j / 2 - 1])),
  );
});
