import type { Parameters, Projection } from "./projection.js";

type Value = "lat0" | "lat1" | "lat2" | "long0" | "k0";

const ORIGIN = { latitude_of_origin: "lat0", central_meridian: "long0" } as const;
const CENTRE = { latitude_of_center: "lat0", longitude_of_center: "long0" } as const;
const PARALLELS = { standard_parallel_1: "lat1", standard_parallel_2: "lat2" } as const;
const TRANSVERSE_MERCATOR = ["Transverse_Mercator", { ...ORIGIN, scale_factor: "k0" }] as const;

const METHODS: Readonly<Record<string, readonly [string, Readonly<Record<string, Value>>]>> = {
  tmerc: TRANSVERSE_MERCATOR,
  utm: TRANSVERSE_MERCATOR,
  sterea: ["Oblique_Stereographic", { ...ORIGIN, scale_factor: "k0" }],
  lcc: ["Lambert_Conformal_Conic_2SP", { ...ORIGIN, ...PARALLELS }],
  aea: ["Albers_Conic_Equal_Area", { ...CENTRE, ...PARALLELS }],
  laea: ["Lambert_Azimuthal_Equal_Area", CENTRE],
};

/** WKT 1 for a PROJ string. Other methods than the usual ones go in an extension that GDAL reads. */
export function wktOf(
  { parameters, isGeographic, metresPerUnit = 1, toWgs84 }: Projection,
  definition: string,
): string {
  const geographic = geographicWkt(parameters, toWgs84);
  if (isGeographic) return geographic;
  const unit = `UNIT["${metresPerUnit === 1 ? "metre" : "unknown"}",${metresPerUnit}]`;
  const proj = /\+proj=(\w+)/.exec(definition)?.[1] ?? "";
  const { x0 = 0, y0 = 0, k0 = 1 } = parameters;
  if (!Object.hasOwn(METHODS, proj) || (proj === "lcc" && k0 !== 1)) {
    const extension = `EXTENSION["PROJ4","${definition.replaceAll('"', "")}"]`;
    return `PROJCS["unknown",${geographic},PROJECTION["custom_proj4"],${unit},${extension}]`;
  }
  const [method, names] = METHODS[proj];
  const values = [
    ...Object.entries(names).map(([name, key]) => [name, key === "k0" ? k0 : degrees(parameters[key])]),
    ["false_easting", x0 / metresPerUnit],
    ["false_northing", y0 / metresPerUnit],
  ];
  const list = values.map(([name, value]) => `PARAMETER["${name}",${value}]`).join();
  return `PROJCS["unknown",${geographic},PROJECTION["${method}"],${list},${unit}]`;
}

function geographicWkt({ a, b, datumCode, from_greenwich }: Parameters, toWgs84?: readonly number[]): string {
  const spheroid = `SPHEROID["unknown",${a},${a === b ? 0 : Number((a / (a - b)).toPrecision(12))}]`;
  const shift = toWgs84 && a !== b ? `,TOWGS84[${toWgs84}]` : "";
  const isWgs84 = datumCode?.toLowerCase() === "wgs84";
  const datum = isWgs84
    ? `"WGS 84",DATUM["WGS_1984",${spheroid}]`
    : `"unknown",DATUM["unknown",${spheroid}${shift}]`;
  const meridian = `PRIMEM["${from_greenwich ? "unknown" : "Greenwich"}",${degrees(from_greenwich)}]`;
  return `GEOGCS[${datum},${meridian},UNIT["degree",0.0174532925199433]]`;
}

function degrees(radians = 0): number {
  return Number(((radians * 180) / Math.PI).toPrecision(14));
}
