import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { FormatError, memorySource, openRaster, parseCrs, readEsriAscii, sameCrs } from "../src/index.js";
import {
  beside,
  cells,
  classic,
  expectRefusal,
  GRID,
  geoKeys,
  NC_PLANE,
  type NcFile,
  NORTH_UP,
  netcdf4,
  open,
  outcome,
  PLANE,
  plane,
  SOUTH_UP,
  TRANSPOSED,
  tiff,
  XS,
  YS,
} from "./raster-files.js";
import { bytesOf, dataFile, SAVED_AS, testWithData } from "./support.js";

const BODY = `${NORTH_UP.map((line) => line.join(" ")).join("\n")}\n`;
const ESRI = `ncols 7\nnrows 5\nxllcorner 382250\nyllcorner 6354265\ndx 2\ndy 3\n${BODY}`;
const POINTS = YS.flatMap((y) => XS.map((x) => [x, y, plane(x, y)]));
const xyz = (points: unknown[][], separator = " ") =>
  `${points.map((point) => point.join(separator)).join("\n")}\n`;
const matrix = (a, b, c, d, e, f) => ({
  33550: undefined,
  33922: undefined,
  34264: ["f8", [a, b, 0, c, d, e, 0, f, 0, 0, 0, 0, 0, 0, 0, 1]],
});
const SCALED =
  '<GDALMetadata><Item name="OFFSET" sample="0" role="offset">20</Item><Item name="SCALE" sample="0" role="scale">0.0625</Item></GDALMetadata>';
const PACKED = (lines: number[][]) => lines.map((line) => line.map((z) => (z - 20) * 16));
const withZ = (z: object, others: object = {}): NcFile => ({
  ...NC_PLANE,
  z: { ...NC_PLANE.z, ...z },
  ...others,
});

const NETCDF: [string, NcFile][] = [
  ["as it is", NC_PLANE],
  ["with y descending", withZ({ values: NORTH_UP.flat() }, { y: { over: ["y"], values: YS.toReversed() } })],
  ["transposed", withZ({ over: ["x", "y"], values: TRANSPOSED.flat() })],
  ["as depths", withZ({ values: SOUTH_UP.flat().map((z) => -z), attributes: { positive: "down" } })],
  [
    "packed",
    withZ({
      type: "i2",
      values: PACKED(SOUTH_UP).flat(),
      attributes: { scale_factor: 0.0625, add_offset: 20 },
    }),
  ],
  ["with one level", withZ({ over: ["y", "level", "x"] }, { level: { over: ["level"], values: [2] } })],
];

const FILES: [string, () => Uint8Array | Promise<Uint8Array>][] = [
  ["ESRI by corner", () => bytesOf(ESRI)],
  [
    "ESRI by centre",
    () => bytesOf(`ncols 7\nnrows 5\nxllcenter 382251\nyllcenter 6354266.5\ndx 2\ndy 3\n${BODY}`),
  ],
  ["XYZ", () => bytesOf(xyz(POINTS))],
  [
    "XYZ shuffled, under a title",
    () =>
      bytesOf(
        `Survey of 2007\nX,Y,Z\n\n${xyz(
          POINTS.map((_, at) => POINTS[(at * 11) % 35]),
          ",",
        )}`,
      ),
  ],
  ["XYZ with decimal commas", () => bytesOf(xyz(POINTS, ";").replaceAll(".", ","))],
  [
    "XYZ with northing first",
    () =>
      bytesOf(
        `northing,easting,height\n${xyz(
          POINTS.map(([x, y, z]) => [y, x, z]),
          ",",
        )}`,
      ),
  ],
  ["GeoTIFF by area", () => tiff()],
  [
    "GeoTIFF by point",
    () => tiff({ tags: { ...geoKeys({ 1025: 2 }), 33922: ["f8", [0, 0, 0, 382251, 6354278.5, 0]] } }),
  ],
  ["GeoTIFF tied elsewhere", () => tiff({ tags: { 33922: ["f8", [2, 1, 0, 382254, 6354277, 0]] } })],
  ["GeoTIFF with a matrix", () => tiff({ tags: matrix(2, 0, 382250, 0, -3, 6354280) })],
  ["GeoTIFF south-up", () => tiff({ lines: SOUTH_UP, tags: matrix(2, 0, 382250, 0, 3, 6354265) })],
  [
    "GeoTIFF east to west",
    () =>
      tiff({ lines: NORTH_UP.map((line) => line.toReversed()), tags: matrix(-2, 0, 382264, 0, -3, 6354280) }),
  ],
  ["GeoTIFF transposed", () => tiff({ lines: TRANSPOSED, tags: matrix(0, 2, 382250, 3, 0, 6354265) })],
  ["BigTIFF in tiles", () => tiff({ type: "f8", tile: 4, deflate: true }, { big: true })],
  [
    "GeoTIFF big-endian, scaled and differenced",
    () =>
      tiff(
        { lines: PACKED(NORTH_UP), type: "i2", deflate: true, differenced: true, tags: { 42112: SCALED } },
        { little: false },
      ),
  ],
  ["GeoTIFF after its overview", () => tiff([{ lines: [[1, 2]], tags: { 254: ["u4", [1]] } }, {}])],
  ["NetCDF with 64-bit offsets", () => classic(NC_PLANE, 2)],
  ["NetCDF with 64-bit data", () => classic(NC_PLANE, 5)],
  ...NETCDF.flatMap(([name, file]) => [
    [`NetCDF ${name}`, () => classic(file)],
    [`NetCDF-4 ${name}`, () => netcdf4(file)],
  ]),
];

describe.each(FILES)("%s", (name, make) => {
  test("gives the plane, whole and in a window", async () => {
    const bytes = await make();
    expect((await open(bytes)).extent).toEqual({ x: [382250, 382264], y: [6354265, 6354280] });
    expect(await cells(bytes)).toEqual(PLANE);
    const values = Float64Array.from(SOUTH_UP.slice(0, 3).flatMap((line) => line.slice(3, 6)));
    const extent = { x: [382258.5, 382259], y: [6354266, 6354269] } as const;
    expect(await cells(bytes, {}, { extent })).toEqual({ ...GRID, columns: 3, rows: 3, x0: 382257, values });
  });

  const numRuns = name.startsWith("NetCDF-4") ? 40 : 200;

  test("cut short, is refused or holds no wrong value", async () => {
    const bytes = await make();
    const property = fc.asyncProperty(fc.nat(bytes.length - 1), async (length) => {
      const result = await outcome(cells(bytes.subarray(0, length)));
      if (result instanceof FormatError) return;
      // A text of short numbers cannot show that the last was cut.
      const wrong = result.values.filter((value, at) => {
        const [column, row] = [at % result.columns, Math.floor(at / result.columns)];
        return Math.abs(value - plane(result.x0 + column * result.dx, result.y0 + row * result.dy)) > 1e-9;
      });
      expect(wrong.length).toBeLessThanOrEqual(/^(ESRI|XYZ)/.test(name) ? 1 : 0);
    });
    await fc.assert(property, { numRuns: numRuns / 2 });
  });

  test("with a corrupt byte, is refused or gives a sound grid", async () => {
    const bytes = await make();
    const property = fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(255), async (at, byte) => {
      const result = await outcome(cells(Uint8Array.from(bytes).fill(byte, at, at + 1)));
      if (result instanceof FormatError) return result.remedy !== "";
      const { columns, rows, x0, y0, dx, dy, values } = result;
      return (
        values.length === columns * rows &&
        dx > 0 &&
        dy > 0 &&
        Number.isFinite(x0 + y0) &&
        !values.includes(Infinity)
      );
    });
    await fc.assert(property, { numRuns });
  });
});

const withHole = (value: number) => SOUTH_UP.with(1, SOUTH_UP[1].with(2, value));
const SHOWN = withHole(0)
  .toReversed()
  .map((line) => line.map((z) => z && 255));

test.each([
  ["a GeoTIFF marker", () => tiff({ lines: withHole(-9999.9).toReversed(), tags: { 42113: "-9999.9" } })],
  ["a GeoTIFF mask", () => tiff([{ tile: 4 }, { lines: SHOWN, type: "u1", tags: { 254: ["u4", [4]] } }])],
  [
    "an alpha band",
    () =>
      tiff({
        lines: NORTH_UP.map((line, j) => line.flatMap((z, i) => [z, SHOWN[j][i]])),
        bands: 2,
        tags: { 338: ["u2", [2]] },
      }),
  ],
  ["a gap in XYZ", () => bytesOf(xyz(POINTS.toSpliced(9, 1)))],
  ["_FillValue", () => netcdf4(withZ({ values: withHole(-1).flat(), attributes: { _FillValue: -1 } }))],
  [
    "missing_value",
    () => classic(withZ({ values: withHole(1e20).flat(), attributes: { missing_value: 1e20 } })),
  ],
  [
    "valid_range",
    () => classic(withZ({ values: withHole(99).flat(), attributes: { valid_range: [0, 50] } })),
  ],
  ["NetCDF's own fill", () => classic(withZ({ values: withHole(9.969209968386869e36).flat() }))],
])("%s is no-data", async (_, make) =>
  expect([...(await cells(await make())).values]).toEqual(withHole(NaN).flat()),
);

test("-9999 is a height unless the file or the caller says otherwise", async () => {
  const bytes = bytesOf(xyz(POINTS.with(9, [XS[2], YS[1], -9999])));
  expect([(await cells(bytes)).values[9], (await cells(bytes, { marker: -9999 })).values[9]]).toEqual([
    -9999,
    NaN,
  ]);
});

test.each(SAVED_AS)("text rasters may be saved as %s", async (_, save) => {
  expect([await cells(save(ESRI)), await cells(save(`x y Höhe\n${xyz(POINTS)}`))]).toEqual([PLANE, PLANE]);
});

test("XYZ coordinates may be rounded", async () => {
  const points = [0, 1].flatMap((j) =>
    Array.from({ length: 900 }, (_, i) => [(150 + i / 3600).toFixed(5), j / 4, i]),
  );
  const { columns, dx, values } = await cells(bytesOf(xyz(points)));
  expect([columns, values[899]]).toEqual([900, 899]);
  expect(dx * 3600).toBeCloseTo(1, 4);
});

test("a long ESRI grid is read in parts, with its lines counted", async () => {
  const lines = Array.from({ length: 400 }, (_, j) =>
    Array.from({ length: 900 }, (_, i) => (i + j / 7).toFixed(5)).join(" "),
  );
  const text = `ncols 900\r\nnrows 400\r\nxllcorner 0\r\nyllcorner 0\r\ncellsize 1\r\n${lines.join("\r\n")}`;
  const { values } = readEsriAscii(bytesOf(text), "bed");
  expect(text.length).toBeGreaterThan(3 * 2 ** 20);
  expect((await cells(bytesOf(text))).values.every((value, at) => value === values[at])).toBe(true);
  expect(await outcome(cells(bytesOf(`${text}x`)))).toMatchObject({ line: 405 });
});

test.each([
  ["GeoTIFF", (lines) => tiff({ lines, tile: 16 })],
  ["NetCDF", (lines) => classic(square(lines))],
  ["NetCDF-4", (lines) => netcdf4(square(lines))],
])("a small window of a %s takes a small part of the file", async (_, make) => {
  const source = memorySource(
    await make(Array.from({ length: 256 }, (_, j) => Array.from({ length: 256 }, (_, i) => i * j))),
  );
  let taken = 0;
  const read = (offset: number, length: number) => {
    taken += length;
    return source.read(offset, length);
  };
  const file = await openRaster({ size: source.size, read }, "bed");
  const window = await file.read({
    extent: { x: [file.x0 + 90, file.x0 + 95], y: [file.y0 + 90, file.y0 + 95] },
  });
  expect(window?.values.length).toBeGreaterThan(9);
  expect(taken).toBeLessThan(source.size / 8);
});

function square(lines: number[][]): NcFile {
  const values = lines.map((_, at) => at);
  return {
    x: { over: ["x"], values },
    y: { over: ["y"], values },
    z: { over: ["y", "x"], values: lines.flat() },
  };
}

test.each([() => tiff(), () => netcdf4(NC_PLANE), () => bytesOf(ESRI)])(
  "a source may answer with promises",
  async (make) => {
    const bytes = await make();
    const file = await openRaster(
      { size: bytes.length, read: async (at, length) => bytes.subarray(at, at + length) },
      "bed",
    );
    expect(await file.read()).toEqual(PLANE);
  },
);

const rain = (units: string, more = {}) =>
  withZ(
    {
      over: ["time", "y", "x"],
      type: "i2",
      values: [0, 1, 2].flatMap((slice) => Array(35).fill(slice)),
      attributes: { units: "mm/h" },
    },
    { time: { over: ["time"], values: [1, 1.5, 3], attributes: { units, ...more } } },
  );

test.each([classic, netcdf4])("a time axis is read slice by slice, from the start", async (write) => {
  const bytes = await write(rain("hours since 2007-6-8 0:0:0"));
  const file = await open(bytes);
  expect(file).toMatchObject({
    times: Float64Array.of(0, 1800, 7200),
    origin: "2007-06-08T01:00:00Z",
    unit: "mm/h",
  });
  for (const slice of [2, 0, 1])
    expect([...(await file.read({ slice })).values]).toEqual(Array(35).fill(slice));
  expect([...(await open(bytes, { start: "2007-06-08T10:00+10:00" })).times]).toEqual([3600, 5400, 10800]);
});

const UTM_56S = {
  grid_mapping_name: "transverse_mercator",
  longitude_of_central_meridian: 153,
  latitude_of_projection_origin: 0,
  scale_factor_at_central_meridian: 0.9996,
  false_easting: 5e5,
  false_northing: 1e7,
  semi_major_axis: 6378137,
  inverse_flattening: 298.257223563,
};
const mapped = (attributes: object, others = {}) =>
  classic(
    withZ({ attributes: { grid_mapping: "crs" } }, { crs: { over: [], values: [0], attributes }, ...others }),
  );
const degrees = (name: string, values: number[], units: string) => ({
  over: [name],
  values: values.map((_, at) => at),
  attributes: { units },
});

test.each([
  ["a GeoTIFF code", "EPSG:32756", () => tiff({ tags: geoKeys({ 1024: 1, 3072: 32756 }) })],
  ["a GeoTIFF in degrees", "EPSG:4326", () => tiff({ tags: geoKeys({ 1024: 2, 2048: 4326 }) })],
  [
    "a GeoTIFF zone",
    "EPSG:32756",
    () => tiff({ tags: geoKeys({ 1024: 1, 2048: 4326, 3072: 32767, 3074: 16156 }) }),
  ],
  [
    "GeoTIFF parameters in feet",
    "EPSG:2263",
    () =>
      tiff({
        tags: geoKeys(
          { 1024: 1, 2048: 4269, 3072: 32767, 3075: 8, 3076: 9003 },
          { 3078: 41 + 2 / 60, 3079: 40 + 40 / 60, 3084: -74, 3085: 40 + 10 / 60, 3086: 984250, 3087: 0 },
        ),
      }),
  ],
  ["CF parameters", "EPSG:32756", () => mapped(UTM_56S)],
  ["a CF code", "EPSG:27700", () => mapped({ epsg_code: "EPSG:27700" })],
  [
    "CF degrees",
    "EPSG:4326",
    () => classic({ ...NC_PLANE, x: degrees("x", XS, "degrees_east"), y: degrees("y", YS, "degrees_north") }),
  ],
])("%s is %s", async (_, code, make) => {
  expect(sameCrs((await open(make())).crs, await parseCrs(code, "case"))).toBe(true);
});

test("NetCDF coordinates in kilometres become metres", async () => {
  const km = (name: string, values: number[]) => ({
    over: [name],
    values: values.map((value) => value / 1000),
    attributes: { units: "km" },
  });
  const file = await open(
    mapped({ ...UTM_56S, false_easting: 500, false_northing: 1e4 }, { x: km("x", XS), y: km("y", YS) }),
  );
  expect(sameCrs(file.crs, await parseCrs("EPSG:32756", "case"))).toBe(true);
  expect(file.y0).toBeCloseTo(GRID.y0, 6);
});

test("a given system takes the place of one that cannot be read", async () => {
  const bytes = tiff({ tags: geoKeys({ 1024: 1, 3072: 1234 }) });
  await expectRefusal(open(bytes), /EPSG:1234.*PROJ string/);
  expect((await open(bytes, { crs: await parseCrs("EPSG:27700", "case") })).crs?.epsg).toBe(27700);
});

const scatter = Array.from({ length: 200 }, (_, at) => [Math.sin(at * at) * 50, Math.cos(at * 7) * 50, at]);

test.each([
  [/scattered.*gdal_grid/, () => bytesOf(xyz(scatter))],
  [/scattered/, () => bytesOf(xyz(scatter.map((point) => point.map((value) => value.toFixed(1)))))],
  [/:36: .*given twice/, () => bytesOf(xyz([...POINTS, [XS[0], YS[0], 1]]))],
  [/:1: the row has 2 columns/, () => bytesOf(xyz(POINTS.with(0, [XS[0], YS[0]])))],
  [/not a raster/, () => bytesOf("Dear all,\nthe terrain follows.\n")],
  [/ZIP archive/, () => bytesOf("PK\x03\x04")],
  [/empty/, () => bytesOf("")],
  [/cannot hold/, () => bytesOf(ESRI.replace("ncols 7", "ncols 7000000"))],
  [/rotated.*gdalwarp/, () => tiff({ tags: matrix(2, 0.1, 0, 0.1, -3, 0) })],
  [/does not say where it lies/, () => tiff({ tags: { 33922: undefined } })],
  [/JPEG/, () => tiff({ tags: { 259: ["u2", [7]] } })],
  [/7 bands.*band:/, () => tiff({ bands: 7 })],
  [/over the limit of 10,000,000/, () => tiff({ tags: { 256: ["u4", [4e9]] } })],
  [/need 9000000 strips or tiles, but it lists 5/, () => tiff({ tags: { 257: ["u4", [9e6]] } })],
  [/has 28 of the 36000000 bytes/, () => tiff({ tags: { 256: ["u4", [9e6]] } })],
  [
    /cells to hold in memory are over the limit/,
    () =>
      tiff({
        lines: [[0]],
        deflate: true,
        tags: { 256: ["u4", [3e4]], 257: ["u4", [3e4]], 258: ["u2", [8]], 339: ["u2", [1]], 278: undefined },
      }),
  ],
  [/2 gridded variables.*variable:.*"z", "n"/, () => classic({ ...NC_PLANE, n: NC_PLANE.z })],
  [
    /not evenly spaced: value 3/,
    () => classic({ ...NC_PLANE, x: { over: ["x"], values: XS.with(2, XS[2] + 0.5) } }),
  ],
  [/360_day/, () => classic(rain("days since 2000-01-01", { calendar: "360_day" }))],
  [/months since/, () => classic(rain("months since 2000-01-01"))],
  [/rotated_latitude_longitude/, () => mapped({ grid_mapping_name: "rotated_latitude_longitude" })],
])("refuses with %s", (message, make) => expectRefusal(cells(make()), message));

test("a world file places a plain TIFF by the centre of its first cell", async () => {
  const bytes = tiff({ tags: { 33922: undefined } });
  const world = bytesOf(`2\r\n0\r\n0\r\n-3\r\n${XS[0]}\r\n${YS.at(-1)}\r\n`);
  expect(await cells(bytes, beside({ tfw: world }))).toEqual(PLANE);
  await expectRefusal(
    open(bytes, beside({ tfw: world.subarray(3) })),
    /world file does not hold six numbers/,
  );
});

test("the blocks that a sparse file leaves out are no-data if it has a marker, and else 0", async () => {
  const sparse = { 279: ["u4", [28, 28, 28, 28, 0]] };
  expect((await cells(tiff({ tags: sparse }))).values[0]).toBe(0);
  expect((await cells(tiff({ tags: { ...sparse, 42113: "-9999" } }))).values[0]).toBeNaN();
});

test("heights in feet are told by a compound system, and a local system is none", async () => {
  const wkt = `${(await parseCrs("EPSG:2263", "case")).wkt},VERTCS["NAVD88",UNIT["US survey foot",0.3048006]]`;
  const files = await Promise.all([
    open(tiff({ tags: geoKeys({ 1024: 1, 3072: 2263, 4096: 6360 }) })),
    open(bytesOf(ESRI), beside({ prj: wkt })),
    open(mapped({ crs_wkt: wkt })),
  ]);
  expect(files.map(({ unit, crs }) => [unit, crs.epsg])).toEqual(Array(3).fill(["US survey foot", 2263]));
  const prj = bytesOf('LOCAL_CS["site",UNIT["Meter",1.0]]');
  expect((await open(bytesOf(ESRI), beside({ prj }))).crs).toBeUndefined();
});

test("NetCDF coordinates that are labelled as degrees, and cannot be, have no system", async () => {
  const labelled = (name, units) => ({ ...NC_PLANE[name], attributes: { units } });
  const file = await open(
    classic({ ...NC_PLANE, x: labelled("x", "degrees_east"), y: labelled("y", "degrees_north") }),
  );
  expect([file.crs, await file.read()]).toEqual([undefined, PLANE]);
});

test("XYZ may have further columns if a header names them", async () => {
  const rows = POINTS.map(([x, y, z], at) => `${at},${z},${y},${x},ground`);
  expect(await cells(bytesOf(`id,Elevation,Y,X,class\n${rows.join("\n")}\n`))).toEqual(PLANE);
});

test("the variable and the band can be chosen", async () => {
  const bytes = classic({ roughness: { ...NC_PLANE.z, values: Array(35).fill(1) }, ...NC_PLANE });
  expect(await cells(bytes, { variable: "z" })).toEqual(PLANE);
  await expectRefusal(open(bytes, { variable: "roughnes" }), /Did you mean "roughness"/);
  await expectRefusal(open(tiff(), { variable: "z" }), /variable is for NetCDF/);
  expect(
    await cells(tiff({ lines: NORTH_UP.map((line) => line.flatMap((z) => [1, z])), bands: 2 }), { band: 2 }),
  ).toEqual(PLANE);
});

describe("files written by GDAL", () => {
  const read = (name: string) => dataFile(`formats/raster/${name}`);
  const TIFFS = [
    "cog",
    "deflate_pred3_tiled",
    "lzw",
    "packbits_bigendian",
    "pixel_is_point",
    "strips",
    "zstd",
  ].map((name) => `f32_${name}.tif`);

  for (const name of [
    ...TIFFS,
    "f64_bigtiff.tif",
    "i16_cm_scaled_lzw_pred2.tif",
    "reference.xyz",
    "reference.asc",
  ]) {
    testWithData(`${name} matches the reference`, async () => {
      const reference = readEsriAscii(read("reference.asc"), "reference");
      const file = await open(
        read(name),
        name.endsWith(".tif") ? {} : beside({ prj: read("reference.prj") }),
      );
      expect([file.columns, file.rows, file.crs?.epsg]).toEqual([90, 70, 32756]);
      for (const key of ["x0", "y0", "dx", "dy"]) expect(file[key]).toBeCloseTo(reference[key], 6);
      const errors = (await file.read()).values.map((value, at) => Math.abs(value - reference.values[at]));
      expect(Math.max(...errors)).toBeLessThan(name.startsWith("i16") ? 0.00501 : 1e-12);
    });
  }

  for (const name of [
    "f32_lzw.tif",
    "f32_zstd.tif",
    "f32_packbits_bigendian.tif",
    "f32_deflate_pred3_tiled.tif",
  ]) {
    testWithData(`${name} with a corrupt byte is refused or read`, async () => {
      const bytes = read(name);
      const property = fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(255), async (at, byte) => {
        const result = await outcome(cells(Uint8Array.from(bytes).fill(byte, at, at + 1)));
        return result instanceof FormatError || result.values.length === result.columns * result.rows;
      });
      await fc.assert(property, { numRuns: 60 });
    });
  }

  testWithData("the Merewether GeoTIFF is its ESRI grid", async () => {
    const [tif, asc] = await Promise.all(
      ["tif", "asc"].map((type) => cells(dataFile(`merewether/topography1.${type}`))),
    );
    const differing = tif.values.filter(
      (value, at) => !Object.is(Math.fround(value), Math.fround(asc.values[at])),
    );
    expect([differing.length, tif.values.filter(Number.isNaN).length]).toEqual([0, 73]);
  });

  testWithData(
    "a grid in degrees keeps its oblong cells, and has the range that gdalinfo gives",
    async () => {
      const file = await open(read("mdal_dem.tif"));
      const { values } = await file.read();
      expect([file.crs?.isGeographic, file.dx === file.dy]).toEqual([true, false]);
      expect([Math.min(...values), Math.max(...values)]).toEqual([85.7, 240.44415283203].map(Math.fround));
    },
  );
});
