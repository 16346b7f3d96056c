import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { generateMesh } from "../src/generate/index.js";
import {
  elementGeometry,
  intervalMesh,
  joinEnds,
  joinPeriodic,
  MeshError,
  type MeshInput,
  meshExtent,
  partitionMesh,
  type Rectangle,
  rectangleMesh,
  triangleMesh,
} from "../src/index.js";
import { faceEnds, irregularMeshes, rectangles } from "./meshes.js";

const square = { vertices: [0, 0, 1, 0, 1, 1, 0, 1], triangles: [0, 1, 2, 0, 2, 3] };

function expectRefusal(action: () => unknown, message: RegExp) {
  expect(action).toThrow(MeshError);
  expect(action).toThrow(message);
}

test.each([
  [
    () => triangleMesh({ ...square, boundary: {} }),
    /no key "boundary". It takes . vertices, triangles, boundaries/,
  ],
  [() => triangleMesh(square.vertices, square.triangles), /needs an object/],
  [() => triangleMesh({ ...square, triangles: [[0, 1, 2]] }), /the triangles as one flat list/],
  [() => triangleMesh({ ...square, boundaries: { inlet: [[0, 1]] } }), /edges of "inlet" as one flat list/],
  [() => rectangleMesh({ x: [0, 1], y: [0, 1], cells: 4 }), /cells is 4. Give a list of two/],
  [() => rectangleMesh({ x: [0, 1], cells: [4, 4] }), /y is undefined/],
  [() => rectangleMesh({ x: ["0", "1"], y: [0, 1], cells: [4, 4] }), /two finite numbers/],
  [
    () =>
      generateMesh({
        outline: [
          [
            [0, 0],
            [1, 0],
            [0, 1],
          ],
        ],
        size: 1,
      }),
    /Outline 1 is not a polygon/,
  ],
  [() => generateMesh({ outline: [], size: 1, breaklines: [] }), /no key "breaklines"/],
  [() => joinEnds(triangleMesh(square)), /For triangles, use joinPeriodic/],
  [() => joinPeriodic(intervalMesh({ vertices: [0, 1] }), "left", "right"), /For intervals, use joinEnds/],
  [() => partitionMesh(triangleMesh(square), 2, { weights: Float64Array.of(1) }), /each of the 2 triangles/],
])("input of the wrong shape is refused (%#)", (mistake, message) => expectRefusal(mistake, message));

describe("triangleMesh", () => {
  test("elements are anticlockwise and fill the domain", () => {
    fc.assert(
      fc.property(irregularMeshes, (mesh) => {
        const areas = Array.from(
          { length: mesh.elementCount },
          (_, k) => 2 * elementGeometry(mesh, k).jacobian,
        );
        const { x, y } = meshExtent(mesh);
        expect(Math.min(...areas)).toBeGreaterThan(0);
        expect(areas.reduce((a, b) => a + b)).toBeCloseTo((x[1] - x[0]) * (y[1] - y[0]), 12);
      }),
    );
  });

  test("a face has a neighbour that runs the other way, or lies on the boundary", () => {
    fc.assert(
      fc.property(irregularMeshes, (mesh) => {
        const { x, y } = meshExtent(mesh);
        mesh.neighbours.forEach((other, face) => {
          const [a, b] = faceEnds(mesh, face);
          const outer = (a.x === b.x && x.includes(a.x)) || (a.y === b.y && y.includes(a.y));
          expect([other < 0, mesh.faceBoundary[face]]).toEqual([outer, outer ? 0 : -1]);
          if (!outer) expect([mesh.neighbours[other], faceEnds(mesh, other)]).toEqual([face, [b, a]]);
        });
      }),
    );
  });

  test("a fan around one vertex closes", () => {
    const count = 100_000;
    const rim = Array.from({ length: count }, (_, i) => (2 * Math.PI * i) / count);
    const fan = triangleMesh({
      vertices: [0, 0].concat(rim.flatMap((angle) => [Math.cos(angle), Math.sin(angle)])),
      triangles: rim.flatMap((_, i) => [0, 1 + i, 1 + ((i + 1) % count)]),
    });
    expect(fan.neighbours.filter((other) => other < 0).length).toBe(count);
  });

  test("keeps every named group, in either direction, and names the rest", () => {
    const mesh = triangleMesh({ ...square, boundaries: { sea: [1, 0, 1, 2, 0, 1], unused: [] } });
    expect(mesh.boundaryNames).toEqual(["sea", "unused", "boundary"]);
    expect([...mesh.faceBoundary]).toEqual([0, 0, -1, -1, 2, 2]);
    expect(triangleMesh({ ...square, boundaries: { boundary: [0, 1] } }).boundaryNames).toEqual(["boundary"]);
  });

  test("leaves its input alone, and unused vertices out of the extent", () => {
    const triangles = Int32Array.of(0, 2, 1);
    const mesh = triangleMesh({ vertices: [0, 0, 1, 0, 0, 2, 9, 9], triangles });
    expect([[...triangles], [...mesh.triangles]]).toEqual([
      [0, 2, 1],
      [0, 1, 2],
    ]);
    expect(meshExtent(mesh)).toEqual({ x: [0, 1], y: [0, 2] });
  });

  test.each<[Partial<MeshInput>, RegExp]>([
    [{ vertices: [0, 0, 1] }, /3 coordinates/],
    [{ vertices: [0, 0, 1, 0, 1, Number.NaN, 0, 1] }, /Vertex 2 .* NaN/],
    [{ triangles: [] }, /at least one triangle/],
    [{ triangles: [0, 1, 2, 0, 2, 4] }, /Element 1 refers to vertex 4/],
    [{ triangles: [0, 1, 2.5] }, /Element 0 refers to vertex 2.5/],
    [{ triangles: [0, 1, 2, 0, 2, 2] }, /Element 1 has no area/],
    [{ vertices: [5e5, 5e6, 5e5 + 0.1, 5e6 + 0.1, 5e5 + 0.3, 5e6 + 0.3], triangles: [0, 1, 2] }, /no area/],
    [{ triangles: [0, 1, 2, 0, 1, 3] }, /Elements 0 and 1 overlap.*\(0, 0\) to \(1, 0\)/],
    [
      { vertices: [...square.vertices, 2, 0], triangles: [...square.triangles, 0, 4, 2] },
      /0, 1, 2 all share/,
    ],
    [{ boundaries: { sea: [0] } }, /two for each edge/],
    [{ boundaries: { sea: [0, 7] } }, /"sea" refers to vertex 7/],
    [{ boundaries: { sea: [0, 2] } }, /between elements 0 and 1/],
    [{ boundaries: { sea: [1, 3] } }, /no element has/],
    [{ boundaries: { sea: [0, 1], land: [1, 0] } }, /both "sea" and "land"/],
  ])("refuses %j", (change, message) => {
    expectRefusal(() => triangleMesh({ ...square, ...change }), message);
  });
});

describe("rectangleMesh", () => {
  test("each side lies exactly on its coordinate", () => {
    fc.assert(
      fc.property(rectangles, ({ x, y, cells }) => {
        const mesh = rectangleMesh({ x, y, cells });
        expect(mesh.elementCount).toBe(2 * cells[0] * cells[1]);
        expect(mesh.boundaryNames).toEqual(["left", "right", "bottom", "top"]);
        [...x, ...y].forEach((coordinate, side) => {
          const ends = [...mesh.faceBoundary].flatMap((tag, face) =>
            tag === side ? faceEnds(mesh, face) : [],
          );
          const edges = side < 2 ? cells[1] : cells[0];
          expect(ends.map((end) => (side < 2 ? end.x : end.y))).toEqual(Array(2 * edges).fill(coordinate));
        });
      }),
    );
  });

  test.each<[Partial<Rectangle>, RegExp]>([
    [{ x: [1, 0] }, /x runs from 1 to 0/],
    [{ y: [0, Infinity] }, /y runs from 0 to Infinity/],
    [{ cells: [0, 1] }, /whole numbers/],
    [{ cells: [2, 1.5] }, /whole numbers/],
    [{ cells: [1e6, 1e6] }, /at most/],
  ])("refuses %j", (change, message) => {
    expectRefusal(() => rectangleMesh({ x: [0, 1], y: [0, 1], cells: [1, 1], ...change }), message);
  });
});

describe("joinPeriodic", () => {
  test("makes a torus whose matching faces differ by a period", () => {
    fc.assert(
      fc.property(rectangles, (rectangle) => {
        const torus = joinPeriodic(joinPeriodic(rectangleMesh(rectangle), "left", "right"), "top", "bottom");
        const periods = [
          [0, 0],
          [rectangle.x[1] - rectangle.x[0], 0],
          [0, rectangle.y[1] - rectangle.y[0]],
        ];
        expect(torus.boundaryNames).toEqual([]);
        torus.neighbours.forEach((other, face) => {
          expect([torus.neighbours[other], torus.faceBoundary[face]]).toEqual([face, -1]);
          const [[a, b], [c, d]] = [faceEnds(torus, face), faceEnds(torus, other)];
          expect([d.x - a.x, d.y - a.y]).toEqual([c.x - b.x, c.y - b.y]);
          expect(periods).toContainEqual([Math.abs(d.x - a.x), Math.abs(d.y - a.y)]);
        });
      }),
    );
  });

  test("renumbers the remaining boundaries and leaves the first mesh alone", () => {
    const rectangle = { x: [0, 1], y: [0, 1], cells: [1, 1] } as const;
    const mesh = rectangleMesh(rectangle);
    const channel = joinPeriodic(mesh, "left", "right");
    expect(channel.boundaryNames).toEqual(["bottom", "top"]);
    expect([...channel.faceBoundary]).toEqual([0, -1, -1, 1, -1, -1]);
    expect(mesh).toEqual(rectangleMesh(rectangle));
  });

  test("joins slanted sides in map coordinates, and refuses them once a vertex moves", () => {
    const slanted = (error: number) =>
      triangleMesh({
        vertices: [0, 0, 1.1, 0.2, 1.4 + error, 1.3, 0.3, 1.1].map((value) => value + 5e6),
        triangles: square.triangles,
        boundaries: { a: [0, 3], b: [1, 2] },
      });
    expect(joinPeriodic(slanted(0), "a", "b").neighbours[1]).toBe(5);
    expectRefusal(() => joinPeriodic(slanted(1e-6), "a", "b"), /faces no edge of "b"/);
  });

  test.each([
    ["left", "left", /same boundary/],
    ["left", "east", /no boundary "east".*"left", "right"/],
    ["left", "top", /have 3 and 2 edges/],
  ])("refuses %s with %s", (a, b, message) => {
    expectRefusal(() => joinPeriodic(rectangleMesh({ x: [0, 1], y: [0, 1], cells: [2, 3] }), a, b), message);
  });
});
