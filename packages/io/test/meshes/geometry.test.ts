import { expect, test } from "@jest/globals";
import { mapToElement } from "@shoal/mesh";
import fc from "fast-check";
import { elementField, vertexField } from "../../src/meshes/index.js";
import { refusal } from "../support.js";
import { area, areas, built, edgeCounts, gmshText, open, SMS } from "./files.js";

const lattice = (order, text) => text.split(" ").map(([i, j]) => [i / order, j / order]);
const TRIANGLE3 = lattice(3, "00 30 03 10 20 21 12 02 01 11");
const QUAD2 = lattice(2, "00 20 22 02 10 21 12 01 11");
const QUAD3 = lattice(3, "00 30 33 03 10 20 31 32 23 13 02 01 11 21 22 12");

/** Gmsh's types, with their reference nodes and area. */
const CURVED = [
  [9, lattice(2, "00 20 02 10 11 01"), 0.5],
  [20, TRIANGLE3.slice(0, 9), 0.5],
  [21, TRIANGLE3, 0.5],
  [16, QUAD2.slice(0, 8), 1],
  [10, QUAD2, 1],
  [39, QUAD3.slice(0, 12), 1],
  [36, QUAD3, 1],
];
const single = (type, nodes) => gmshText(nodes, [[type, 0, ...nodes.map((_, k) => k + 1)]]);

test.each(CURVED)(
  "type %i follows a quadratic map in either orientation, at any degree and offset",
  (type, nodes, size) => {
    for (const side of [1, -1]) {
      const file = open(
        single(
          type,
          nodes.map(([r, s]) => [side * r, s + 0.3 * r * r]),
        ),
      );
      for (const maxDegree of [2, 3]) {
        const { mesh } = file.build({ maxDegree, transform: (x, y) => ({ x: x + 5e5, y: y + 5e6 }) });
        expect(area(mesh)).toBeCloseTo(size, 7);
        // The image of the centroid is that of a centroid of the reference element's halves.
        const { x, y } = mapToElement(mesh, 0, -1 / 3, -1 / 3);
        const thirds = 3 * (y - 5e6 - 0.3 * (x - 5e5) ** 2);
        expect(thirds).toBeCloseTo(Math.round(thirds), 7);
      }
    }
  },
);

test.each(CURVED)(
  "type %i with straight edges is straight, even if its nodes have slid along them",
  (type, nodes) => {
    const map = ([r, s]) =>
      type === 9 ? [r + 0.2 * r * (1 - r - s), s] : [2 * r, s * (1 + (nodes[2][0] === 1 ? r : 0))];
    expect(built(single(type, nodes.map(map))).mesh.curvature).toBeUndefined();
  },
);

test("quadratic elements of SMS list their nodes around the edge, and so do node strings", () => {
  const nodes = QUAD2.map(
    ([r, s], k) => `ND ${k + 1} ${r} ${s * (1 + r * (1 - r))} ${k === 4 ? 0.25 : 0}\n`,
  ).join("");
  for (const element of [
    "E8Q 1 1 5 2 6 3 7 4 8 1",
    "E9Q 1 1 5 2 6 3 7 4 8 9 1",
    "E6T 1 1 5 2 6 3 9 1\nE6T 2 1 9 3 7 4 8 1",
  ]) {
    const result = built(`MESH2D\n${element}\n${nodes}NS 3 7 -4 top\n`);
    expect(area(result.mesh)).toBeCloseTo(7 / 6, 12);
    expect(edgeCounts(result)).toEqual({ top: 1, boundary: 3 });
    expect(result.notes.join(" ")).toMatch(/"bed" is taken from the corners.* 0.250, in element 1/);
  }
});

test("a folded curved element is named", () => {
  const text = single(9, [
    [0, 0],
    [1, 0],
    [0, 1],
    [0.5, 0.9],
    [0.5, 0.5],
    [0, 0.5],
  ]);
  expect(refusal(() => built(text)).message).toMatch(/^m:15: .*element 101 .*Jacobian/);
  expect(open(text).build({ maxDegree: 1 }).notes).toEqual([
    "Curved elements of order 2 are reduced to degree 1.",
  ]);
});

test("the halves of any simple quadrilateral cover it exactly", () => {
  const corner = fc.tuple(fc.integer({ min: 1, max: 99 }), fc.integer({ min: -40, max: 40 }));
  fc.assert(
    fc.property(fc.array(corner, { minLength: 4, maxLength: 4 }), fc.constantFrom(1, -1), (corners, side) => {
      const nodes = corners.map(([radius, turn], k) =>
        [Math.cos, Math.sin].map((f) => radius * f((side * (90 * k + turn) * Math.PI) / 180)),
      );
      const shoelace =
        nodes.reduce((sum, [x, y], k) => sum + x * nodes[(k + 1) % 4][1] - y * nodes[(k + 1) % 4][0], 0) / 2;
      expect(area(built(single(3, nodes)).mesh)).toBeCloseTo(Math.abs(shoelace), 8);
    }),
  );
});

test("a kite is split along its short diagonal, and a bow tie is refused", () => {
  const { mesh } = built(
    single(3, [
      [-3, 0],
      [0, -1],
      [6, 0],
      [0, 1],
    ]),
  );
  expect(areas(mesh)).toEqual([expect.closeTo(3, 12), expect.closeTo(6, 12)]);
  expect(
    refusal(() =>
      built(
        single(3, [
          [0, 0],
          [2, 0],
          [0, 1],
          [1, 1],
        ]),
      ),
    ).message,
  ).toMatch(/element 101 .*crosses itself/);
});

test("a node that cannot be projected is named", () => {
  expect(refusal(() => open(SMS).build({ transform: (x, y) => ({ x: 1 / (x - 2), y }) })).message).toMatch(
    /^m:8: node 3 at \(2, 0\)/,
  );
});

test("fields reproduce a plane at map coordinates, and never undershoot", () => {
  const { mesh, values, elementNumbers } = open(SMS).build({
    transform: (x, y) => ({ x: 0.3 * x + 5e5, y: 0.7 * y + 5e6 }),
  });
  const bed = vertexField(mesh, values.bed);
  const unit = fc.double({ min: 0, max: 1, noNaN: true });
  fc.assert(
    fc.property(fc.nat(3), unit, unit, (element, a, b) => {
      const { x, y } = mapToElement(mesh, element, 2 * a * (1 - b) - 1, 2 * b - 1);
      expect(bed(x, y, element)).toBeCloseTo((x - 5e5) / 0.3 + (10 * (y - 5e6)) / 0.7, 7);
    }),
  );
  expect(bed(5e5 - 1e-9, 5e6 - 1e-9, 0)).toBe(0);
  expect(elementField(mesh, elementNumbers)(0, 0, 2)).toBe(3);
  expect(() => vertexField(mesh, [1])).toThrow(/6 vertices/);
});
