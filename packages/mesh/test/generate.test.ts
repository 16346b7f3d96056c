import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { NO_DATA, testUnless } from "../../../tools/jest/skipping.js";
import { generateMesh, polygonLocator } from "../src/generate/index.js";
import { cutMesh } from "../src/index.js";
import {
  areaOf,
  box,
  circle,
  cornersOf,
  distance,
  distanceToSide,
  facesOf,
  lengthNamed,
  meshArea,
  pointIn,
  ringArea,
  sides,
  smallestAngle,
  sum,
} from "./shapes.js";

const numRuns = Number(process.env.SHOAL_RUNS ?? 40);
const between = (low, high) =>
  fc.integer({ min: 0, max: 10_000 }).map((i) => low + ((high - low) * i) / 10_000);
const origin = fc.constantFrom([0, 0], [382250, 6354265]);
const moved = (shape, by) =>
  typeof shape[0] === "number" ? [shape[0] + by[0], shape[1] + by[1]] : shape.map((part) => moved(part, by));
const star = (radii) =>
  radii.map((r, i) => [
    r * Math.cos((2 * Math.PI * i) / radii.length),
    r * Math.sin((2 * Math.PI * i) / radii.length),
  ]);
const leastAngle = (mesh) => cornersOf(mesh).reduce((a, corners) => Math.min(a, smallestAngle(corners)), 60);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

describe("clean input", () => {
  test("keeps its area, and gets the size asked and angles above 25 degrees", () => {
    const radii = fc.array(between(7, 10), { minLength: 5, maxLength: 14 });
    fc.assert(
      fc.property(radii, between(0.5, 1.2), origin, fc.boolean(), (lengths, size, at, isReversed) => {
        const ring = moved(star(lengths), at);
        const hole = moved(box(-2, -1, 1, 2), at);
        const given = isReversed ? [...ring, ring[0], ring[0]].reverse() : ring;
        const { mesh, report } = generateMesh({
          outline: [[given]],
          holes: [{ polygon: hole, name: "pier" }],
          size,
        });
        expect(meshArea(mesh)).toBeCloseTo(ringArea(ring) - 9, 5);
        expect(mesh.boundaryNames).toEqual(["boundary", "pier"]);
        expect(lengthNamed(mesh, "pier")).toBeCloseTo(12, 6);
        expect(leastAngle(mesh)).toBeGreaterThan(25);
        expect(report.smallestAngle.value).toBeCloseTo(leastAngle(mesh), 5);
        expect(Math.abs(median(facesOf(mesh).map(([a, b]) => distance(a, b))) / size - 1)).toBeLessThan(0.1);
        expect(report.smallestInradius.value / report.medianInradius).toBeGreaterThan(0.5);
        expect([report.snapped, report.thinned]).toEqual([0, 0]);
      }),
      { numRuns },
    );
  });

  test("regions have their own size, finer or coarser, and it grades between them", () => {
    const regions = [
      { polygon: box(5, 5, 10, 10), size: 0.3 },
      { polygon: box(40, -10, 200, 80), size: 5 },
    ];
    const { mesh } = generateMesh({ outline: [box(0, 0, 110, 60)], size: 2, regions });
    const sizeIn = (polygon) => {
      const locate = polygonLocator([polygon]);
      return median(facesOf(mesh).flatMap(([a, b]) => (locate(a[0], a[1]) === 0 ? distance(a, b) : [])));
    };
    expect(sizeIn(box(5, 5, 10, 10)) / 0.3).toBeCloseTo(1, 1);
    expect(sizeIn(box(0, 30, 35, 60)) / 2).toBeCloseTo(1, 1);
    expect(sizeIn(box(60, 0, 110, 60)) / 5).toBeCloseTo(1, 1);
    const areas = cornersOf(mesh).map(ringArea);
    const jumps = [...mesh.neighbours].map((other, face) =>
      other < 0 ? 1 : areas[(face / 3) | 0] / areas[(other / 3) | 0],
    );
    expect(Math.max(...jumps)).toBeLessThan(2.5);
    expect(leastAngle(mesh)).toBeGreaterThan(25);
  });

  test("several outlines give their union, and inner rings are holes", () => {
    const outline = [[...box(0, 0, 10, 10), ...box(2, 2, 4, 4)], box(8, 0, 15, 5), box(20, 0, 23, 3)];
    const { mesh } = generateMesh({ outline, size: 1 });
    expect(meshArea(mesh)).toBeCloseTo(96 + 25 + 9, 9);
    expect(lengthNamed(mesh, "holes")).toBeCloseTo(8, 9);
    expect(lengthNamed(mesh, "boundary")).toBeCloseTo(50 + 12, 9);
  });

  test("a size larger than the site leaves its shape", () => {
    expect(meshArea(generateMesh({ outline: [box(0, 0, 3, 2)], size: 100 }).mesh)).toBeCloseTo(6, 12);
  });

  test("a channel narrower than the size stays open", () => {
    expect(meshArea(generateMesh({ outline: [box(0, 0, 100, 1)], size: 5 }).mesh)).toBeCloseTo(100, 9);
  });

  test("a snapped break line can be cut into a dam", () => {
    const breakLines = [
      [
        [1, 1],
        [6, 4],
        [6.5, 9],
      ],
    ];
    const { mesh, snapped } = generateMesh({ outline: [box(0, 0, 10, 10)], size: 1, breakLines });
    const length = Math.hypot(5, 3) + Math.hypot(0.5, 5);
    expect(lengthNamed(cutMesh(mesh, "dam", snapped.breakLines), "dam")).toBeCloseTo(2 * length, 9);
  });
});

describe("dirty input", () => {
  // Points near a coarse lattice make shared walls, overlaps and near misses likely.
  const nudge = fc.constantFrom(0, 0, 1e-12, -1e-7, 1e-3, -0.05, 0.2, -0.3);
  const coordinate = fc.oneof(
    between(-2, 14),
    fc.tuple(fc.nat(6), nudge).map(([i, by]) => 2 * i + by),
  );
  const point = fc.tuple(coordinate, coordinate);
  const polygon = fc
    .tuple(point, point, nudge)
    .filter(([a, b]) => Math.abs(a[0] - b[0]) > 0.01 && Math.abs(a[1] - b[1]) > 0.01)
    .map(([a, b, by]) => [[a, [b[0], a[1] + by], b, [a[0], b[1]]]]);
  const line = fc.array(point, { minLength: 2, maxLength: 4 }).filter(([a, b]) => distance(a, b) > 1e-6);
  const plans = fc
    .record({
      at: origin,
      size: between(0.7, 2.5),
      snap: fc.constantFrom(undefined, undefined, 0.02, 0),
      holes: fc.array(polygon, { maxLength: 3 }),
      zones: fc.array(polygon, { maxLength: 4 }),
      lines: fc.array(line, { maxLength: 4 }),
    })
    .map(({ at, size, snap, holes, zones, lines }) => ({
      outline: moved([box(0, 0, 12, 18)], at),
      holes: holes.map((hole) => ({ polygon: moved(hole, at) })),
      breakPolygons: zones.map((zone) => moved(zone, at)),
      breakLines: lines.map((points) => moved(points, at)),
      size,
      snap,
    }));

  test("gives a mesh that agrees with the snapped shapes", () => {
    fc.assert(
      fc.property(plans, (plan) => {
        const { mesh, snapped } = generateMesh(plan);
        const elements = cornersOf(mesh);
        const inHole = polygonLocator(snapped.holes);
        const locators = [inHole, ...snapped.breakPolygons.map((zone) => polygonLocator([zone]))];
        expect(elements.filter((corners) => inHole(...pointIn(corners)) >= 0)).toEqual([]);
        const straddles = (corners) =>
          locators.some((at) =>
            [0, 1, 2].some((i) => at(...pointIn(corners, i, 1e-3)) !== at(...pointIn(corners))),
          );
        expect(elements.filter(straddles)).toEqual([]);
        expect(areaOf(snapped.outline[0])).toBeCloseTo(216, 5);
        expect(meshArea(mesh)).toBeGreaterThan(216 - sum(snapped.holes.map(areaOf)) - 1e-5);
        if (plan.holes.length === 0) expect(meshArea(mesh)).toBeCloseTo(216, 5);
      }),
      { numRuns },
    );
  });

  test("break lines lie on edges, near where they were given", () => {
    fc.assert(
      fc.property(plans, ({ breakLines, outline, size }) => {
        const { mesh, snapped } = generateMesh({ outline, size, breakLines });
        const faces = facesOf(mesh);
        const inside = polygonLocator(outline);
        for (const [i, points] of snapped.breakLines.entries()) {
          const given = sides(breakLines[i]).slice(0, -1);
          for (const [a, b] of sides(points).slice(0, -1)) {
            const along = [0.7 * a[0] + 0.3 * b[0], 0.7 * a[1] + 0.3 * b[1]];
            expect(Math.min(...given.map((side) => distanceToSide(a, side)))).toBeLessThan(size);
            if (inside(...along) === 0)
              expect(faces.some((face) => distanceToSide(along, face) < 1e-7)).toBe(true);
          }
        }
      }),
      { numRuns },
    );
  });

  test("gives the same mesh each time, with no sliver at the default snapping", () => {
    fc.assert(
      fc.property(plans, (dirty) => {
        const plan = { ...dirty, snap: undefined };
        const { mesh, report } = generateMesh(plan);
        expect(generateMesh(plan).mesh).toEqual(mesh);
        expect(report.smallestInradius.value / ((plan.size * Math.sqrt(3)) / 6)).toBeGreaterThan(0.1);
        expect(report.smallestAngle.value).toBeGreaterThan(8);
      }),
      { numRuns },
    );
  });

  test.each([0.1, 1, 5, 15, 24, 30, 45])(
    "a corner of %d degrees ends, and only it may be thin",
    (degrees) => {
      const angle = (degrees * Math.PI) / 180;
      const wedge = [
        [0, 0],
        [30, 0],
        [30, -10],
        [40, -10],
        [40, 40],
        [30, 40],
        [30, 30 * Math.tan(angle)],
      ];
      const { mesh, report } = generateMesh({ outline: [[wedge]], size: 1, snap: 0 });
      expect(meshArea(mesh)).toBeCloseTo(ringArea(wedge), 8);
      expect(report.thinTriangles).toBe(degrees < 25 ? 1 : 0);
      expect(report.smallestAngle.value).toBeGreaterThan(Math.min(25, degrees) - 1e-6);
    },
  );

  test("a densely digitised outline is thinned, and that is reported", () => {
    const rough = circle(0, 0, 20, 20_000)[0].map(([x, y], i) => [x + 0.03 * Math.sin(i), y]);
    const { mesh, report, snapped } = generateMesh({
      outline: [circle(0, 0, 20, 20_000)],
      breakLines: [rough.map(([x, y]) => [x / 2, y / 2])],
      size: 2,
    });
    expect(report.thinned).toBeGreaterThan(39_800);
    expect(mesh.elementCount).toBeLessThan(900);
    expect(report.smallestInradius.value / report.medianInradius).toBeGreaterThan(0.5);
    for (const side of sides(snapped.outline[0][0]))
      expect(distanceToSide([0, 0], side)).toBeGreaterThan(19.5);
  });

  test("a vertex near the outline moves onto it, and that is reported", () => {
    const { mesh, report } = generateMesh({
      outline: [box(0, 0, 10, 10)],
      holes: [{ polygon: box(3, 0.1, 6, 4) }],
      size: 1,
    });
    expect(meshArea(mesh)).toBeCloseTo(88, 9);
    expect(report.snapped).toBe(2);
    expect(report.largestSnap.value).toBeCloseTo(0.1, 12);
  });

  test("a hole thinner than the snapping distance stays a wall", () => {
    const holes = [{ polygon: box(5, 2, 5.05, 8), name: "fence" }];
    const { mesh, report } = generateMesh({ outline: [box(0, 0, 10, 10)], holes, size: 1 });
    expect(lengthNamed(mesh, "fence")).toBeCloseTo(12, 2);
    expect(report.collapsed).toEqual([[5, 2]]);
  });
});

describe("refusals", () => {
  const outline = [box(0, 0, 10, 10)];
  test.each([
    [
      {
        outline: [
          [
            [
              [0, 0],
              [4, 4],
              [4, 0],
              [0, 4],
            ],
          ],
        ],
      },
      /crosses itself at \(2, 2\)/,
    ],
    [
      {
        outline: [
          [
            [
              [0, 0],
              [1, 1],
              [2, 2],
            ],
          ],
        ],
      },
      /Nothing is left/,
    ],
    [
      {
        outline: [
          [
            [
              [0, 0],
              [1, NaN],
              [2, 2],
            ],
          ],
        ],
      },
      /Outline 1 has \(1, NaN\) as point 2/,
    ],
    [{ outline: [] }, /no outline/],
    [{ size: 0 }, /positive/],
    [{ size: 1e-4 }, /about 2.3e\+10 triangles/],
    [{ regions: [{ polygon: box(1, 1, 2, 2), size: 1e-5 }] }, /triangles, and the limit/],
    [{ holes: [{ polygon: box(-1, -1, 11, 11) }] }, /holes cover it/],
    [{ snap: 3 }, /half the finest size/],
    [{ boundaryPoints: [[5, 13]] }, /nearest point is \(5, 10\)/],
  ])("%j", (change, message) => {
    expect(() => generateMesh({ outline, size: 1, ...change })).toThrow(message);
  });
});

const site = `${process.env.SHOAL_DATA ?? fileURLToPath(new URL("../../../../shared/data", import.meta.url))}/merewether`;
testUnless(!existsSync(site) && NO_DATA)("Merewether meshes without small triangles", () => {
  const read = (file) => [
    readFileSync(`${site}/${file}`, "utf8")
      .trim()
      .split(/\s+/)
      .map((row) => row.split(",").map(Number)),
  ];
  const houses = readdirSync(`${site}/houses`)
    .filter((file) => !/^house03[023]\.csv/.test(file))
    .map((file) => read(`houses/${file}`));
  const plan = { outline: [read("extent.csv")], size: 5 };
  const road = read("RoadPolygon.csv");
  const raised = generateMesh({ ...plan, breakPolygons: [...houses, road] });
  const cut = generateMesh({ ...plan, breakPolygons: [road], holes: houses.map((polygon) => ({ polygon })) });
  expect(meshArea(raised.mesh)).toBeCloseTo(321 * 416, 4);
  expect((321 * 416 - meshArea(cut.mesh)) / sum(houses.map(areaOf))).toBeCloseTo(1, 1);
  for (const { report } of [raised, cut]) {
    expect(report.smallestAngle.value).toBeGreaterThan(25);
    expect(report.smallestInradius.value / report.medianInradius).toBeGreaterThan(0.3);
  }
});
