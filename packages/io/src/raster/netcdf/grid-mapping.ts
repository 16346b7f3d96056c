import { type Crs, GIVE_CRS, parseCrs, projString } from "../../crs/crs.js";
import { FormatError, quoted } from "../../format-error.js";
import { numbersOf, textOf, type Variable } from "./variable.js";

/** CF appendix F. */
const METHODS = new Map([
  ["latitude_longitude", "longlat"],
  ["transverse_mercator", "tmerc"],
  ["lambert_conformal_conic", "lcc"],
  ["albers_conical_equal_area", "aea"],
  ["lambert_azimuthal_equal_area", "laea"],
  ["azimuthal_equidistant", "aeqd"],
  ["mercator", "merc"],
  ["polar_stereographic", "stere"],
  ["stereographic", "stere"],
]);
const WHOLE_DEFINITIONS = [
  "crs_wkt",
  "spatial_ref",
  "esri_pe_string",
  "epsg_code",
  "proj4",
  "proj4_params",
  "proj4text",
];

export function definitionOf(mapping: Variable): string | undefined {
  return WHOLE_DEFINITIONS.map((name) => mapping.attributes.get(name)?.toString()).find(Boolean);
}

/** `unit` is the length of one unit of the file's x and y, which false eastings share. */
export function crsOfMapping(mapping: Variable, unit: number, file: string): Promise<Crs> {
  const whole = definitionOf(mapping);
  if (whole) return parseCrs(whole, file);
  const method = textOf(mapping, "grid_mapping_name") ?? "";
  const proj = METHODS.get(method);
  if (!proj)
    throw new FormatError(file, undefined, `its grid mapping, ${quoted(method)}, is not read`, GIVE_CRS);
  const first = (...names: string[]): number | undefined =>
    names.flatMap((name) => numbersOf(mapping, name))[0];
  const [lat_1, lat_2] = numbersOf(mapping, "standard_parallel");
  const [a, rf] = [first("semi_major_axis", "earth_radius"), first("inverse_flattening")];
  const datum = {
    ...(a === undefined ? { datum: "WGS84" } : rf ? { a, rf } : { a, b: first("semi_minor_axis") ?? a }),
    towgs84: numbersOf(mapping, "towgs84").join() || undefined,
    pm: first("longitude_of_prime_meridian") || undefined,
  };
  const projection = {
    ...(proj === "merc" || proj === "stere" ? { lat_ts: lat_1 } : { lat_1, lat_2 }),
    lat_0: first("latitude_of_projection_origin"),
    lon_0: first(
      "longitude_of_central_meridian",
      "straight_vertical_longitude_from_pole",
      "longitude_of_projection_origin",
    ),
    k_0: first("scale_factor_at_central_meridian", "scale_factor_at_projection_origin"),
    x_0: (first("false_easting") ?? 0) * unit,
    y_0: (first("false_northing") ?? 0) * unit,
  };
  return parseCrs(projString({ proj, ...(proj === "longlat" ? {} : projection), ...datum }), file);
}
