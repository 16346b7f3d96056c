import type { Attribute, Attributes } from "./netcdf.js";
import type { OutputCrs } from "./output-crs.js";

type Parameters = Readonly<Record<string, readonly string[]>>;

const PARALLELS = ["standard_parallel_1", "standard_parallel_2"];
const LATITUDE = ["latitude_of_origin", "latitude_of_center"];
const LONGITUDE = ["central_meridian", "longitude_of_center"];
const CONIC = { standard_parallel: PARALLELS, longitude_of_central_meridian: LONGITUDE };
const COMMON = {
  latitude_of_projection_origin: LATITUDE,
  false_easting: ["false_easting"],
  false_northing: ["false_northing"],
};

/** For a method of WKT 1, its name in appendix F of CF, and the parameters that each of its attributes takes. */
const METHODS = new Map<string, readonly [string, Parameters]>([
  [
    "transverse_mercator",
    [
      "transverse_mercator",
      { scale_factor_at_central_meridian: ["scale_factor"], longitude_of_central_meridian: LONGITUDE },
    ],
  ],
  ["lambert_conformal_conic_2sp", ["lambert_conformal_conic", CONIC]],
  ["albers_conic_equal_area", ["albers_conical_equal_area", CONIC]],
  [
    "lambert_azimuthal_equal_area",
    ["lambert_azimuthal_equal_area", { longitude_of_projection_origin: LONGITUDE }],
  ],
]);

/** CF readers take `crs_wkt` or the named parameters; QGIS takes `wkt` or `epsg`. */
export function gridMapping(crs: OutputCrs): Attributes {
  const { epsg, wkt } = crs;
  return {
    ...namedParameters(crs),
    crs_wkt: wkt,
    // With both, QGIS would prefer the text, and might not recognise the code in it.
    ...(epsg === undefined ? { wkt } : { epsg: { type: "i32", values: [epsg] }, EPSG_code: `EPSG:${epsg}` }),
  };
}

function namedParameters({ wkt, isGeographic }: OutputCrs): Attributes {
  const method = METHODS.get(/PROJECTION\["(\w+)"/.exec(wkt)?.[1].toLowerCase() ?? "");
  const spheroid = /SPHEROID\["[^"]*",([^,]+),([^,\]]+)/.exec(wkt);
  const isUsual = /PRIMEM\["[^"]*",\s*0(\.0*)?[,\]]/.test(wkt) && /UNIT\["degree"/i.test(wkt);
  if (!spheroid || !isUsual || !(method || isGeographic)) return {};
  const numbers = (...texts: string[]): Attribute | undefined =>
    texts.length ? { type: "f64", values: texts.map(Number) } : undefined;
  const valuesOf = (name: string): string[] =>
    new RegExp(`PARAMETER\\["${name}",([^,\\]]+)`, "i").exec(wkt)?.slice(1) ?? [];
  const parameters = Object.entries(method ? { ...method[1], ...COMMON } : {});
  return {
    grid_mapping_name: method?.[0] ?? "latitude_longitude",
    ...Object.fromEntries(parameters.map(([name, sources]) => [name, numbers(...sources.flatMap(valuesOf))])),
    semi_major_axis: numbers(spheroid[1]),
    inverse_flattening: numbers(spheroid[2]),
  };
}
