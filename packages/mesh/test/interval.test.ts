import { expect, test } from "@jest/globals";
import { type IntervalInput, intervalMesh, joinEnds, locateInInterval } from "../src/index.js";

test("faces pair up, and the ends are named until they are joined", () => {
  const mesh = intervalMesh({ x: [1, 4], cells: 3 });
  const ring = joinEnds(mesh);
  expect([...mesh.vertices]).toEqual([1, 2, 3, 4]);
  expect([...mesh.neighbours]).toEqual([-1, 2, 1, 4, 3, -1]);
  expect([...mesh.faceBoundary].map((index) => mesh.boundaryNames[index] ?? "")).toEqual([
    "left",
    "",
    "",
    "",
    "",
    "right",
  ]);
  expect([...ring.neighbours]).toEqual([5, 2, 1, 4, 3, 0]);
  expect([Math.max(...ring.faceBoundary), ring.boundaryNames]).toEqual([-1, []]);
  expect([...joinEnds(intervalMesh({ vertices: [0, 1] })).neighbours]).toEqual([1, 0]);
});

test("a point belongs to the lowest-numbered element that holds it", () => {
  const mesh = intervalMesh({ vertices: [0, 1, 3, 7] });
  expect([0, 0.25, 1, 2.5, 3, 7].map((x) => locateInInterval(mesh, x))).toEqual(
    [
      [0, -1],
      [0, -0.5],
      [0, 1],
      [1, 0.5],
      [1, 1],
      [2, 1],
    ].map(([element, r]) => ({ element, r })),
  );
  expect([3, 7].map((x) => locateInInterval(mesh, x * (1 + Number.EPSILON)))).toEqual(
    [1, 2].map((element) => ({ element, r: 1 })),
  );
  for (const x of [-1e-12, 7 + 1e-12, Number.NaN, Infinity])
    expect(locateInInterval(mesh, x)).toBeUndefined();
});

test.each<[IntervalInput, RegExp]>([
  [{ x: [1, 0], cells: 2 }, /runs from 1 to 0/],
  [{ x: [0, 1], cells: 2.5 }, /2.5 cells/],
  [{ vertices: [0] }, /at least two/],
  [{ vertices: [0, 2, 2] }, /Vertex 2 .* at 2, is not beyond vertex 1/],
  [{ vertices: [0, Number.NaN] }, /Vertex 1 .* NaN/],
])("bad interval %# is refused", (input, message) => {
  expect(() => intervalMesh(input)).toThrow(message);
});
