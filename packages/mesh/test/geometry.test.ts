import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import {
  elementGeometry,
  mapToElement,
  meshExtent,
  pointLocator,
  rectangleMesh,
  triangleMesh,
} from "../src/index.js";
import { corner, expectExactFaces, faceEnds, irregularMeshes, onFace } from "./meshes.js";

const alongFace = fc.integer({ min: -999, max: 999 }).map((i) => i / 1001);
const inside = fc
  .tuple(...[0, 1, 2].map(() => fc.integer({ min: 1, max: 1000 })))
  .map(([a, b, c]) => [(2 * a) / (a + b + c) - 1, (2 * b) / (a + b + c) - 1]);

describe("mapToElement", () => {
  test("gives vertices exactly, and a face point the same bits from both sides", () => {
    fc.assert(
      fc.property(irregularMeshes, alongFace, (mesh, t) => {
        expectExactFaces(mesh, t);
      }),
    );
  });

  test("is the affine map whose derivatives elementGeometry gives", () => {
    fc.assert(
      fc.property(irregularMeshes, inside, alongFace, (mesh, point, t) => {
        const { xr, xs, yr, ys } = elementGeometry(mesh, 1);
        const origin = corner(mesh, 1, 0);
        for (const [r, s] of [point, onFace(0, t), onFace(1, t), onFace(2, t)]) {
          const { x, y } = mapToElement(mesh, 1, r, s);
          const error = Math.hypot(
            x - origin.x - xr * (1 + r) - xs * (1 + s),
            y - origin.y - yr * (1 + r) - ys * (1 + s),
          );
          expect(error).toBeLessThan(4e-16 * (10 + Math.abs(origin.y)));
        }
      }),
    );
  });
});

test("geometric factors do not change under a large offset", () => {
  const moved = (offset: number) =>
    triangleMesh({
      vertices: [0, 0, 0.75, 0.125, 0.25, 1].map((value) => value + offset),
      triangles: [0, 1, 2],
    });
  expect(elementGeometry(moved(5e6), 0)).toEqual(elementGeometry(moved(0), 0));
});

describe("pointLocator", () => {
  test("inverts the map inside each element", () => {
    fc.assert(
      fc.property(irregularMeshes, inside, (mesh, [r, s]) => {
        const locate = pointLocator(mesh);
        for (let element = 0; element < mesh.elementCount; element++) {
          const { x, y } = mapToElement(mesh, element, r, s);
          expect(locate(x, y)).toEqual({ element, r: expect.closeTo(r, 7), s: expect.closeTo(s, 7) });
        }
      }),
    );
  });

  test("gives edges and vertices to the lowest-numbered element", () => {
    fc.assert(
      fc.property(irregularMeshes, alongFace, (mesh, t) => {
        const locate = pointLocator(mesh);
        mesh.neighbours.forEach((other, face) => {
          const { x, y } = mapToElement(mesh, Math.floor(face / 3), ...onFace(face, t));
          const lowest = other < 0 ? face : Math.min(face, other);
          const [r, s] = onFace(lowest, lowest === face ? t : -t).map((value) => expect.closeTo(value, 7));
          expect(locate(x, y)).toEqual({ element: Math.floor(lowest / 3), r, s });
          const [start] = faceEnds(mesh, face);
          expect(locate(start.x, start.y)?.element).toBe(
            Math.floor(mesh.triangles.indexOf(mesh.triangles[face]) / 3),
          );
        });
      }),
    );
  });

  test("holds points outside by round-off, and none beyond", () => {
    fc.assert(
      fc.property(irregularMeshes, (mesh) => {
        const locate = pointLocator(mesh);
        const { x, y } = meshExtent(mesh);
        const middle = (x[0] + x[1]) / 2;
        const { r, s } = locate(middle, y[1] * (1 + Number.EPSILON)) ?? { r: Number.NaN, s: Number.NaN };
        expect(Math.max(-1 - r, -1 - s, r + s)).toBeLessThanOrEqual(0);
        expect(locate(middle, y[1] * (1 + 1e-13))).toBeUndefined();
      }),
    );
  });

  test("finds nothing beside a slanted boundary, or at a point that is not finite", () => {
    expect(
      pointLocator(triangleMesh({ vertices: [0, 0, 1, 0, 0, 1], triangles: [0, 1, 2] }))(0.5, 0.5001),
    ).toBeUndefined();
    const locate = pointLocator(rectangleMesh({ x: [0, 1], y: [0, 1], cells: [4, 4] }));
    expect([locate(Number.NaN, 0.5), locate(0.5, Infinity)]).toEqual([undefined, undefined]);
  });
});
