import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { FormatError, rasterExtent, readEsriAscii, sampleRaster } from "../src/index.js";
import { decodeText } from "../src/internal/index.js";
import { attempt, bytesOf, corrupted, dataFile, refusal, SAVED_AS, testWithData } from "./support.js";

const HEADER = "ncols 3\nnrows 2\nxllcorner 10\nyllcorner 20\ncellsize 2\nNODATA_value -9999\n";
const GRID = `${HEADER}1.5 -2 3\n4 -9999 60\n`;
const EXPECTED = {
  columns: 3,
  rows: 2,
  x0: 11,
  y0: 21,
  dx: 2,
  dy: 2,
  values: Float64Array.of(4, NaN, 60, 1.5, -2, 3),
};
const read = (text: string) => readEsriAscii(bytesOf(text), "bed.asc");
const oneRow = (words: string[]) =>
  `ncols ${words.length}\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n${words.join(" ")}`;

describe("readEsriAscii", () => {
  test.each(SAVED_AS)("reads a grid saved as %s, and counts its lines", (_, save) => {
    expect(readEsriAscii(save(GRID), "bed.asc")).toEqual(EXPECTED);
    expect(refusal(() => readEsriAscii(save(GRID.replace("60", "6O")), "bed.asc")).line).toBe(8);
  });

  test.each([
    [
      "centres, dx and dy in any order",
      "DY 2\nYLLCENTER 21\nnRows 2\ndx\t2\nxllcenter 11\nNCOLS 3\n1.5 -2 3 4 NaN 60",
    ],
    ["wrapped values", `${HEADER}\n 1.5\n-2 3 4\n\n-9999.0\t60`],
    ["decimal commas", `${HEADER.replace("size 2", "size 2,0")}1,5 -2 3,000\n4 -9999 6,0e1\n`],
    ["Fortran", `${HEADER}.15D+01 -2. +3d0 0.4+001 -nan(ind) 600E-1\n`],
    ["a NaN marker", GRID.replaceAll("-9999", "nan")],
    ["a word for a marker", GRID.replaceAll("-9999", "null")],
    ["a rounded marker", GRID.replace("-9999", "-3.4028234663852886e+38").replace("-9999", "-3.402823e+38")],
    ["a single-precision marker", GRID.replace("-9999", "-9999.9").replace("-9999 ", "-9999.900390625 ")],
  ])("reads %s", (_, text) => expect(read(text)).toEqual(EXPECTED));

  test("takes only the file's own marker for no-data", () => {
    expect([...read(oneRow(["-9999", "-32768"])).values]).toEqual([-9999, -32768]);
  });

  test("rounds every number as the language does", () => {
    const number = fc.oneof(
      fc.double({ min: -1e4, max: 1e4, noNaN: true }),
      fc.integer().map((n) => n / 977),
      fc.double({ min: -1e300, max: 1e300, noNaN: true }),
    );
    fc.assert(
      fc.property(number, fc.nat(20), (value, digits) => {
        const words = [String(value), value.toFixed(digits), value.toExponential(digits)];
        expect([...read(`${oneRow(words)}\n`).values]).toEqual(words.map(Number));
      }),
      { numRuns: 2000 },
    );
  });

  test.each([
    [`${HEADER}1.5 -2 3\n4 -9999\n`, 8, /ends after 5 of the 6/],
    [`${GRID}7\n`, 9, /"7" comes after the last/],
    [GRID.replace("-2", "abc"), 7, /"abc" is not a finite number \(row 1, column 2/],
    [GRID.replace("-2", "1e999"), 7, /not a finite number/],
    [GRID.replace("-2", "10-100"), 7, /not a finite number/],
    [GRID.replace("60", "1,234"), 8, /a comma, but line 7/],
    [`${HEADER}1.5,-2,3\n4,-9999,60\n`, 7, /Separate values with spaces/],
    [`${HEADER}1.5 -2 3\n4 -9999 -99`, 8, /middle of a number/],
    [GRID.replace("ncols 3", "ncols 3000000000000"), 7, /cannot hold/],
    [GRID.replace("ncols 3", "ncols 2.5"), 1, /whole number/],
    [GRID.replace("cellsize 2", "cellsize -2"), 5, /above 0/],
    [GRID.replace("cellsize 2", "cellsize"), 5, /no value/],
    [GRID.replace("cellsize 2\n", ""), 6, /no cellsize/],
    [GRID.replace("cellsize", "dx"), 7, /no dy/],
    [GRID.replace("cellsize", "celsize"), 5, /Did you mean "cellsize"/],
    [`xllcenter 11\n${GRID}`, 4, /repeats what xllcenter gave on line 1/],
    [HEADER, 6, /before any values/],
    ["0 0 1.5\n1 0 2.5\n", 1, /not an ESRI ASCII grid/],
    ["II*\0\b\0\0\0", 1, /GeoTIFF.*gdal_translate/],
    ["", undefined, /empty/],
  ])("refuses bad grid %#", (text, line, message) => {
    expect(refusal(() => read(text))).toMatchObject({
      file: "bed.asc",
      line,
      message: expect.stringMatching(message),
    });
  });

  test.each([
    ["exponents", [1, -2, 3, 4].map((value) => (value / 70).toExponential(4))],
    ["fixed decimals", Array.from({ length: 40 }, (_, index) => (100 + index / 7).toFixed(3))],
  ])("refuses every truncation of a grid with %s", (_, words) => {
    const text = oneRow(words);
    expect([...read(text).values]).toEqual(words.map(Number));
    for (let length = 0; length < text.length; length++) refusal(() => read(text.slice(0, length)));
  });

  test("a corrupt byte is refused, or changes no other value than its own", () => {
    fc.assert(
      fc.property(corrupted(GRID), ({ bytes }) => {
        const result = attempt(() => readEsriAscii(bytes, "bed.asc"));
        if (result instanceof FormatError) return result.line !== undefined && result.remedy !== "";
        return result.values.filter((value, at) => !Object.is(value, EXPECTED.values[at])).length <= 1;
      }),
      { numRuns: 3000 },
    );
  });
});

describe("sampleRaster", () => {
  const origin = fc.constantFrom([0, 0], [382249.79174463, 6354265.4322858]);
  const size = fc.constantFrom(0.014, 0.99993681, 30);
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  const surface = (column: number, row: number) => 1 + 2 * column - 3 * row + column * row;
  const grid = ([x0, y0]: readonly number[], dx: number) => {
    const values = Float64Array.from({ length: 20 }, (_, at) => surface(at % 5, Math.floor(at / 5)));
    return { columns: 5, rows: 4, x0, y0, dx, dy: 2 * dx, values };
  };

  test("is exact for a bilinear surface, and holds the edge value out to the footprint", () => {
    fc.assert(
      fc.property(origin, size, share, share, (corner, dx, across, up) => {
        const raster = grid(corner, dx);
        const { x, y } = rasterExtent(raster);
        const held = (position: number, last: number) => Math.min(Math.max(position, 0), last);
        const value = sampleRaster(raster, x[0] + across * (x[1] - x[0]), y[0] + up * (y[1] - y[0]));
        expect(value).toBeCloseTo(surface(held(5 * across - 0.5, 4), held(4 * up - 0.5, 3)), 4);
      }),
      { numRuns: 500 },
    );
  });

  test("is NaN outside, and wherever no-data has weight, but not at the centres beside it", () => {
    fc.assert(
      fc.property(origin, size, (corner, dx) => {
        const raster = grid(corner, dx);
        raster.values[7] = NaN;
        const at = (column: number, row: number) =>
          sampleRaster(raster, raster.x0 + column * dx, raster.y0 + row * raster.dy);
        for (const [column, row] of [
          [-0.501, 0],
          [4.501, 0],
          [0, -0.501],
          [0, 3.501],
          [NaN, 0],
          [2, 1],
          [1.001, 1],
          [2.9, 1.9],
        ]) {
          expect(at(column, row)).toBeNaN();
        }
        for (const [column, row] of [
          [1, 1],
          [3, 1],
          [2, 0],
          [2, 2],
          [1, 0.5],
          [2.5, 2],
        ]) {
          expect(at(column, row)).toBeCloseTo(surface(column, row), 5);
        }
      }),
    );
  });
});

describe("real grids", () => {
  const open = (path: string) => readEsriAscii(dataFile(path), path);
  const points = (path: string) =>
    decodeText(dataFile(path))
      .trim()
      .split("\n")
      .map((line) => line.trim().split(/\s+/).map(Number));

  testWithData("a grid written by GDAL samples to GDAL's own points", () => {
    const raster = open("formats/raster/reference.asc");
    const errors = points("formats/raster/reference.xyz").map(([x, y, z]) =>
      Math.abs(sampleRaster(raster, x, y) - z),
    );
    expect(errors).toHaveLength(6300);
    expect(Math.max(...errors)).toBeLessThan(1e-9);
  });

  testWithData("the Monai grid is minus the published depths, half a cell off", () => {
    const raster = open("monai/Benchmark_2_Bathymetry.asc");
    const depths = points("monai/Benchmark_2_Bathymetry.txt").slice(1);
    const matching = depths.filter(
      ([x, y, depth]) => Math.abs(sampleRaster(raster, x + 0.007, y + 0.007) + depth) < 1e-9,
    );
    expect(matching.length).toBe(393 * 244);
  });

  testWithData("Merewether has 73 no-data cells, and its GeoTIFF is named as one", () => {
    expect(open("merewether/topography1.asc").values.filter(Number.isNaN)).toHaveLength(73);
    expect(refusal(() => open("merewether/topography1.tif")).problem).toMatch(/GeoTIFF/);
  });
});
