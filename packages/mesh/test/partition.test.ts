import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { elementGraph, joinPeriodic, mapToElement, partitionMesh, rectangleMesh } from "../src/index.js";
import { curveOrder, meshPart } from "../src/internal/index.js";

const square = (cells) => rectangleMesh({ x: [5e5, 5e5 + cells], y: [0, cells], cells: [cells, cells] });
const centre = (mesh, element) => mapToElement(mesh, element, -1 / 3, -1 / 3);

test("the curve visits every element once, and never jumps", () => {
  const mesh = square(16);
  const order = curveOrder(mesh);
  expect(order.toSorted()).toEqual(order.map((_, n) => n));
  const centres = Array.from(order, (element) => centre(mesh, element));
  expect(
    Math.max(...centres.slice(1).map(({ x, y }, n) => Math.hypot(x - centres[n].x, y - centres[n].y))),
  ).toBeLessThan(2);
});

test("no part is empty, or heavier than its share by more than the heaviest element", () =>
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 32 }),
      fc.array(fc.integer({ min: 1, max: 50 }), { minLength: 32, maxLength: 32 }),
      (parts, weights) => {
        const loads = Array(parts).fill(0);
        for (const [element, part] of partitionMesh(square(4), parts, {
          weights: Float64Array.from(weights),
        }).entries())
          loads[part] += weights[element];
        expect(Math.min(...loads)).toBeGreaterThan(0);
        expect(Math.max(...loads)).toBeLessThanOrEqual(
          weights.reduce((a, b) => a + b) / parts + Math.max(...weights),
        );
      },
    ),
  ));

test("more parts than elements are refused", () => {
  expect(() => partitionMesh(square(1), 3)).toThrow("2 triangles cannot be cut into 3 parts");
});

test("the graph names a neighbour once, however many faces it shares", () => {
  const { starts, neighbours } = elementGraph(joinPeriodic(square(1), "left", "right"));
  expect([[...starts], [...neighbours]]).toEqual([
    [0, 1, 2],
    [1, 0],
  ]);
});

test("a part keeps its elements' places, and the faces between them", () => {
  const [mesh, elements] = [square(3), Int32Array.of(2, 3, 4, 8, 9, 17)];
  const part = meshPart(mesh, elements);
  const inWhole = (face) => 3 * elements[Math.floor(face / 3)] + (face % 3);
  expect(Array.from(elements, (_, n) => centre(part, n))).toEqual(
    Array.from(elements, (n) => centre(mesh, n)),
  );
  for (const [face, opposite] of part.neighbours.entries()) {
    const was = mesh.neighbours[inWhole(face)];
    expect(opposite < 0 ? -1 : inWhole(opposite)).toBe(elements.includes(Math.floor(was / 3)) ? was : -1);
    expect(part.faceBoundary[face]).toBe(mesh.faceBoundary[inWhole(face)]);
  }
});
