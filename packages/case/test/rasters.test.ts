import { describe, expect, test } from "@jest/globals";
import { cpuRuntime } from "@shoal/cpu/node";
import { classic, geoKeys, NC_PLANE, plane, SOUTH_UP, tiff, XS, YS } from "../../io/test/raster-files.js";
import { loadCase } from "../src/index.js";
import { BASE, grid, load, refusal, simulate } from "./load.js";

/** The footprint of the files of the plane. */
const SITE =
  "mesh: { rectangle: { x: [382250, 382264], y: [6354265, 6354280], cells: [3, 3] } }\ntime: { end: 1 }\n";
const UTM = geoKeys({ 1024: 1, 3072: 32756 });
const rows = SOUTH_UP.toReversed()
  .map((row) => row.join(" "))
  .join("\n");
const worst = ({ x, y, bed }, exact) =>
  Math.max(...bed.map((value, n) => Math.abs(value - exact(x[n], y[n]))));

describe("one tilted plane samples the same over its whole footprint", () => {
  test.each([
    ["ESRI by corner", `ncols 7\nnrows 5\nxllcorner 382250\nyllcorner 6354265\ndx 2\ndy 3\n${rows}\n`],
    ["ESRI by centre", `ncols 7\nnrows 5\nxllcenter 382251\nyllcenter 6354266.5\ndx 2\ndy 3\n${rows}\n`],
    ["XYZ", YS.flatMap((y) => XS.map((x) => `${x} ${y} ${plane(x, y)}\n`)).join("")],
    ["GeoTIFF by area", tiff({ tile: 16, deflate: true })],
    [
      "GeoTIFF by point",
      tiff({ tags: { ...geoKeys({ 1025: 2 }), 33922: ["f8", [0, 0, 0, 382251, 6354278.5, 0]] } }),
    ],
    [
      "GeoTIFF south up, by a matrix",
      tiff({
        lines: SOUTH_UP,
        tags: {
          33550: undefined,
          33922: undefined,
          34264: ["f8", [2, 0, 0, 382250, 0, 3, 0, 6354265, 0, 0, 0, 0, 0, 0, 0, 1]],
        },
      }),
    ],
    ["NetCDF", classic(NC_PLANE)],
  ])("%s", async (_, file) => {
    const { state, warnings } = await simulate(`${SITE}scheme: { degree: 1 }\nbed: { file: a }`, {
      files: { a: file },
    });
    expect(worst(state, plane)).toBeLessThan(1e-8);
    expect(warnings).toEqual([]);
  });
});

describe("a raster", () => {
  test("of depths becomes elevations with scale -1", async () => {
    const { problem } = await load(`${BASE}bed: { file: a, scale: -1 }`, {
      files: { a: grid((x) => 5 + x) },
    });
    expect(problem.bed(1, 1, 0)).toBe(-6);
  });

  test("much finer than the mesh is averaged, unless the case says no", async () => {
    const ridges = (x) => x + Math.cos(2 * Math.PI * 6 * x);
    const files = { a: grid(ridges, { columns: 360, rows: 240, cell: 1 / 60, x: -1, y: -1 }) };
    const sampled = (keys) => simulate(`${BASE}scheme: { degree: 1 }\nbed: { file: a, ${keys} }`, { files });
    const [averaged, pointwise] = [await sampled(""), await sampled("average: false")];
    expect(worst(averaged.state, (x) => x)).toBeLessThan(1e-3);
    expect(averaged.notes).toEqual([expect.stringMatching(/much finer.* 0.5 m/)]);
    expect(worst(pointwise.state, (x) => x)).toBeGreaterThan(0.9);
  });

  test("of depths stays at 0 or more when it is averaged", async () => {
    const files = { a: grid((x) => (x < 1 ? 0.1 + x / 7 : 0), { columns: 200, rows: 100, cell: 0.02 }) };
    const { state } = await simulate(`${BASE}initial: { depth: { file: a } }`, { files });
    expect(Math.min(...state.depth)).toBe(0);
  });

  test("is read only where the mesh is, and then closed", async () => {
    const lines = Array.from({ length: 512 }, () => Array(512).fill(7));
    const bytes = tiff({
      lines,
      tile: 16,
      tags: { 33550: ["f8", [1, 1, 0]], 33922: ["f8", [0, 0, 0, -200, 300, 0]] },
    });
    let [taken, closed] = [0, 0];
    const read = (offset, length) => {
      taken += length;
      return bytes.subarray(offset, offset + length);
    };
    const { problem } = await loadCase("case.yaml", Buffer.from(`${BASE}bed: { file: a }`), {
      runtime: cpuRuntime({ threads: 1 }),
      readFile: () => Promise.reject(new Error("read whole")),
      openFile: () => ({ size: bytes.length, read, close: () => closed++ }),
    });
    expect([problem.bed(1, 1, 0), closed]).toEqual([7, 1]);
    expect(taken).toBeLessThan(bytes.length / 10);
  });

  test("in feet needs a scale", async () => {
    const files = { a: classic({ ...NC_PLANE, z: { ...NC_PLANE.z, attributes: { units: "ft" } } }) };
    expect((await refusal(`${SITE}bed: { file: a }`, { files })).message).toMatch(/in ft.*\n.*scale: 0.3048/);
    const { problem } = await load(`${SITE}bed: { file: a, scale: 0.3048 }`, { files });
    expect(problem.bed(382255, 6354270, 0)).toBeCloseTo(0.3048 * plane(382255, 6354270), 9);
  });

  test("reaches as far as extend says, and no further", async () => {
    const files = { a: grid((x) => x, { x: 0.4 }) };
    expect((await load(`${BASE}bed: { file: a, extend: 0.5 }`, { files })).problem.bed(0, 1, 0)).toBeCloseTo(
      0.4,
      5,
    );
    expect((await refusal(`${BASE}bed: { file: a, extend: 0.3 }`, { files })).problem).toMatch(/only part/);
  });
});

describe("no-data", () => {
  const holed = grid((x, y) => (x > 2 && y < 1 ? NaN : 1));

  test("is counted, and the first is located", async () => {
    const error = await refusal(`${BASE}bed: { file: a }`, { files: { a: holed } });
    expect(error).toMatchObject({
      line: 3,
      key: "bed",
      problem: expect.stringMatching(/2 no-data cells .*\(2.5, 0.5\)/),
    });
  });

  test("is filled from the nearest cells on request", async () => {
    const { problem, warnings } = await load(`${BASE}bed: { file: a, nodata: nearest }`, {
      files: { a: holed },
    });
    expect([problem.bed(4, 0, 0), warnings]).toEqual([
      1,
      [expect.stringMatching(/2 no-data cells.*nearest/)],
    ]);
  });

  test("is only what the file or the case marks", async () => {
    const files = { a: grid((x) => (x < 1 ? -32768 : 0)) };
    expect((await load(`${BASE}bed: { file: a }`, { files })).problem.bed(0.5, 1, 0)).toBe(-32768);
    expect((await refusal(`${BASE}bed: { file: a, marker: -32768 }`, { files })).problem).toMatch(
      /2 no-data/,
    );
  });

  test("within the mesh's box but off the mesh does no harm", async () => {
    const text =
      "mesh: { outline: [[0, 0], [2, 0], [2, 1], [4, 1], [4, 2], [0, 2]], size: 1 }\ntime: { end: 1 }\nbed: { file: a }";
    expect(new Set((await simulate(text, { files: { a: holed } })).state.bed)).toEqual(new Set([1]));
  });

  test("in a cell larger than the mesh's share of it is found", async () => {
    const files = { a: grid((x) => (x > 3.9 ? NaN : 1), { columns: 2, rows: 1, cell: 3.9 }) };
    expect((await refusal(`${BASE}bed: { file: a }`, { files })).problem).toMatch(
      /a no-data cell under the mesh, at \(4, /,
    );
  });

  test("in a raster that is read in blocks counts inside the mesh, and not just beside it", async () => {
    const row = (hole) => `${"NaN ".repeat(51)}${"1 ".repeat(1000)}${hole} ${"1 ".repeat(2048)}\n`;
    const dem = (hole) =>
      `ncols 3100\nnrows 1400\nxllcorner 0\nyllcorner 0\ncellsize 1\n${row(1).repeat(700)}${row(hole)}${row(1).repeat(699)}`;
    const text =
      "mesh: { rectangle: { x: [51, 3100], y: [0, 1400], cells: [4, 2] } }\ntime: { end: 1 }\nbed: { file: a }";
    expect((await load(text, { files: { a: dem(1) } })).problem.bed(51, 700, 1)).toBe(1);
    expect((await refusal(text, { files: { a: dem(NaN) } })).problem).toMatch(
      /no-data in 1 block of cells .*\(1051, 699\)/,
    );
  });

  test("shows the layer below, as does the outside of a layer", async () => {
    const files = { a: grid((x) => (x < 1 ? NaN : 5), { columns: 3 }), b: grid(() => 1) };
    const { problem } = await load(`${BASE}bed: [{ file: a }, { file: b }]`, { files });
    expect([0.9, 1.1, 2.9, 3.1].map((x) => problem.bed(x, 1, 0))).toEqual([1, 5, 5, 1]);
  });
});

test("tiles come from a pattern, and those off the mesh are passed over", async () => {
  const tile = (x) => grid((x, y) => x + 10 * y, { columns: 2, x });
  const files = {
    "dem/0.asc": tile(0),
    "dem/2.asc": tile(2),
    "dem/9.asc": tile(9),
    "dem/._0.asc": "junk",
    "dem/notes.txt": "",
  };
  const { state } = await simulate(`${BASE}bed: { file: dem/*.asc }`, { files });
  expect(worst(state, (x, y) => x + 10 * y)).toBeLessThan(1e-9);
});

describe("coordinate systems", () => {
  const degrees = (value) => grid(value, { columns: 20, rows: 20, x: 151.73, y: -32.95, cell: 0.001 });
  const BAY =
    "mesh: { rectangle: { x: [151.73, 151.75], y: [-32.95, -32.93], cells: [4, 4] } }\ntime: { end: 1 }\n";

  test("come from the bed, unless it is shifted off the map or the case is local", async () => {
    const files = { a: tiff({ tags: UTM }) };
    const crsOf = async (text) => (await load(text, { files })).crs?.epsg;
    expect(await crsOf(`${SITE}bed: { file: a }`)).toBe(32756);
    expect(await crsOf(`${SITE}bed: { file: a }\ncrs: local`)).toBeUndefined();
    expect(await crsOf(`${BASE}bed: { file: a, shift: [-382250, -6354265] }`)).toBeUndefined();
  });

  test("degrees are projected, with gauges and formulas, and the distortion is reported", async () => {
    const text = `${BAY}crs: EPSG:4326\nbed: { file: a }\ninitial: { depth: "x < 151.74 ? 1 : 0" }\noutput: { gauges: { every: 1, points: { a: [151.74, -32.94] } } }`;
    const { extent, notes, problem, state, summary, fromMesh, warnings } = await simulate(text, {
      files: { a: degrees((x) => 1000 * (x - 151.73)) },
    });
    // On WGS 84 at this latitude, a degree of longitude is 93,516 m and one of latitude 110,903 m.
    expect(extent.x[1] - extent.x[0]).toBeCloseTo(0.02 * 93_516, -0.5);
    expect(summary.volume.initial / (0.01 * 93_516 * 0.02 * 110_903)).toBeCloseTo(1, 2);
    expect(Math.hypot(problem.gauges.points[0].x, problem.gauges.points[0].y)).toBeLessThan(0.1);
    expect(worst(state, (x, y) => 1000 * (fromMesh(x, y)[0] - 151.73))).toBeLessThan(0.01);
    expect([notes, warnings]).toEqual([[expect.stringMatching(/projected to .*true to [\d.e-]+ %/)], []]);
  });

  test("a raster in degrees is transformed to a mesh in metres", async () => {
    const bed = "bed: { file: a, crs: EPSG:4326 }";
    const files = { a: degrees((x) => 1000 * (x - 151.73)) };
    const { problem } = await load(`${SITE}crs: EPSG:32756\n${bed}`, { files });
    // The longitude is GDAL's.
    expect(problem.bed(382255, 6354270, 0)).toBeCloseTo(1000 * (151.740404244706 - 151.73), 3);
    expect((await refusal(SITE + bed, { files })).message).toMatch(/in degrees.*nothing says.*\n.*crs/);
  });

  test("Web Mercator, which stretches lengths, is replaced, or warned of if it is asked for", async () => {
    const text =
      "crs: EPSG:3857\nmesh: { rectangle: { x: [0, 1000], y: [8399738, 8400738], cells: [1, 1] } }\ntime: { end: 1 }\n";
    const { extent } = await load(text);
    expect(extent.x[1] - extent.x[0]).toBeCloseTo(501, -0.5);
    expect((await load(`${text}projection: EPSG:3857`)).warnings).toEqual([
      expect.stringMatching(/true to (99|100) %/),
    ]);
  });

  test("degrees with no system are warned of once, and still run", async () => {
    const options = { files: { a: degrees((x) => 1000 * (x - 151.73)) } };
    expect((await simulate(`${BAY}bed: { file: a }`, options)).warnings).toEqual([
      expect.stringMatching(/look like degrees.*EPSG:4326/),
    ]);
    expect((await load(`${BAY}bed: { file: a }\ncrs: local`, options)).warnings).toEqual([]);
  });

  test.each([
    [`${SITE}crs: EPSG:4326`, "crs", /cannot be the longitude/],
    [`${SITE}crs: EPSG:1`, "crs", /not in the EPSG table/],
    [`${SITE}projection: EPSG:32756`, "projection", /nothing says/],
    [`${BAY}crs: 4326\nprojection: 4326`, "projection", /not in metres/],
    [`${BAY}crs: 4326\nsource: { h: x }`, "source.h", /projected/],
    [`${BAY}bed: { file: a }\ncrs: local`, "bed", /misses the mesh.*\n.*mesh seems to be in degrees/],
  ])("refuses %j", async (text, key, message) => {
    expect(await refusal(text, { files: { a: tiff() } })).toMatchObject({
      key,
      message: expect.stringMatching(message),
    });
  });
});

describe("rain from a raster", () => {
  const radar = (units) =>
    classic({
      time: { over: ["time"], values: [0, 10, 20], attributes: { units: "seconds since 2020-01-01" } },
      x: { over: ["x"], values: [1, 3] },
      y: { over: ["y"], values: [0.5, 1.5] },
      rain: { over: ["time", "y", "x"], values: [0, 0, 0, 0, 1, 1, 3, 3, 0, 0, 0, 0], attributes: { units } },
    });

  test.each([
    ["mm/h", 1 / 3.6e6],
    ["kg m-2 s-1", 1e-3],
    ["mm day**-1", 1e-3 / 86400],
  ])("in %s is linear between frames", async (units, metres) => {
    const { summary, date } = await simulate(`${BASE}rain: { file: a }`, {
      files: { a: radar(units) },
      set: ["time.end=20"],
      run: true,
    });
    expect(summary.volume.sources / (2 * 8 * 10 * metres)).toBeCloseTo(1, 9);
    expect(date).toMatch(/^2020-01-01T00:00:00/);
  });

  test.each([
    ["mm", "", [], /"mm", which is not a rate/],
    ["mm/h", "", ["time.end=30"], /ends at 20 s/],
    ["mm/h", "shift: [9, 0]", [], /misses the mesh/],
    ["mm/h", "column: 2", [], /raster, which has no column/],
  ])("in %s with %j %j is refused", async (units, keys, set, problem) => {
    expect(
      (await refusal(`${BASE}rain: { file: a, ${keys} }`, { files: { a: radar(units) }, set })).problem,
    ).toMatch(problem);
  });
});
