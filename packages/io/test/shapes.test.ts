import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { zipSync } from "fflate";
import { FormatError } from "../src/format-error.js";
import { readShapes } from "../src/shapes/index.js";
import { dbase, shapefile } from "./shapes-files.js";
import { attempt, bytesOf, dataFile, refusal, SAVED_AS, testWithData } from "./support.js";

const read = (text: string, name = "a.csv", kind?) => readShapes(bytesOf(text), name, {}, kind);
const readJson = (value) => read(JSON.stringify(value), "a.geojson");
const ringsOf = ({ polygons }) => polygons.map(({ rings }) => rings);
const clockwise = (low, high) => [
  [low, low],
  [low, high],
  [high, high],
  [high, low],
];
const closed = (ring) => [...ring, ring[0]];
const triangle = [
  [382250.5, 6354265],
  [382260, 6354265.25],
  [382255, 6354270],
];
const rows = (points, separator = ",", before = "") =>
  points.map((point) => `${before}${point.join(separator)}\n`).join("");

const collection = {
  type: "FeatureCollection",
  features: [
    {
      type: "Feature",
      properties: { n: 0.02 },
      geometry: {
        type: "MultiPolygon",
        coordinates: [[closed(clockwise(0, 9)), closed(clockwise(1, 2))], [closed(clockwise(20, 21))]],
      },
    },
    { type: "Feature", properties: null, geometry: null },
    {
      type: "Feature",
      properties: { name: "weir" },
      geometry: {
        type: "GeometryCollection",
        geometries: [
          {
            type: "LineString",
            coordinates: [
              [0, 1, 5],
              [2, 3, 5],
            ],
          },
          {
            type: "MultiLineString",
            coordinates: [
              [
                [4, 5],
                [6, 7],
              ],
            ],
          },
          { type: "Point", coordinates: [1, 2] },
          { type: "MultiPoint", coordinates: [[3, 4]] },
        ],
      },
    },
  ],
};
const wkt = `WKT,n,name
"MULTIPOLYGON (((0 0,0 9,9 9,9 0,0 0),(1 1,1 2,2 2,2 1,1 1)),((20 20,20 21,21 21,21 20,20 20)))",0.02,
,,
"GEOMETRYCOLLECTION(LINESTRING Z (0 1 5,2 3 5),MultiLineString((4 5,6 7)),POINT(1 2),MULTIPOINT((3 4)))",,weir
`;

test.each([
  ["GeoJSON", JSON.stringify(collection)],
  ["WKT", wkt],
])("%s gives every geometry with its properties, in any encoding", (_, text) => {
  for (const [, save] of SAVED_AS) {
    expect(readShapes(save(text), "a.txt")).toMatchObject({
      polygons: [
        { rings: [clockwise(0, 9), clockwise(1, 2)], properties: { n: 0.02 } },
        { rings: [clockwise(20, 21)], properties: { n: 0.02 } },
      ],
      lines: [
        {
          points: [
            [0, 1],
            [2, 3],
          ],
          properties: { name: "weir" },
        },
        {
          points: [
            [4, 5],
            [6, 7],
          ],
        },
      ],
      points: [{ position: [1, 2] }, { position: [3, 4] }],
    });
  }
});

describe("GeoJSON", () => {
  const site = { type: "Polygon", coordinates: [closed(triangle)] };

  test("is in degrees only when it can be", () => {
    expect(readJson(collection)).toMatchObject({
      crs: "EPSG:4326",
      crsIsImplied: true,
      warnings: [expect.stringMatching(/left out: 1/)],
    });
    expect(readJson(site)).toMatchObject({ crs: undefined, warnings: [expect.stringMatching(/cannot be/)] });
    expect(readJson({ ...collection, crs: null }).crs).toBeUndefined();
  });

  test.each([
    ["urn:ogc:def:crs:EPSG::32756", "EPSG:32756"],
    ["urn:ogc:def:crs:EPSG:6.6:32756", "EPSG:32756"],
    ["http://www.opengis.net/def/crs/EPSG/0/32756", "EPSG:32756"],
    ["EPSG:32756", "EPSG:32756"],
    ["urn:ogc:def:crs:OGC:1.3:CRS84", "EPSG:4326"],
  ])("names the system %s", (name, crs) => {
    expect(readJson({ ...site, crs: { type: "name", properties: { name } } })).toMatchObject({
      crs,
      crsIsImplied: false,
      warnings: [],
    });
  });

  test.each([
    ["[".repeat(1e6), /nested over 64/],
    ['{"type":"Topology"}', /not a GeoJSON type/],
    ['{"type":"Point","coordinates":[1,"2"]}', /two finite numbers/],
    ['{"type":"Polygon","coordinates":[[0,0],[1,0],[1,1]]}', /is not a list/],
    ['{"type":"FeatureCollection","features":[]}', /no shapes/],
    ['{"type":"Point",\n"coordinates":[1,2],}', /:2: this is not valid JSON/],
  ])("refusal %#", (text, message) => {
    expect(refusal(() => read(text, "a.json")).message).toMatch(message);
  });
});

describe("rows of points", () => {
  test.each([
    rows(triangle),
    rows(closed(triangle), "  "),
    `Site outline\n\nEasting (m);Northing (m)\n${rows(triangle, ";").replaceAll(".", ",")}`,
    `# x y\n${rows(triangle, "\t")}`,
    `y,x\nm,m\n${rows(triangle.map(([x, y]) => [y, x]))}`,
    `id,x,y,z\n${rows(triangle.map((point, i) => [i + 1, ...point, 3]))}`,
    rows(triangle.map((point) => [...point, 12.5])),
    rows(triangle, ";", "house;"),
    rows(triangle).replaceAll("\n", "\r\r\n"),
  ])("%j", (text) => {
    expect(ringsOf(read(text))).toEqual([[triangle]]);
  });

  test("blank rows or an id part the rings", () => {
    const expected = [[triangle], [clockwise(0, 1)]];
    expect(ringsOf(read(`${rows(triangle)},\n${rows(clockwise(0, 1))}`))).toEqual(expected);
    const labelled = read(`id,x,y\n${rows(triangle, ",", "007,")}${rows(clockwise(0, 1), ",", "8,")}`);
    expect(ringsOf(labelled)).toEqual(expected);
    expect(labelled.polygons.map(({ properties }) => properties)).toEqual([{ id: "007" }, { id: 8 }]);
  });

  test("a stray blank row parts nothing, and a damaged first row is no title", () => {
    const read = (text) => readShapes(bytesOf(text), "site.csv");
    for (const text of ["0,0\n4,0\n\n4,3\n0,3\n", "id,x,y\na,0,0\na,4,0\n\na,4,3\na,0,3\n"])
      expect(read(text).polygons.map(({ rings }) => rings[0].length)).toEqual([4]);
    expect(read("0,0\n4,0\n4,3\n\n3,4\n1,4\n0,3\n").warnings.join()).toMatch(
      /part its points into 2 polygons/,
    );
    for (const cell of ["NaN", "#DIV/0!", "about 0.5"])
      expect(refusal(() => read(`${cell},0\n4,0\n4,3\n0,3\n`)).line).toBe(1);
  });

  test("are lines or points when the caller says so, and degrees when the header does", () => {
    expect(read(rows(triangle), "a.csv", "lines").lines[0].points).toEqual(triangle);
    expect(read("name,lat,lon\nweir,-32.9,151.7\n", "a.csv", "points")).toMatchObject({
      points: [{ position: [151.7, -32.9], properties: { name: "weir" } }],
      crs: "EPSG:4326",
    });
  });

  test("WKT may be long, unquoted and carry an SRID", () => {
    const ring = Array.from({ length: 2000 }, (_, i) => [i, i * i]);
    const shapes = read(
      `name;geom\nRocky Point (2);SRID=32756;POLYGON((${ring.map((point) => point.join(" "))}))\n`,
    );
    expect(shapes).toMatchObject({
      polygons: [{ rings: [ring], properties: { name: "Rocky Point (2)" } }],
      crs: "EPSG:32756",
    });
  });

  test.each([
    [rows(triangle, ",", "1,"), /not clear which are x and y/],
    ["0,0\n1,O\n1,1\n", /:2: column 2 has "O"/],
    ["O,0\n1,0\n1,1\n0,1\n", /:1: column 1 has "O"/],
    ["x,y\n0,5,0,5\n1,0\n", /:2: this row has 4 cells/],
    ["0,0\n1,1\n", /fewer than 3 points/],
    ["WKT\nPOINT(1 2)\nCIRCULARSTRING(0 0,1 1,2 0)\n", /:3: .*no geometry/],
    [`${"GEOMETRYCOLLECTION(".repeat(1e4)}POINT(1 2)`, /nested over 64/],
  ])("refusal %#", (text, message) => {
    expect(refusal(() => read(text)).message).toMatch(message);
  });

  testWithData("Merewether's outline and a house", () => {
    expect(readShapes(dataFile("merewether/extent.csv"), "extent.csv").polygons[0].rings[0][2]).toEqual([
      382571, 6354681,
    ]);
    expect(readShapes(dataFile("merewether/houses/house000.csv"), "h.csv").polygons[0].rings[0]).toHaveLength(
      11,
    );
  });
});

describe("shapefiles", () => {
  const [lake, pond] = [clockwise(1, 8).reverse(), clockwise(4, 5).reverse()];
  const nested = [pond, clockwise(0, 9), clockwise(3, 6), lake].map(closed);
  const dbf = dbase([
    ["Caf\xe9", "0.025"],
    ["none", "******"],
    ["*gone", "1"],
  ]);
  const records = [nested, null, [closed(triangle)]];

  test.each([5, 15, 25])("type %d sorts holes by orientation and joins the table", (type) => {
    const shapes = readShapes(shapefile(type, records).shp, "a.shp", { dbf, prj: bytesOf('PROJCS["x"]\n') });
    expect(ringsOf(shapes)).toEqual([
      [clockwise(0, 9), lake],
      [clockwise(3, 6), pond],
    ]);
    expect(shapes.polygons[1].properties).toEqual({ name: "Café", n: 0.025 });
    expect(shapes.crs).toBe('PROJCS["x"]');
  });

  test.each([0, 10, 20])("lines and points, %d types up", (up) => {
    expect(
      readShapes(shapefile(3 + up, [[triangle, lake]]).shp, "a.shp").lines.map(({ points }) => points),
    ).toEqual([triangle, lake]);
    expect(
      readShapes(shapefile(8 + up, [[triangle]]).shp, "a.shp").points.map(({ position }) => position),
    ).toEqual(triangle);
    expect(readShapes(shapefile(1 + up, [[[[1, 2]]]]).shp, "a.shp").points[0].position).toEqual([1, 2]);
  });

  test("the index skips dead space, and the .cpg names the code page", () => {
    const { shp, shx } = shapefile(5, records, 16);
    expect(
      readShapes(shp, "a.shp", { dbf, shx, cpg: bytesOf("ANSI 1251") }).polygons[0].properties.name,
    ).toBe("Cafй");
  });

  test("a table of another length is refused", () => {
    expect(refusal(() => readShapes(shapefile(5, [nested]).shp, "a.shp", { dbf })).message).toMatch(
      /1 shapes, but its .dbf has 3/,
    );
  });

  test("a zip gives its one layer, and a damaged one is never misread", () => {
    const { shp } = shapefile(5, records);
    const mtime = new Date(2020, 0);
    const zip = zipSync(
      { "gis/Site.SHP": shp, "gis/Site.dbf": dbf, "__MACOSX/gis/._Site.SHP": dbf },
      { mtime },
    );
    const whole = readShapes(zip, "a.zip").polygons;
    expect(whole).toEqual(readShapes(shp, "a.shp", { dbf }).polygons);
    expect(refusal(() => readShapes(zipSync({ "a.shp": shp, "b.shp": shp }), "a.zip")).message).toMatch(
      /2 shapefiles/,
    );
    for (let at = 0; at < zip.length; at++) {
      for (const damaged of [zip.subarray(0, at), zip.with(at, zip[at] ^ 0x44)]) {
        const shapes = attempt(() => readShapes(damaged, "a.zip"));
        if (shapes instanceof FormatError || shapes.warnings.join().includes("no .dbf")) continue;
        expect(shapes.polygons).toEqual(whole);
      }
    }
  });

  const files = { ...shapefile(15, records), dbf };
  test.each(Object.keys(files))("a cut .%s is refused, and a corrupt one is refused or read", (part) => {
    const readWith = (bytes) => {
      const { shp, ...sidecars } = { ...files, [part]: bytes };
      return readShapes(shp, "a.shp", sidecars);
    };
    for (let length = 0; length < files[part].length; length++)
      refusal(() => readWith(files[part].subarray(0, length)));
    survivesCorruption(files[part], readWith);
  });
});

function survivesCorruption(bytes: Uint8Array, readBytes) {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 255, ...bytesOf('09.,;- \n"#[]{}()')));
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(bytes.length - 1), byte), { minLength: 1, maxLength: 3 }),
      (changes) => {
        const changed = Uint8Array.from(bytes);
        for (const [at, value] of changes) changed[at] = value;
        const shapes = attempt(() => readBytes(changed));
        if (shapes instanceof FormatError) return;
        const rings = ringsOf(shapes).flat();
        expect(rings.every((ring) => ring.length >= 3 && ring.flat().every(Number.isFinite))).toBe(true);
      },
    ),
    { numRuns: Number(process.env.SHOAL_RUNS ?? 400) },
  );
}

test.each([
  JSON.stringify(collection),
  wkt,
  `id,x,y\n${rows(triangle, ",", "1,")}`,
  rows([...triangle, ...triangle]),
])("damaged text %# is refused or read", (text) => {
  const whole = ringsOf(read(text));
  for (let length = 0; length < text.length; length++) {
    const shapes = attempt(() => read(text.slice(0, length)));
    if (shapes instanceof FormatError) continue;
    // A table cut between rows, or in its last number, is a valid shorter table.
    const numbers = ringsOf(shapes).flat(3).slice(0, -1);
    expect(numbers).toEqual(whole.flat(3).slice(0, numbers.length));
    expect(text).not.toMatch(/^\{/);
  }
  survivesCorruption(bytesOf(text), (bytes) => readShapes(bytes, "a"));
});

test("a file over the limit is refused unread", () => {
  expect(refusal(() => readShapes(new Uint8Array(2 ** 26 + 1), "a.csv")).message).toMatch(/limit of 64 MB/);
});
