import { expect, test } from "@jest/globals";
import fc from "fast-check";
import {
  crsTransform,
  FormatError,
  localProjection,
  parseCrs,
  sameCrs,
  scaleDistortion,
} from "../src/index.js";
import { latitudeAt, metresIn } from "../src/internal/index.js";
import { expectRefusal, outcome } from "./raster-files.js";

const crs = (text: string) => parseCrs(text, "site.prj");
const fromDegrees = async (text: string) => crsTransform(await crs("EPSG:4326"), await crs(text), "case");
const DEGREE = 'PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]';
const BRITISH = `PROJCS["British_National_Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],${DEGREE}],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",-100000.0],PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]`;
const LONG_ISLAND = `PROJCS["NAD_1983_StatePlane_New_York_Long_Island_FIPS_3104_Feet",GEOGCS["GCS_North_American_1983",DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137.0,298.257222101]],${DEGREE}],PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",984250.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",-74.0],PARAMETER["Standard_Parallel_1",40.66666666666666],PARAMETER["Standard_Parallel_2",41.03333333333333],PARAMETER["Latitude_Of_Origin",40.16666666666666],UNIT["Foot_US",0.3048006096012192]]`;
const WEB = `PROJCS["WGS_1984_Web_Mercator_Auxiliary_Sphere",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],${DEGREE}],PROJECTION["Mercator_Auxiliary_Sphere"],PARAMETER["False_Easting",0.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",0.0],PARAMETER["Standard_Parallel_1",0.0],PARAMETER["Auxiliary_Sphere_Type",0.0],UNIT["Meter",1.0]]`;

test.each([
  ["WGS 84 north", 32600, 1, 60, 45],
  ["WGS 84 south", 32700, 1, 60, -45],
  ["ETRS89", 25800, 28, 37, 45],
  ["NAD83", 26900, 1, 23, 45],
  ["GDA94", 28300, 48, 58, -45],
  ["GDA2020", 7800, 46, 59, -45],
])("every zone of %s has the meridian arc to 45 degrees", async (_, base, first, last, latitude) => {
  const arc = 0.9996 * 4984944.378;
  for (let zone = first; zone <= last; zone++) {
    const place = (await fromDegrees(`EPSG:${base + zone}`)).forward(6 * zone - 183, latitude);
    expect(place).toEqual([expect.closeTo(5e5, 2), expect.closeTo(latitude > 0 ? arc : 1e7 - arc, 2)]);
  }
});

test.each(["EPSG:27700", BRITISH, `${BRITISH},VERTCS["Newlyn",VDATUM["ODN"],UNIT["Meter",1.0]]`])(
  "the British grid %# shifts its datum",
  async (text) => {
    // Airy's transit circle at Greenwich lies 102 m west of the zero meridian of WGS 84.
    const [x, y] = (await fromDegrees(text)).forward(-0.001475, 51.477811);
    expect(Math.hypot(x - 538883, y - 177321)).toBeLessThan(8);
    expect((await crs(text)).epsg).toBe(27700);
  },
);

test.each(["EPSG:3857", WEB])(
  "Web Mercator %# is spherical, and doubles lengths at 60 degrees",
  async (text) => {
    const [x, y] = (await fromDegrees(text)).forward(10, 60);
    expect([x, y]).toEqual([
      expect.closeTo((6378137 * Math.PI) / 18, 3),
      expect.closeTo(6378137 * Math.asinh(Math.sqrt(3)), 3),
    ]);
    expect(scaleDistortion(await crs(text), { x: [x, x], y: [y, y] })).toBeCloseTo(1, 1);
    expect(latitudeAt(await crs(text), x, y)).toBeCloseTo(60, 8);
  },
);

test.each(["EPSG:2263", LONG_ISLAND])("feet %# are not metres", async (text) => {
  const [feet, metres] = [await crs(text), await crs("EPSG:32118")];
  expect(feet.metresPerUnit).toBeCloseTo(1200 / 3937, 12);
  expect([sameCrs(feet, metres), sameCrs(feet, await crs("2263"))]).toEqual([false, true]);
  expect(crsTransform(feet, metres, "case").forward(984250, 3937)).toEqual([
    expect.closeTo(3e5, 3),
    expect.closeTo(1200, 3),
  ]);
  expect(["ft", "Metre", "US survey foot", "mm/h"].map(metresIn)).toEqual([
    0.3048,
    1,
    1200 / 3937,
    undefined,
  ]);
});

test.each([
  ["EPSG:32756", "+proj=utm +zone=56 +south +datum=WGS84", true],
  ["urn:ogc:def:crs:EPSG::4326", "urn:ogc:def:crs:OGC:1.3:CRS84", true],
  ["EPSG:32756", "EPSG:32656", false],
  ["EPSG:32632", "EPSG:23032", false],
  ["EPSG:4326", "EPSG:4277", false],
  ["EPSG:3857", "EPSG:3395", false],
  ["EPSG:27700", BRITISH.replace("400000.0", "400001.0"), false],
])("%s is the same as %s: %s", async (one, other, same) =>
  expect(sameCrs(await crs(one), await crs(other))).toBe(same),
);

test.each([
  "EPSG:27700",
  "EPSG:4326",
  "+proj=utm +zone=56 +south +datum=WGS84",
  "+proj=lcc +lat_0=40 +lon_0=-74 +lat_1=41 +lat_2=40.5 +x_0=300000 +ellps=GRS80 +units=us-ft",
  "+proj=aea +lat_0=23 +lon_0=-96 +lat_1=29.5 +lat_2=45.5 +ellps=GRS80",
  "+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000 +ellps=GRS80",
  "+proj=tmerc +lon_0=9 +x_0=3500000 +datum=potsdam",
])("the WKT of %s reads back as the same system", async (text) => {
  const system = await crs(text);
  expect(sameCrs(system, await crs(system.wkt))).toBe(true);
});

test("a local projection is true at its middle, and its distortion grows with the square of the distance", async () => {
  const degrees = await crs("EPSG:4326");
  const local = await localProjection(degrees, { x: [-73, -71.86], y: [40.32, 41] });
  expect([degrees.isGeographic, degrees.metresPerUnit, local.isGeographic, local.metresPerUnit]).toEqual([
    true,
    undefined,
    false,
    1,
  ]);
  expect(crsTransform(degrees, local, "case").inverse(0, 0)).toEqual([
    expect.closeTo(-72.43, 9),
    expect.closeTo(40.66, 9),
  ]);
  expect(scaleDistortion(local, { x: [-5e4, 1e5], y: [-4e4, 4e4] }) / ((1e5 / 6.375e6) ** 2 / 2)).toBeCloseTo(
    1,
    2,
  );
});

test.each([
  ["EPSG:1234", /not in the EPSG table.*PROJ string/],
  ["UTM 56", /not an EPSG code/],
  ["+proj=nothing", /not known/],
  ["+proj=utm +datum=WGS84", /incomplete/],
  ["+proj=utm +zone=3 +units=feet", /unknown unit/],
  ["+proj=utm +zone=3 +ellps=foo", /unknown ellipsoid/],
  ["+proj=utm +zone=3 +datum=foo", /unknown datum/],
  ["EPSG:4978", /geocentric/],
  ["EPSG:2046", /point west or south/],
  ['LOCAL_CS["site",UNIT["Meter",1.0]]', /is local/],
  ["Projection UTM\nZone 56\nDatum WGS84\nUnits METERS\nXshift 7", /not an EPSG code/],
  ["A[".repeat(99), /over the limit/],
])("refuses %s", (text, message) => expectRefusal(crs(text), message));

const esri = (datum: string, projection: string, parameters: object) =>
  `PROJCS["Grid",GEOGCS["GCS_${datum}",DATUM["D_${datum}",SPHEROID["Earth",6378137.0,298.2572]],${DEGREE}],PROJECTION["${projection}"],${Object.entries(
    parameters,
  ).map(([name, value]) => `PARAMETER["${name}",${value}]`)},UNIT["Meter",1.0]]`.replace(
    "298.2572",
    "298.257223",
  );

// The expected places are those of gdaltransform, from GDAL 3.6.
test.each([
  ["Amsterdam", "EPSG:28992", [4.8838, 52.3745], [120719.6, 487522]],
  ["Amsterdam, with heights", "EPSG:28992+5709", [4.8838, 52.3745], [120719.6, 487522]],
  ["Brussels", "EPSG:31370", [4.3525, 50.8467], [148855.4, 170699.7]],
  ["Helsinki", "EPSG:2393", [24.9525, 60.1699], [3386517.3, 6674896]],
  [
    "Athens, by its datum's name",
    esri("GGRS_1987", "Transverse_Mercator", {
      False_Easting: 5e5,
      Central_Meridian: 24,
      Scale_Factor: 0.9996,
    }),
    [23.7266, 37.9715],
    [475837.2, 4202400.2],
  ],
  [
    "Nuuk",
    esri("WGS_1984", "Stereographic_North_Pole", { Central_Meridian: -45, Standard_Parallel_1: 70 }),
    [-51.7, 64.2],
    [-331477.8, -2821736.1],
  ],
])("%s lies within 2 m of where PROJ puts it", async (_, text, degrees, [east, north]) => {
  const [x, y] = (await fromDegrees(text)).forward(...degrees);
  expect(Math.hypot(x - east, y - north)).toBeLessThan(2);
});

test.each(["Zone 56\nXshift 500000\nYshift 10000000", "Zone -56"])(
  "ARC/INFO's %j is southern",
  async (zone) => {
    expect((await crs(`Projection UTM\n${zone}\nDatum WGS84\nUnits METERS\nParameters`)).epsg).toBe(32756);
  },
);

test("an unknown datum shift is refused, not taken as zero", async () => {
  await expectRefusal(fromDegrees("EPSG:26717"), /datum shift.*NAD27.*towgs84/);
  const { forward } = crsTransform(await crs("EPSG:4267"), await crs("EPSG:26717"), "case");
  expect(forward(-81, 40)[0]).toBeCloseTo(5e5, 3);
});

test("two datums on one ellipsoid are not mixed while a shift is unknown", async () => {
  const [nad27, nad76] = [await crs("EPSG:4267"), await crs("EPSG:4608")];
  expect(sameCrs(nad27, nad76)).toBe(false);
  expect(() => crsTransform(nad27, nad76, "case")).toThrow(/datum shift/);
});

test("a shift that is in doubt gives a warning, but not within one datum", async () => {
  const [indian, grid] = [await crs("EPSG:4240"), await crs("EPSG:24047")];
  const local = await localProjection(indian, { x: [100, 101], y: [13, 14] });
  expect((await fromDegrees("EPSG:24047")).warnings).toEqual([
    expect.stringMatching(/^case may lie about 189 m off/),
  ]);
  expect(crsTransform(local, await crs("EPSG:4326"), "case").warnings).toHaveLength(1);
  expect([crsTransform(indian, grid, "case").warnings, (await fromDegrees("EPSG:27700")).warnings]).toEqual([
    [],
    [],
  ]);
});

test("a damaged .prj is refused or gives a system with a sound unit", async () => {
  const property = fc.asyncProperty(
    fc.nat(LONG_ISLAND.length),
    fc.constantFrom("", ...'[],"0-eX'),
    fc.boolean(),
    async (at, put, isCut) => {
      const result = await outcome(
        crs(LONG_ISLAND.slice(0, at) + (isCut ? "" : put + LONG_ISLAND.slice(at + 1))),
      );
      return result instanceof FormatError || result.metresPerUnit > 0;
    },
  );
  await fc.assert(property, { numRuns: 150 });
});
