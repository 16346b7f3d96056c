import { expect, test } from "@jest/globals";
import { parseCrs } from "../src/index.js";
import {
  beside,
  cells,
  classic,
  expectRefusal,
  geoKeys,
  NC_PLANE,
  NORTH_UP,
  open,
  PLANE,
  tiff,
  XS,
  YS,
} from "./raster-files.js";
import { bytesOf, SAVED_AS } from "./support.js";

const ESRI = bytesOf(
  `ncols 7\nnrows 5\nxllcorner 382250\nyllcorner 6354265\ndx 2\ndy 3\n${NORTH_UP.map((line) => line.join(" ")).join("\n")}\n`,
);
const pam = (inner) => `<PAMDataset>\n${inner}\n</PAMDataset>\n`;
const band = (inner, number = 1) => `<PAMRasterBand band="${number}">${inner}</PAMRasterBand>`;
const withAux = (inner) => beside({ "aux.xml": pam(inner) });
const POSITION = "<GeoTransform> 3.8225e+05, 2.0e+00, 0.0, 6.35428e+06, 0.0, -3.0e+00</GeoTransform>";
const ELSEWHERE = { 33922: ["f8", [0, 0, 0, 100, 200, 0]] };
const holes = ({ values }) => [...values.keys()].filter((at) => Number.isNaN(values[at]));
/** Hides the third cell of the north row. */
const SHOWN = NORTH_UP.map((line, j) => line.map((_, i) => (i === 2 && j === 0 ? 0 : 255)));

test("a mask file hides its cells, with one band for all or one for each", async () => {
  expect(holes(await cells(tiff({ tile: 4 }), beside({ msk: tiff({ lines: SHOWN, type: "u1" }) })))).toEqual([
    30,
  ]);
  const pairs = (lines, second) => lines.map((line) => line.flatMap((value) => [value, second ?? value]));
  const msk = tiff({ lines: pairs(SHOWN, 255), bands: 2, type: "u1" });
  const read = (number) =>
    cells(tiff({ lines: pairs(NORTH_UP), bands: 2 }), { ...beside({ msk }), band: number });
  expect([holes(await read(1)), holes(await read(2))]).toEqual([[30], []]);
});

test.each(SAVED_AS)("an .aux.xml saved as %s places a TIFF, whatever the TIFF says", async (_, save) => {
  expect(await cells(tiff({ tags: ELSEWHERE }), beside({ "aux.xml": save(pam(POSITION)) }))).toEqual(PLANE);
});

test.each([
  ["GeoTIFF", tiff()],
  ["ESRI ASCII", ESRI],
])("an .aux.xml gives %s its marker, scale, offset and unit", async (_, bytes) => {
  const own = `<NoDataValue>${NORTH_UP[0][2]}</NoDataValue><Offset>5</Offset><Scale>2</Scale><UnitType>ft</UnitType>`;
  const file = await open(bytes, withAux(band("<Scale>9</Scale>", 2) + band(own)));
  expect([file.unit, (await file.read()).values]).toEqual([
    "ft",
    PLANE.values.map((z) => (z === NORTH_UP[0][2] ? NaN : 2 * z + 5)),
  ]);
});

test("the system comes from the caller, else an .aux.xml of GDAL or ArcGIS, else the TIFF", async () => {
  const [south, north] = [await parseCrs("EPSG:32756", "case"), await parseCrs("EPSG:32633", "case")];
  const bytes = tiff({ tags: geoKeys({ 1024: 1, 3072: 28356 }) });
  const gdal = withAux(`<SRS dataAxisToSRSAxisMapping="1,2">${south.wkt}</SRS>`);
  const arcGis = withAux(
    `<SpatialReference><WKT>${south.wkt.replaceAll('"', "&quot;")}</WKT></SpatialReference>`,
  );
  const statistics = withAux(`<SRS/>${band('<Metadata><MDI key="STATISTICS_MINIMUM">3</MDI></Metadata>')}`);
  const files = await Promise.all(
    [{ ...gdal, crs: north }, gdal, arcGis, statistics].map((each) => open(bytes, each)),
  );
  expect(files.map(({ crs }) => crs.epsg)).toEqual([32633, 32756, 32756, 28356]);
});

test("a world file that the TIFF overrules gives a warning, unless they agree", async () => {
  const warnings = async (x) =>
    (await open(tiff(), beside({ tfw: `2\n0\n0\n-3\n${x}\n${YS.at(-1)}\n` }))).warnings;
  expect([await warnings(XS[0]), await warnings(XS[0] - 1)]).toEqual([[], []]);
  expect(await warnings(XS[0] + 10)).toEqual([expect.stringMatching(/^bed.tfw is not used/)]);
});

test.each([
  [/bed.msk masks its values.*gdalwarp/, ESRI, beside({ msk: tiff({ lines: SHOWN, type: "u1" }) })],
  [/bed.msk is not the size/, tiff(), beside({ msk: tiff({ lines: SHOWN.slice(1), type: "u1" }) })],
  [/bed.msk: .*damaged/, tiff(), beside({ msk: "not a mask" })],
  [/bed.aux.xml changes its values/, classic(NC_PLANE), withAux(band("<Scale>2</Scale>"))],
  [/control points/, tiff(), withAux('<GCPList Projection=""><GCP Id="1"/></GCPList>')],
  [
    /control points/,
    tiff(),
    withAux("<GeodataXform><SourceGCPs><Double>1</Double></SourceGCPs></GeodataXform>"),
  ],
  [/not six numbers/, tiff(), withAux("<GeoTransform>1, 2, 3</GeoTransform>")],
  [/rotated/, tiff(), withAux("<GeoTransform>0, 2, 1, 0, 1, -3</GeoTransform>")],
  [/bed.aux.xml: its scale is "two"/, tiff(), withAux(band("<Scale>two</Scale>"))],
  [/cut short/, tiff(), beside({ "aux.xml": pam(POSITION).slice(0, 40) })],
])("refuses with %s", (message, bytes, options) => expectRefusal(cells(bytes, options), message));
