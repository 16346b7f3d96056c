import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { parseCrs } from "../../src/crs/crs.js";
import { crsTransform } from "../../src/crs/transform.js";
import { writeFloodOutline } from "../../src/results/index.js";
import { AWKWARD, AWKWARD_READ, bytesFrom, run, saved, withReader } from "./support.js";

const grid = { columns: 120, rows: 100, x0: 382_000, y0: 6_354_000, dx: 1, dy: 1.5 };
/** At 0.5 m, a moat between radii 20 and 40, with a pond of radius 5 on its island. */
const depths = Float64Array.from({ length: grid.columns * grid.rows }, (_, cell) => {
  const radius = Math.hypot((cell % grid.columns) - 50, 1.5 * Math.floor(cell / grid.columns) - 80);
  return Math.max(0, 1.5 - Math.abs(radius - 30) / 10, 1 - radius / 10);
});
const moat = { grid, depths, threshold: 0.5 };
const toDegrees = crsTransform(
  await parseCrs("EPSG:32756", "case"),
  await parseCrs("EPSG:4326", "case"),
  "case",
).forward;

const bytesOf = (outline) => bytesFrom((sink) => writeFloodOutline(sink, outline));
const parsed = async (outline) => JSON.parse(new TextDecoder().decode(await bytesOf(outline)));
const polygonsOf = async (outline) =>
  (await parsed(outline)).features.map(({ geometry }) => geometry.coordinates);
const areaOf = (ring) =>
  ring
    .slice(1)
    .reduce((sum, [x, y], at) => sum + ((ring[at][0] - x) * (ring[at][1] + y - 2 * ring[0][1])) / 2, 0);

function query(bytes, columns) {
  const sql = `SELECT ${columns} FROM flood`;
  const text = run("ogrinfo", ["-q", "-dialect", "SQLite", "-sql", sql, saved("flood.geojson", bytes)]);
  return [...text.matchAll(/\((?:Real|Integer)\) = (\S+)/g)].map(([, value]) => Number(value));
}

withReader("gdal")("GDAL", () => {
  test("finds a moat and its pond at their place on the Earth", async () => {
    const bytes = await bytesOf({ ...moat, toLongitudeLatitude: toDegrees });
    const back = "ST_Transform(geometry, 32756)";
    const found = query(
      bytes,
      `ST_IsValid(geometry), ST_NumInteriorRing(geometry), ST_Area(${back}), ST_X(ST_Centroid(${back})), ST_Y(ST_Centroid(${back}))`,
    );
    const [pond, ring] = [found.slice(0, 5), found.slice(5)];
    expect([found.length, ...pond.slice(0, 2), ...ring.slice(0, 2)]).toEqual([10, 1, 0, 1, 1]);
    expect(Math.abs(ring[2] / (1200 * Math.PI) - 1)).toBeLessThan(0.001);
    expect(Math.abs(pond[2] / (25 * Math.PI) - 1)).toBeLessThan(0.02);
    expect(Math.hypot(ring[3] - 382_050, ring[4] - 6_354_080)).toBeLessThan(0.01);
  });

  test.each([undefined, toDegrees])(
    "finds speckle valid, with depths at the threshold: %#",
    async (toLongitudeLatitude) => {
      const [speckle] = fc.sample(
        fc.array(fc.constantFrom(NaN, 0, 0.5, 0.5, 0.5, 0.5 - 1e-15, 0.5 + 1e-15, 1e9), {
          minLength: 12_000,
          maxLength: 12_000,
        }),
        1,
      );
      const bytes = await bytesOf({
        grid: { ...grid, dx: 0.01, dy: 0.02 },
        depths: speckle,
        threshold: 0.5,
        toLongitudeLatitude,
      });
      const [count, holes, isValid] = query(
        bytes,
        "COUNT(*), SUM(ST_NumInteriorRing(geometry)), ST_IsValid(ST_Collect(geometry))",
      );
      expect(Math.min(count, holes)).toBeGreaterThan(20);
      expect(isValid).toBe(1);
    },
  );

  test("does not take local coordinates for degrees, and opens an empty outline", async () => {
    const summary = async (outline) =>
      run("ogrinfo", ["-so", "-al", saved("flood.geojson", await bytesOf(outline))]);
    expect(await summary(moat)).toMatch(/Extent: \(382010\.0.*ENGCRS\["Local"/s);
    expect(await summary({ ...moat, threshold: 9 })).toContain("Feature Count: 0");
  });
});

test.each([1, -1])("outer rings run anticlockwise and holes clockwise, with x times %d", async (sign) => {
  const polygons = await polygonsOf({ ...moat, toLongitudeLatitude: (x, y) => [(sign * x) / 1e5, y / 1e5] });
  expect(polygons.map((rings) => rings.map((ring) => Math.sign(areaOf(ring))))).toEqual([[1], [1, -1]]);
});

test("beside no-data and at the border, the outline follows the cells' edges", async () => {
  const strip = { columns: 3, rows: 1, x0: 0, y0: 0, dx: 2, dy: 2 };
  const [[ring]] = await polygonsOf({ grid: strip, depths: [NaN, 5, 5], threshold: 1 });
  expect(ring.slice(1).map(String).sort()).toEqual(["1,0", "2,-1", "2,1", "4,-1", "4,1", "5,0"]);
});

test("a ring across the antimeridian stays whole", async () => {
  const toLongitudeLatitude = (x, y) => [((360 + (x - 382_050) / 1e5) % 360) - 180, y / 1e5];
  const [, [outer]] = await polygonsOf({ ...moat, toLongitudeLatitude });
  expect(areaOf(outer) * 1e10).toBeCloseTo(1600 * Math.PI, -1);
});

test("a title stays text, and longitudes need no crs member", async () => {
  const { features, ...members } = await parsed({ ...moat, title: AWKWARD, toLongitudeLatitude: toDegrees });
  expect(members).toEqual({ type: "FeatureCollection", shoal_format: 1, description: AWKWARD_READ });
  expect(features[0].properties).toEqual({ threshold: 0.5 });
});

test.each([
  [{ depths: [1] }, "1 depths for 120 by 100"],
  [{ threshold: NaN }, "must be finite"],
  [{ toLongitudeLatitude: (x, y) => [x, y] }, "has no longitude and latitude"],
])("a fault is named: %#", async (fault, message) => {
  await expect(bytesOf({ ...moat, ...fault })).rejects.toThrow(message);
});
