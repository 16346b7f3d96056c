import { expect, test } from "@jest/globals";
import { elementShape, meshQuality, rectangleMesh, warpMesh } from "../src/index.js";

test("a right triangle has its hypotenuse, height and angle", () => {
  expect(elementShape(rectangleMesh({ x: [5e5, 5e5 + 4], y: [0, 3], cells: [1, 1] }), 0)).toEqual({
    longestEdge: 5,
    height: 2.4,
    smallestAngle: expect.closeTo((Math.atan(3 / 4) * 180) / Math.PI, 12),
  });
});

test("a squeezed column of cells is found, however late it comes", () => {
  const squares = rectangleMesh({ x: [0, 20], y: [0, 1], cells: [20, 1] });
  const quality = meshQuality(warpMesh(squares, 1, (x, y) => ({ x: Math.min(x, 19.1), y })));
  expect(quality).toMatchObject({ thin: 2, medianHeight: expect.closeTo(Math.SQRT1_2, 12) });
  expect(quality.narrowest.slice(0, 2).sort()).toEqual([38, 39]);
  expect([quality.narrowest.length, quality.smallestAngle.at.x > 19]).toEqual([10, true]);
});
