import { expect, test } from "@jest/globals";
import fc from "fast-check";
import {
  boxAverage,
  crsTransform,
  localProjection,
  parseCrs,
  rasterExtent,
  rasterOnSite,
  sampleRaster,
} from "../src/index.js";
import { cells, GRID, geoKeys, open, type PLANE, plane, tiff } from "./raster-files.js";

const share = fc.oneof(
  fc.constantFrom(0, 1),
  fc.nat(1e6).map((n) => n / 1e6),
);
const width = fc.oneof(
  fc.constantFrom(0, 1e-12, 1e9),
  share.map((s) => 40 * s),
);
const within = ([low, high]: readonly number[], part: number) => low + part * (high - low);
const gridOf = (columns: number, rows: number, value: (column: number, row: number) => number) => ({
  ...GRID,
  columns,
  rows,
  values: Float64Array.from({ length: columns * rows }, (_, at) =>
    value(at % columns, Math.floor(at / columns)),
  ),
});
const onPlane = (column: number, row: number) => plane(GRID.x0 + column * GRID.dx, GRID.y0 + row * GRID.dy);
const rough = (column: number, row: number) => 3000 + Math.sin(column * column + 7 * row);
const asTiff = ({ columns, rows, values }: typeof PLANE) =>
  tiff({
    lines: Array.from({ length: rows }, (_, line) => [
      ...values.subarray((rows - 1 - line) * columns, (rows - line) * columns),
    ]),
    type: "f8",
    tile: 16,
    tags: { 33922: ["f8", [0, 0, 0, 382250, 6354265 + 3 * rows, 0]] },
  });

test("a box average is exact for a plane, out to the rim, and is NaN just where no-data has weight", () => {
  const size = fc.integer({ min: 2, max: 14 });
  const property = fc.property(
    size,
    size,
    fc.array(fc.nat(195), { maxLength: 2 }),
    share,
    share,
    width,
    (columns, rows, holes, across, up, side) => {
      const raster = gridOf(columns, rows, (i, j) => (holes.includes(j * columns + i) ? NaN : onPlane(i, j)));
      const extent = rasterExtent(raster);
      const [x, y] = [within(extent.x, across), within(extent.y, up)];
      const [mean, point] = [boxAverage(raster)(x, y, side), sampleRaster(raster, x, y)];
      if (Number.isNaN(point)) expect(mean).toBeNaN();
      else if (holes.length === 0) expect(mean).toBeCloseTo(plane(x, y), 7);
      // Beside a hole there may be no slope to carry across the outer half cell.
      else
        expect(Math.abs(mean - plane(x, y))).toBeLessThan(Math.abs(point - plane(x, y)) < 1e-7 ? 1e-6 : 0.44);
    },
  );
  fc.assert(property, { numRuns: 3000 });
});

test("a box average is the mean of the bilinear surface", () => {
  const raster = gridOf(30, 30, rough);
  const average = boxAverage(raster);
  const property = fc.property(share, share, share, (across, up, part) => {
    const [x, y, side] = [382270 + 20 * across, 6354290 + 30 * up, 15 * part];
    const offsets = Array.from({ length: 150 }, (_, at) => side * ((at + 0.5) / 150 - 0.5));
    const sum = offsets.reduce(
      (total, u) => offsets.reduce((line, v) => line + sampleRaster(raster, x + u, y + v), total),
      0,
    );
    expect(average(x, y, side)).toBeCloseTo(sum / 150 ** 2, 3);
  });
  fc.assert(property, { numRuns: 30 });
});

test("a box average is continuous in position and width, also beside no-data, and a level rim stays in range", () => {
  const raster = gridOf(20, 12, (i, j) => (i === 8 && j === 5 ? NaN : rough(i, j)));
  const [sloping, level] = [boxAverage(raster), boxAverage(raster, { rim: "level" })];
  for (const average of [sloping, level]) {
    const paths = [
      (s) => average(382250 + 40 * s, 6354265 + 30 * s, 11),
      (s) => average(382275, 6354265 + 36 * s, 30),
      (s) => average(382277.3, 6354281, 40 * s),
    ];
    for (const path of paths) {
      const values = Array.from({ length: 4001 }, (_, at) => path(at / 4000));
      expect(Math.max(...values.map((value, at) => Math.abs(value - values[at - 1]) || 0))).toBeLessThan(
        0.02,
      );
      if (average === level) expect(values.filter((value) => Math.abs(value - 3000) > 1)).toEqual([]);
    }
  }
});

test("a coarsened window keeps a plane and covers what was asked", async () => {
  const size = fc.integer({ min: 2, max: 50 });
  const property = fc.asyncProperty(
    size,
    size,
    share,
    share,
    width,
    async (columns, rows, across, up, cellSize) => {
      const whole = gridOf(columns, rows, onPlane);
      const [x, y] = [within(rasterExtent(whole).x, across), within(rasterExtent(whole).y, up)];
      const window = await cells(asTiff(whole), {}, { extent: { x: [x, x], y: [y, y] }, cellSize });
      expect(boxAverage(window)(x, y)).toBeCloseTo(plane(x, y), 6);
    },
  );
  await fc.assert(property, { numRuns: 300 });
});

test("coarsening takes block means, and a block with no-data has none", async () => {
  const bytes = asTiff(gridOf(6, 4, (i, j) => (i === 5 && j === 3 ? NaN : i * i + 100 * j)));
  const window = await cells(bytes, {}, { cellSize: 6 });
  expect(window).toMatchObject({ columns: 2, rows: 2, x0: 382253, y0: 6354268, dx: 6, dy: 6 });
  expect([...window.values].map((value) => value.toFixed(6))).toEqual(
    [50 + 5 / 3, 50 + 50 / 3, 250 + 5 / 3, NaN].map((value) => value.toFixed(6)),
  );
  expect(await cells(bytes, {}, { extent: { x: [0, 1], y: [0, 1] } })).toBeUndefined();
});

test("a raster is moved over its site", async () => {
  const site = { extent: { x: [0, 14], y: [0, 15] }, shift: [-382250, -6354265] } as const;
  const { sample, toSite } = await rasterOnSite(await open(tiff()), site);
  expect([sample(0, 0, 4), sample(5, 7, 4), toSite(382251, 6354266)]).toEqual([
    20,
    expect.closeTo(plane(382255, 6354272), 9),
    [1, 1],
  ]);
  expect((await rasterOnSite(await open(tiff()), { extent: site.extent })).sample(5, 7)).toBeNaN();
});

test("a raster in longitudes from 0 to 360 is averaged over boxes in the site's metres", async () => {
  const lines = Array.from({ length: 200 }, (_, j) =>
    Array.from({ length: 200 }, (_, i) => Number(i >= 100) + 2 * Number(j < 100)),
  );
  const tags = {
    ...geoKeys({ 1024: 2, 2048: 4326 }),
    33550: ["f8", [1e-4, 1e-4, 0]],
    33922: ["f8", [0, 0, 0, 287.99, 60.01, 0]],
  };
  const degrees = await parseCrs("EPSG:4326", "case");
  const crs = await localProjection(degrees, { x: [-72, -72], y: [60, 60] });
  const { sample } = await rasterOnSite(await open(tiff({ lines, tags })), {
    crs,
    extent: { x: [-50, 50], y: [-50, 50] },
    widest: 200,
  });
  expect(crsTransform(degrees, crs, "case").forward(-72, 60)).toEqual([
    expect.closeTo(0, 6),
    expect.closeTo(0, 6),
  ]);
  expect(sample(50, -25, 200)).toBeCloseTo(0.75 + 2 * 0.375, 3);
});

test("a part of a site has the bits of the whole, in cells or in blocks, and beside no-data", async () => {
  const hole = fc.tuple(fc.nat(300), fc.nat(200));
  const box = fc.tuple(share, share, share, share);
  const site = { extent: { x: [382261, 382850], y: [6354265, 6354840] } } as const;
  const property = fc.asyncProperty(
    fc.array(hole, { maxLength: 20 }),
    fc.constantFrom(0, 4.5, 7, 10),
    fc.constantFrom(0, 9, 40, 170),
    fc.array(box, { minLength: 4, maxLength: 4 }),
    async (holes, cellSize, widest, boxes) => {
      const raster = gridOf(301, 203, rough);
      for (const [i, j] of holes) raster.values[301 * j + i] = NaN;
      const file = await open(asTiff(raster));
      const whole = await rasterOnSite(file, { ...site, cellSize, widest });
      for (const [west, south, across, up] of boxes) {
        const x = [0.9 * west, 0.9 * west + 0.1 * across].map((at) => within(site.extent.x, at));
        const y = [0.9 * south, 0.9 * south + 0.1 * up].map((at) => within(site.extent.y, at));
        const part = await rasterOnSite(file, { ...site, cellSize, widest, part: { x, y } });
        const values = ({ sample }) =>
          [0, 0.37, 1].flatMap((a) =>
            [0, 0.61, 1].flatMap((b) =>
              [0, widest / 3, widest].map((side) => sample(within(x, a), within(y, b), side)),
            ),
          );
        expect(values(part)).toEqual(values(whole));
        if (widest === 0) expect(part.window.values.length).toBeLessThan(whole.window.values.length / 10);
      }
    },
  );
  await fc.assert(property, { numRuns: 30 });
});

test("a mean that spans several tiles of summed areas is that of the cells", () => {
  const raster = gridOf(150, 120, rough);
  const property = fc.property(fc.nat(40), fc.nat(20), fc.integer({ min: 1, max: 16 }), (i, j, size) => {
    // The box ends on centres, where the trapezoidal rule is exact.
    const [column, row, across, up] = [50 + i, 45 + j, 3 * size, 2 * size];
    let sum = 0;
    for (let b = -up; b <= up; b++) {
      for (let a = -across; a <= across; a++)
        sum += rough(column + a, row + b) / (Math.abs(a) === across ? 2 : 1) / (Math.abs(b) === up ? 2 : 1);
    }
    const mean = boxAverage(raster)(GRID.x0 + 2 * column, GRID.y0 + 3 * row, 12 * size);
    expect(mean).toBeCloseTo(sum / (4 * across * up), 8);
  });
  fc.assert(property, { numRuns: 50 });
});
