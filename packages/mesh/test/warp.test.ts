import { describe, expect, test } from "@jest/globals";
import {
  equispacedNodes,
  gaussLegendre,
  hybridizedOperators,
  type Matrix,
  nodeFamilies,
  referenceNormals,
  sbpOperators,
  triangleQuadrature,
} from "@shoal/operators";
import fc from "fast-check";
import {
  elementGeometry,
  type GeometricFactors,
  geometricFactors,
  joinPeriodic,
  mapToElement,
  meshExtent,
  pointLocator,
  rectangleMesh,
  type TriangleMesh,
  triangleMesh,
  type Warp,
  warpMesh,
} from "../src/index.js";
import { expectExactFaces, irregularMeshes, onFace } from "./meshes.js";

const square = (cells: number) => rectangleMesh({ x: [-1, 1], y: [-1, 1], cells: [cells, cells] });
const torus = (mesh: TriangleMesh) => joinPeriodic(joinPeriodic(mesh, "left", "right"), "bottom", "top");
const elements = (mesh: TriangleMesh) => [...Array(mesh.elementCount).keys()];
const reference = triangleMesh({ vertices: [-1, -1, 1, -1, -1, 1], triangles: [0, 1, 2] });

/** The warp of paper 1, section 4, on the square of side 2. */
const paperWarp: Warp = (x, y) => ({
  x: x + 0.2 * Math.cos((Math.PI * x) / 2) * Math.cos(0.75 * Math.PI * y),
  y: y + 0.2 * Math.sin(Math.PI * x) * Math.cos((Math.PI * y) / 2),
});

/** Bends the inside and the top of a mesh, and slides points along its other sides. */
function bent(mesh: TriangleMesh, degree: number) {
  const {
    x: [x0, x1],
    y: [y0],
  } = meshExtent(mesh);
  return warpMesh(mesh, degree, (x, y) => ({
    x: x + 0.01 * (x - x0) * (x1 - x) * Math.cos(y - y0),
    y: y + 0.03 * (y - y0) * Math.sin(x - x0 + y - y0),
  }));
}

const degrees = fc.integer({ min: 1, max: 7 });
const alongFace = fc.integer({ min: -999, max: 999 }).map((i) => i / 1001);
const few = { numRuns: 30 };

describe("the map", () => {
  test.each([1, 2, 3, 4, 7, 10])("of degree %i reproduces a polynomial warp and its derivatives", (n) => {
    const warp: Warp = (x, y) => ({ x: x + (0.1 * y ** n) / n, y: y + (0.2 * x * y ** (n - 1)) / n });
    const flat = square(2);
    const mesh = warpMesh(flat, n, warp);
    const { r, s } = equispacedNodes(3);
    const factorsOf = geometricFactors(mesh, r, s);
    expect(mesh.curvature?.degree).toBe(n === 1 ? undefined : n);
    for (const element of elements(mesh)) {
      const [factors, affine] = [factorsOf(element), elementGeometry(flat, element)];
      r.forEach((_, i) => {
        const { x, y } = mapToElement(flat, element, r[i], s[i]);
        const image = mapToElement(mesh, element, r[i], s[i]);
        expect(image).toEqual({ x: expect.closeTo(warp(x, y).x, 13), y: expect.closeTo(warp(x, y).y, 13) });
        const xy = 0.1 * y ** (n - 1);
        const yy = 1 + (n === 1 ? 0 : (0.2 * (n - 1) * x * y ** (n - 2)) / n);
        expect(factors.xs[i]).toBeCloseTo(affine.xs + xy * affine.ys, 12);
        expect(factors.jacobian[i]).toBeCloseTo(affine.jacobian * (yy - (2 * xy * xy) / n), 12);
      });
    }
  });

  test("gives face points the same bits from both sides, and keeps flat faces flat", () => {
    fc.assert(
      fc.property(irregularMeshes, degrees, alongFace, (flat, degree, t) => {
        expectExactFaces(bent(flat, degree), t);
      }),
      few,
    );
  });

  test("of a curved mesh is composed with a second warp", () => {
    const once = warpMesh(square(4), 3, paperWarp);
    const twice = warpMesh(once, 3, (x, y) => ({ x: -y, y: x }));
    const { x, y } = mapToElement(once, 9, -0.3, 0.1);
    expect(mapToElement(twice, 9, -0.3, 0.1)).toEqual({
      x: expect.closeTo(-y, 14),
      y: expect.closeTo(x, 14),
    });
    expect(warpMesh(once, 1, (x, y) => ({ x, y }))).not.toHaveProperty("curvature");
  });
});

/** The largest entry of the physical operators of paper 1 (2.34) applied to a constant. */
function metricError({ Qr, Qs }: { Qr: Matrix; Qs: Matrix }, { xr, xs, yr, ys }: GeometricFactors) {
  const row = (a: Float64Array, b: Float64Array, i: number) =>
    a.reduce((sum, _, j) => sum + ((a[i] + a[j]) * Qr.get(i, j) - (b[i] + b[j]) * Qs.get(i, j)) / 2, 0);
  return Math.max(...xr.map((_, i) => Math.hypot(row(ys, yr, i), row(xs, xr, i))));
}

describe("a uniform flow stays uniform", () => {
  const far = rectangleMesh({ x: [500_000.1, 500_004], y: [5_000_000.3, 5_000_003], cells: [3, 2] });
  const worst = (
    degree: number,
    operators: { Qr: Matrix; Qs: Matrix },
    r: ArrayLike<number>,
    s: ArrayLike<number>,
  ) =>
    Math.max(
      ...[warpMesh(square(4), degree, paperWarp), bent(far, degree)].flatMap((mesh) => {
        const factorsOf = geometricFactors(mesh, r, s);
        return elements(mesh).map((element) => metricError(operators, factorsOf(element)));
      }),
    );

  test.each(nodeFamilies.flatMap((family) => [1, 2, 3, 4].map((degree) => ({ family, degree }))))(
    "under the $family operators of degree $degree",
    ({ family, degree }) => {
      const operators = sbpOperators(degree, family);
      expect(worst(degree, operators, operators.r, operators.s)).toBeLessThan(1e-14);
    },
  );

  test.each([1, 2, 3, 4, 5, 6, 7])("under the hybridized operators of degree %i", (degree) => {
    const [volume, face] = [triangleQuadrature(2 * degree), gaussLegendre(degree + 1)];
    const onFaces = [0, 1, 2].flatMap((f) => Array.from(face.points, (t) => onFace(f, t)));
    const [r, s] = [volume.r, volume.s].map((inner, axis) => [
      ...inner,
      ...onFaces.map((point) => point[axis]),
    ]);
    expect(worst(degree, hybridizedOperators({ degree, volume, face }), r, s)).toBeLessThan(1e-14);
  });

  test.each([2, 4, 7])("across faces, whose normals are opposite at degree %i", (degree) => {
    const meshes = [
      bent(far, degree),
      warpMesh(torus(square(4)), degree, paperWarp),
      torus(warpMesh(square(4), degree, paperWarp)),
    ];
    for (const mesh of meshes) {
      const normal = (face: number, t: number) => {
        const [r, s] = onFace(face, t);
        const { xr, xs, yr, ys } = geometricFactors(mesh, [r], [s])(Math.floor(face / 3));
        const [a, b] = referenceNormals[face % 3];
        return [ys[0] * a - yr[0] * b, xr[0] * b - xs[0] * a];
      };
      mesh.neighbours.forEach((other, face) => {
        if (other >= 0)
          expect(normal(face, 0.3)).toEqual(normal(other, -0.3).map((n) => expect.closeTo(-n, 14)));
      });
    }
  });
});

test.each([
  [1, 2],
  [2, 4],
  [3, 4],
  [4, 6],
])("at degree %i the area of a ring's sector converges at rate %i", (degree, rate) => {
  const { r, s, weights } = triangleQuadrature(2 * degree);
  const [coarse, fine] = [4, 8].map((cells) => {
    const mesh = warpMesh(square(cells), degree, (x, y) => ({
      x: (2 + x) * Math.cos(y),
      y: (2 + x) * Math.sin(y),
    }));
    const factorsOf = geometricFactors(mesh, r, s);
    const areaOf = (element: number) =>
      factorsOf(element).jacobian.reduce((sum, J, i) => sum + weights[i] * J, 0);
    return Math.abs(elements(mesh).reduce((error, element) => error + areaOf(element), -8));
  });
  expect(Math.log2(coarse / fine)).toBeGreaterThan(rate - 0.1);
});

test("the extent and the locator reach the top of a bulge", () => {
  const mesh = warpMesh(square(1), 3, (x, y) => ({ x, y: y + 0.25 * (1 + y) * (1 - x * x) + 0.1 * x }));
  expect(meshExtent(mesh)).toEqual({ x: [-1, 1], y: [-1.1, expect.closeTo(1.505, 14)] });
  const locate = pointLocator(mesh);
  expect([locate(0.1, 1.505)?.element, locate(0.1, 1.505 + 1e-12), locate(0.9, 1.4)]).toEqual([
    1,
    undefined,
    undefined,
  ]);
});

describe("pointLocator", () => {
  const expectInverse = (mesh: TriangleMesh, t: number) => {
    const locate = pointLocator(mesh);
    const near = (element: number, [r, s]: number[]) => ({
      element,
      r: expect.closeTo(r, 7),
      s: expect.closeTo(s, 7),
    });
    mesh.neighbours.forEach((other, face) => {
      const element = Math.floor(face / 3);
      const find = ([r, s]: number[]) => {
        const { x, y } = mapToElement(mesh, element, r, s);
        return locate(x, y);
      };
      const inner = onFace(face, t).map((value) => 0.9 * value - 0.1 / 3);
      expect(find(inner)).toEqual(near(element, inner));
      const lowest = other < 0 ? face : Math.min(face, other);
      expect(find(onFace(face, t))).toEqual(
        near(Math.floor(lowest / 3), onFace(lowest, lowest === face ? t : -t)),
      );
      expect(find(onFace(face, -1))?.element).toBe(
        Math.floor(mesh.triangles.indexOf(mesh.triangles[face]) / 3),
      );
    });
  };

  test("inverts the map, and gives edges and vertices to the lowest-numbered element", () => {
    fc.assert(
      fc.property(irregularMeshes, degrees, alongFace, (flat, degree, t) =>
        expectInverse(bent(flat, degree), t),
      ),
      few,
    );
  });

  test.each([0.8, 1.5, 2])("copes with two elements bent through twice %d radians", (angle) => {
    const mesh = warpMesh(square(1), 7, (x, y) => ({
      x: (2 + x) * Math.cos(angle * y),
      y: (2 + x) * Math.sin(angle * y),
    }));
    fc.assert(fc.property(alongFace, (t) => expectInverse(mesh, t)));
  });
});

describe("a bad warp", () => {
  // The Jacobian is (x - 0.123)² + (y + 0.456)² + least, so a negative one hides in a disc of radius 0.001.
  const pinch =
    (least: number): Warp =>
    (x, y) => ({ x: (x - 0.123) ** 3 / 3 + x * ((y + 0.456) ** 2 + least), y });

  test("is told from one whose Jacobian is barely positive", () => {
    expect(warpMesh(reference, 3, pinch(1e-6)).elementCount).toBe(1);
    expect(() => warpMesh(reference, 3, pinch(-1e-6))).toThrow(
      /element 0 near \(-0.33.*not positive. Weaken/,
    );
  });

  test.each<[string, number, Warp, RegExp]>([
    ["a mirror", 1, (x, y) => ({ x: -x, y }), /mirrors the whole mesh/],
    ["a curved mirror", 3, (x, y) => paperWarp(y, x), /mirrors the whole mesh/],
    ["a collapse to a line", 1, (x, y) => ({ x: x + y, y: 0.3 * (x + y) }), /element 0 .*not positive/],
    ["a collapse to a point", 2, () => ({ x: 0, y: 0 }), /element 0 .*not positive/],
    [
      "a Jacobian that vanishes on a line",
      3,
      (x, y) => ({ x: (x - 0.1) ** 3, y }),
      /element 4 .*not positive/,
    ],
    [
      "a pole",
      2,
      (x, y) => ({ x, y: y + 1 / (x - 0.25) }),
      /\(0.25, -1\), in element 4, to \(0.25, Infinity\)/,
    ],
    ["degree 0", 0, paperWarp, /degree 0.*from 1 to 10/],
  ])("is refused: %s", (_, degree, warp, message) => {
    expect(() => warpMesh(square(4), degree, warp)).toThrow(message);
  });

  test.each<[number, Warp]>([
    [1, (x, y) => ({ x, y: y * (1 + 0.1 * x) })],
    [3, (x, y) => ({ x: x + 0.1 * x * (1 - y * y), y })],
  ])("of degree %i may not make periodic faces differ, before or after joining", (degree, warp) => {
    const join = (mesh: TriangleMesh) => joinPeriodic(mesh, "left", "right");
    expect(() => warpMesh(join(square(1)), degree, warp)).toThrow(/elements 0 and 1 differ in shape/);
    expect(() => join(warpMesh(square(1), degree, warp))).toThrow(/cannot be periodic/);
  });
});
