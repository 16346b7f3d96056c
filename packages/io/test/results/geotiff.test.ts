import { expect, test } from "@jest/globals";
import { parseCrs } from "../../src/crs/crs.js";
import { crsTransform, localProjection } from "../../src/crs/transform.js";
import { memoryFile, writeGeoTiff } from "../../src/results/index.js";
import { AWKWARD, AWKWARD_READ, bytesFrom, run, saved, withReader } from "./support.js";

const grid = { columns: 701, rows: 250, x0: 382_001, y0: 6_354_000.25, dx: 2, dy: 0.5 };
const depthAt = (column, row) => ((column + row) % 7 === 3 ? NaN : column / 3 - 1000 * row);
const rowOf = (row) => Array.from({ length: grid.columns }, (_, column) => depthAt(column, row));
const map = { grid, row: rowOf, description: "Greatest depth", unit: "m" };
const small = { grid: { ...grid, columns: 1, rows: 1, x0: 3000, y0: -2000 }, row: () => [1] };

const written = async (others) =>
  saved("map.tif", await bytesFrom((sink) => writeGeoTiff(sink, { ...map, ...others })));
const info = (path) => JSON.parse(run("gdalinfo", ["-json", path]));

withReader("gdal")("GDAL", () => {
  test("finds the position, the code, and the values in every strip", async () => {
    const path = await written({ crs: await parseCrs("EPSG:28356", "case") });
    const { size, geoTransform, bands, metadata, coordinateSystem } = info(path);
    expect(size).toEqual([701, 250]);
    expect(geoTransform).toEqual([382_000, 2, 0, 6_354_125, 0, -0.5]);
    expect(coordinateSystem.wkt).toMatch(/ID\["EPSG",28356\]\]$/);
    expect(metadata).toMatchObject({
      "": { SHOAL_FORMAT: "1" },
      IMAGE_STRUCTURE: { COMPRESSION: "DEFLATE" },
    });
    expect(bands).toMatchObject([
      { type: "Float32", noDataValue: "NaN", description: "Greatest depth", unit: "m", block: [701, 94] },
    ]);

    const cells = Array.from({ length: grid.rows }, (_, row) =>
      [0, 2 * row + 1, 700].map((column) => [column, row]),
    ).flat();
    const places = cells.map(([column, row]) => `${grid.x0 + column * grid.dx} ${grid.y0 + row * grid.dy}\n`);
    const found = run("gdallocationinfo", ["-valonly", "-geoloc", path], places.join("")).trim().split("\n");
    expect(found.map((text) => Math.fround(Number(text)))).toEqual(
      cells.map(([column, row]) => Math.fround(depthAt(column, row))),
    );
  });

  const site = async () =>
    localProjection(await parseCrs("EPSG:4326", "case"), { x: [139, 140], y: [42, 42.5] });
  const given = (text) => () => parseCrs(text, "case");
  test.each([
    ["the local projection of a site in degrees", site],
    [
      "a datum shift",
      given("+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996 +ellps=airy +towgs84=446,-125,542,0.15,0.25,0.84,-20"),
    ],
    [
      "a conic in feet",
      given("+proj=lcc +lat_1=33 +lat_2=45 +lat_0=39 +lon_0=-96 +x_0=600 +datum=WGS84 +units=us-ft"),
    ],
    ["an unusual method", given("+proj=aeqd +lat_0=-30 +lon_0=150 +datum=WGS84")],
  ])("puts a map with no code in the right place: %s", async (_, make) => {
    const crs = await make();
    const path = await written({ ...small, crs });
    const found = run("gdaltransform", ["-t_srs", "EPSG:4326", path], "0.5 0.5\n").split(" ").map(Number);
    const expected = crsTransform(crs, await parseCrs("EPSG:4326", "case"), "case").forward(3000, -2000);
    for (const axis of [0, 1]) expect(found[axis]).toBeCloseTo(expected[axis], 7);
  });

  test("finds a geographic system, and none where there is none", async () => {
    const crs = await parseCrs("EPSG:4326", "case");
    const degrees = { ...small, grid: { ...small.grid, x0: 10, y0: 50 }, crs };
    expect(info(await written(degrees)).coordinateSystem.wkt).toMatch(/^GEOGCRS.*ID\["EPSG",4326\]\]$/s);
    const local = info(await written(small));
    expect(local.coordinateSystem).toBeUndefined();
    expect(local.geoTransform).toEqual([2999, 2, 0, -1999.75, 0, -0.5]);
  });

  test("takes a system that is too long for the file from the sidecar", async () => {
    const { wkt } = await site();
    const crs = { wkt: wkt.replace("unknown", `<${"long".repeat(600)}>`), isGeographic: false };
    const file = memoryFile();
    const { sidecar } = await writeGeoTiff(file, { ...map, ...small, crs });
    saved("long.tif.aux.xml", sidecar);
    expect(info(saved("long.tif", file.bytes())).coordinateSystem.wkt).toMatch(
      /<longlong.*natural origin",139.5/s,
    );
  });

  test("reads text as text", async () => {
    const { bands, metadata } = info(
      await written({ ...small, title: AWKWARD, description: AWKWARD, unit: AWKWARD }),
    );
    expect(bands).toMatchObject([{ description: AWKWARD_READ, unit: AWKWARD_READ }]);
    expect(metadata[""].TIFFTAG_IMAGEDESCRIPTION).toBe(AWKWARD_READ);
  });
});

test("strips are written before later rows are asked for, and an unfinished map has no header", async () => {
  const file = memoryFile();
  const row = (index) => (index === 0 ? [1, 2] : rowOf(index));
  await expect(writeGeoTiff(file, { ...map, row })).rejects.toThrow(
    "Row 0 has 2 values, but the map has 701",
  );
  expect(file.size).toBeGreaterThan(1000);
  expect([...file.read(0, 4)]).toEqual([0, 0, 0, 0]);
});

test.each([{ rows: 0 }, { columns: 1.5 }, { dy: -1 }, { x0: NaN }])(
  "a grid with %j is refused",
  async (fault) => {
    await expect(writeGeoTiff(memoryFile(), { ...map, grid: { ...grid, ...fault } })).rejects.toThrow(
      "A map needs",
    );
  },
);
