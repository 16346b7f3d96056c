import { type Crs, GIVE_CRS, parseCrs, projString } from "../../crs/crs.js";
import { epsgUnit } from "../../crs/epsg.js";
import { metresIn } from "../../crs/length-unit.js";
import { statesNoSystem } from "../../crs/prj.js";
import { FormatError } from "../../format-error.js";
import { damaged } from "../byte-source.js";
import { type Directory, tagText } from "./directory.js";

/** By their numbers in GeoTIFF 1.1. */
export type GeoKeys = ReadonlyMap<number, number | string>;

const KEY = {
  modelType: 1024,
  rasterType: 1025,
  geodeticCrs: 2048,
  datum: 2050,
  primeMeridian: 2061,
  angularUnit: 2054,
  semiMajorAxis: 2057,
  semiMinorAxis: 2058,
  inverseFlattening: 2059,
  toWgs84: 2062,
  projectedCrs: 3072,
  projection: 3074,
  method: 3075,
  linearUnit: 3076,
  linearUnitSize: 3077,
  verticalCrs: 4096,
  verticalUnit: 4099,
};
const [DOUBLES, TEXT] = [34736, 34737];
const [PROJECTED, GEOGRAPHIC, POINT, USER_DEFINED] = [1, 2, 2, 32767];
const DEGREES = [9102, 9122];
const UNITS: Partial<Record<number, readonly [string, number]>> = {
  9001: ["m", 1],
  9002: ["ft", 0.3048],
  9003: ["US survey foot", 1200 / 3937],
};
const METHODS: Partial<Record<number, string>> = {
  1: "tmerc",
  7: "merc",
  8: "lcc",
  9: "lcc",
  10: "laea",
  11: "aea",
  12: "aeqd",
  14: "stere",
  16: "sterea",
  18: "cass",
};
/** Writers put an origin under its natural, false or centre key. */
const PARAMETERS = {
  lat_1: [3078],
  lat_2: [3079],
  lon_0: [3080, 3084, 3088],
  lat_0: [3081, 3085, 3089],
  k_0: [3092, 3093],
  x_0: [3082, 3086, 3090],
  y_0: [3083, 3087, 3091],
};

export function readGeoKeys({ tags }: Directory, file: string): GeoKeys {
  const keys = new Map<number, number | string>();
  const list = tags.GeoKeyDirectory;
  if (!list) return keys;
  if (!(list.length >= 4 + 4 * list[3])) throw damaged(file, "its GeoTIFF keys are cut short");
  for (let at = 4; at <= 4 * list[3]; at += 4) {
    const [key, place, count, value] = list.subarray(at, at + 4);
    if (place === 0) keys.set(key, value);
    if (place === TEXT) keys.set(key, tagText(tags.GeoAsciiParams?.subarray(value, value + count)) ?? "");
    if (place !== DOUBLES) continue;
    const numbers = tags.GeoDoubleParams?.subarray(value, value + count);
    if (numbers?.length !== count) throw damaged(file, `its GeoTIFF key ${key} has no value`);
    keys.set(key, count === 1 ? numbers[0] : numbers.join());
  }
  return keys;
}

export function isPointRegistered(keys: GeoKeys): boolean {
  return keys.get(KEY.rasterType) === POINT;
}

export async function verticalUnit(keys: GeoKeys): Promise<string | undefined> {
  const code = codeAt(keys, KEY.verticalCrs);
  const unit = UNITS[Number(keys.get(KEY.verticalUnit))]?.[0] ?? (code ? await epsgUnit(code) : undefined);
  // The key may name a geographic system with heights, whose unit is the degree.
  return unit && metresIn(unit) ? unit : undefined;
}

export async function crsOfKeys(keys: GeoKeys, file: string): Promise<Crs | undefined> {
  const model = keys.get(KEY.modelType);
  const unit = UNITS[Number(keys.get(KEY.linearUnit))]?.[1] ?? numberAt(keys, KEY.linearUnitSize);
  const projected = model === GEOGRAPHIC ? undefined : codeAt(keys, KEY.projectedCrs);
  if (projected) {
    const crs = await parseCrs(`EPSG:${projected}`, file);
    if (unit === undefined || Math.abs(unit / (crs.metresPerUnit ?? unit) - 1) < 1e-9) return crs;
    return parseCrs(`${crs.definition.replace(/\+(units|to_meter)=\S+/g, "")} +to_meter=${unit}`, file);
  }
  const isProjected = model === PROJECTED || keys.has(KEY.method) || keys.has(KEY.projection);
  const geodetic = codeAt(keys, KEY.geodeticCrs);
  if (!isProjected && geodetic) return parseCrs(`EPSG:${geodetic}`, file);
  const embedded = [...keys.values()]
    .map((text) => /ESRI PE String = ([^|]*)/.exec(String(text))?.[1])
    .find(Boolean);
  if (embedded && !statesNoSystem(embedded)) return parseCrs(embedded, file);
  if (!isProjected && model !== GEOGRAPHIC)
    return (unit ?? 1) === 1 ? undefined : refuse("is local, and not in metres", file);
  if (isProjected && unit === undefined && keys.has(KEY.linearUnit)) refuse("has an unknown unit", file);
  const projection = isProjected ? projectionOf(keys, unit ?? 1, file) : "+proj=longlat";
  return projection === undefined ? undefined : parseCrs(`${projection} ${await datumOf(keys, file)}`, file);
}

function projectionOf(keys: GeoKeys, unit: number, file: string): string | undefined {
  const code = codeAt(keys, KEY.projection) ?? 0;
  // EPSG numbers the northern UTM zones from 16001, and the southern from 16101.
  if (code > 16000 && code <= 16160 && code % 100 <= 60) {
    return `+proj=utm +zone=${code % 100}${code > 16100 ? " +south" : ""} +to_meter=${unit}`;
  }
  if (!code && !keys.has(KEY.method) && unit === 1) return undefined;
  const proj = METHODS[Number(keys.get(KEY.method))] ?? refuse("uses a projection that is not read", file);
  const {
    x_0 = 0,
    y_0 = 0,
    lat_1,
    ...others
  } = Object.fromEntries(
    Object.entries(PARAMETERS).map(([name, places]) => [
      name,
      places.map((key) => numberAt(keys, key)).find(Number.isFinite),
    ]),
  );
  const parallel =
    proj === "merc" ? { lat_ts: lat_1 } : { lat_1: lat_1 ?? (proj === "lcc" ? others.lat_0 : undefined) };
  return projString({ proj, ...others, ...parallel, x_0: x_0 * unit, y_0: y_0 * unit, to_meter: unit });
}

async function datumOf(keys: GeoKeys, file: string): Promise<string> {
  const angle = codeAt(keys, KEY.angularUnit);
  if ((angle && !DEGREES.includes(angle)) || numberAt(keys, KEY.primeMeridian))
    refuse("is not in degrees from Greenwich", file);
  const datum = codeAt(keys, KEY.datum) ?? 0;
  // The older datums are numbered 2000 above their geographic systems.
  const code = codeAt(keys, KEY.geodeticCrs) ?? (datum > 6200 && datum < 6800 ? datum - 2000 : undefined);
  if (code) return (await parseCrs(`EPSG:${code}`, file)).definition.replace("+proj=longlat", "");
  const [a, b, rf] = [KEY.semiMajorAxis, KEY.semiMinorAxis, KEY.inverseFlattening].map((key) =>
    numberAt(keys, key),
  );
  if (!a) refuse("has no known datum or ellipsoid", file);
  return projString({ a, ...(rf ? { rf } : { b: b ?? a }), towgs84: keys.get(KEY.toWgs84) });
}

function numberAt(keys: GeoKeys, key: number): number | undefined {
  const value = keys.get(key);
  return typeof value === "number" ? value : undefined;
}

function codeAt(keys: GeoKeys, key: number): number | undefined {
  const code = numberAt(keys, key);
  return code && code !== USER_DEFINED ? code : undefined;
}

function refuse(problem: string, file: string): never {
  throw new FormatError(file, undefined, `its coordinate system ${problem}`, GIVE_CRS);
}
