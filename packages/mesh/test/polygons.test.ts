import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import {
  generateMesh,
  nameBoundary,
  nameSides,
  polygonLocator,
  rasterFootprint,
} from "../src/generate/index.js";
import { rectangleMesh } from "../src/index.js";
import {
  areaOf,
  box,
  circle,
  cornersOf,
  distance,
  lengthNamed,
  meshArea,
  pointIn,
  sides,
  sum,
} from "./shapes.js";

describe("points in polygons", () => {
  test("the last polygon wins, and shows earlier ones through its holes", () => {
    const at = polygonLocator([box(0, 0, 10, 10), [...box(2, 2, 12, 8), ...box(4, 4, 11, 6)]]);
    expect([at(1, 1), at(3, 3), at(5, 5), at(10.5, 5), at(11.5, 5), at(20, 5)]).toEqual([0, 1, 0, -1, 1, -1]);
    expect(polygonLocator([])(0, 0)).toBe(-1);
  });

  test("agrees with the distance from a circle's centre", () => {
    const at = polygonLocator([circle(0, 0, 500.5, 5000)]);
    const coordinate = fc.integer({ min: -600, max: 600 });
    fc.assert(
      fc.property(coordinate, coordinate, (x, y) => at(x, y) === (Math.hypot(x, y) < 500.5 ? 0 : -1)),
    );
  });

  test("is exact one bit from an edge, and gives a shared edge to one side", () => {
    const [x, y] = [382250, 6354265];
    const below = polygonLocator([
      [
        [
          [x, y],
          [x + 30, y],
          [x + 30, y + 10],
        ],
      ],
    ]);
    const above = polygonLocator([
      [
        [
          [x, y],
          [x + 30, y + 10],
          [x, y + 10],
        ],
      ],
    ]);
    const sidesAt = (dy) => [below(x + 9, y + 3 + dy), above(x + 9, y + 3 + dy)];
    expect([-(2 ** -30), 0, 2 ** -30].map(sidesAt)).toEqual([
      [0, -1],
      [0, -1],
      [-1, 0],
    ]);
  });
});

describe("naming boundaries", () => {
  const basin = rectangleMesh({ x: [0, 10], y: [0, 4], cells: [10, 4] });

  test.each([
    [{ inside: [box(2, -1, 5, 1)] }, 3],
    [{ inside: [box(2, 3, 5, 4)] }, 3],
    [
      {
        along: [
          [0, 0.1],
          [4, -0.1],
        ],
      },
      4,
    ],
    [
      {
        along: [
          [3, -2],
          [5, -2],
        ],
        tolerance: 2.1,
      },
      2,
    ],
    [
      {
        between: [
          [2, 0],
          [0, 3],
        ],
      },
      5,
    ],
    [
      {
        between: [
          [0, 3],
          [2.1, -0.3],
        ],
      },
      5,
    ],
  ])("%j", (stretch, length) => {
    const named = nameBoundary(basin, "inflow", stretch);
    expect(lengthNamed(named, "inflow")).toBe(length);
    expect(sum(named.boundaryNames.map((name) => lengthNamed(named, name)))).toBe(28);
    expect(basin.boundaryNames).not.toContain("inflow");
  });

  test("a name left without faces goes", () => {
    expect(
      nameBoundary(basin, "sea", {
        along: [
          [0, 0],
          [0, 4],
        ],
      }).boundaryNames,
    ).toEqual(["right", "bottom", "top", "sea"]);
  });

  test.each([
    [{ inside: [box(13, 1, 15, 2)] }],
    [
      {
        along: [
          [13, 1],
          [15, 1],
        ],
      },
    ],
    [
      {
        between: [
          [5, 0],
          [13, 1],
        ],
      },
    ],
  ])("an empty selection gives the nearest point: %j", (stretch) => {
    expect(() => nameBoundary(basin, "sea", stretch)).toThrow("nearest to (13, 1) is (10, 1), 3 away");
  });

  test("a stretch ends exactly at the generator's boundary points, and sides leave it and the holes alone", () => {
    const ends = [
      [3.21, -0.1],
      [7.77, 0],
    ];
    const plan = {
      outline: [box(0, 0, 10, 6)],
      holes: [{ polygon: box(4, 2, 6, 4) }],
      size: 1,
      boundaryPoints: ends,
    };
    const mesh = nameSides(nameBoundary(generateMesh(plan).mesh, "inflow", { between: ends }));
    expect(
      Object.fromEntries(mesh.boundaryNames.map((name) => [name, +lengthNamed(mesh, name).toFixed(9)])),
    ).toEqual({
      left: 6,
      right: 6,
      bottom: 5.44,
      top: 10,
      holes: 8,
      inflow: 4.56,
    });
    expect(() =>
      nameBoundary(mesh, "a", {
        between: [
          [0, 0],
          [4, 2],
        ],
      }),
    ).toThrow("separate rings");
  });
});

describe("a raster's footprint", () => {
  const grid = { columns: 48, rows: 40, x0: 382250.5, y0: 6354265.25, dx: 1, dy: 0.5 };

  test("of a full raster is its rectangle", () => {
    expect(rasterFootprint(grid, new Uint8Array(48 * 40).fill(1), 3.3)).toEqual([
      box(382250, 6354265, 382298, 6354285),
    ]);
  });

  test("has no staircase along a slanting edge", () => {
    const [[ring]] = rasterFootprint({ ...grid, dy: 1, columns: 40 }, (i, j) => j <= i, 2);
    const slanting = sides(ring).filter(([a, b]) => a[0] !== b[0] && a[1] !== b[1]);
    expect(slanting).toHaveLength(1);
    // Steps remain within four blocks of each sharp tip, where shortcuts from two sides could meet.
    expect(distance(...slanting[0])).toBeGreaterThan((40 - 2 * 4 * 2) * Math.SQRT2);
    expect(areaOf([ring])).toBeGreaterThan(0.88 * 820);
  });

  test("meshes, and the mesh stays on the data", () => {
    const gaps = fc.array(fc.tuple(fc.nat(47), fc.nat(39), fc.nat(9)), { maxLength: 10 });
    fc.assert(
      fc.property(gaps, fc.constantFrom(0.7, 1, 1.5, 2.4), (discs, size) => {
        const hasData = (i, j) =>
          i >= 0 && i < 48 && j >= 0 && j < 40 && discs.every(([x, y, r]) => Math.hypot(i - x, j - y) > r);
        const outline = rasterFootprint(grid, hasData, size);
        const { mesh } = generateMesh({ outline, size });
        expect(meshArea(mesh)).toBeCloseTo(sum(outline.map(areaOf)), 5);
        const probes = cornersOf(mesh).flatMap((corners) =>
          [0, 1, 2].flatMap((i) => [1e-4, 0.5].map((inwards) => pointIn(corners, i, inwards))),
        );
        expect(
          probes.filter(([x, y]) => !hasData(Math.floor(x - 382250), Math.floor((y - 6354265) * 2))),
        ).toEqual([]);
      }),
      { numRuns: Number(process.env.SHOAL_RUNS ?? 25) },
    );
  });

  test("is refused without data", () => {
    expect(() => rasterFootprint(grid, () => false, 1)).toThrow("no cell with data");
    expect(() => rasterFootprint(grid, (i, j) => (i + j) % 2 === 0, 3)).toThrow("no patch of data");
  });
});
