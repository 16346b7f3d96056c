import type { Point } from "./crs.js";

/** Gives NaN for a point that has no image. */
export type PointMap = (x: number, y: number) => Point;

/** What proj4 has worked out from a definition. Angles are in radians and lengths in metres. */
export interface Parameters {
  readonly names: readonly string[];
  readonly a: number;
  readonly b: number;
  readonly ellps?: string;
  readonly datum: object;
  readonly datumCode?: string;
  readonly datumName?: string;
  readonly datum_params?: readonly (string | number)[] | null;
  readonly nadgrids?: string;
  readonly units?: string;
  readonly to_meter?: number;
  readonly from_greenwich?: number;
  readonly x0?: number;
  readonly y0?: number;
  readonly k0?: number;
  readonly lat0?: number;
  readonly lat1?: number;
  readonly lat2?: number;
  readonly long0?: number;
}

export interface Projection {
  readonly parameters: Parameters;
  readonly isGeographic: boolean;
  readonly metresPerUnit?: number;
  /** The seven numbers that take the datum to WGS 84, if they are known. */
  readonly toWgs84?: readonly number[];
  /** To longitude and latitude on the system's own datum. */
  readonly toDegrees: PointMap;
  mapTo(other: Projection): PointMap;
}

const WGS84_RADIUS = 6378137;

/** proj4 takes a default for what it does not know, and throws plain strings; here each is a refusal. */
export async function loadProjection(
  definition: string,
  refuse: (problem: string, remedy?: string) => never,
): Promise<Projection> {
  const { default: proj4 } = await import("proj4");
  const parse = (text: string): Parameters => {
    try {
      return new proj4.Proj(text) as unknown as Parameters;
    } catch {
      return refuse("is incomplete, or uses a projection that is not known");
    }
  };
  const map = (from: Parameters, to: Parameters): PointMap => {
    const converter = proj4(from as never, to as never);
    return (x, y) => {
      try {
        const [u, v] = converter.forward([x, y]);
        return Number.isFinite(u) && Number.isFinite(v) ? [u, v] : [NaN, NaN];
      } catch {
        return [NaN, NaN];
      }
    };
  };
  const parameters = parse(definition);
  const { a, b, names, to_meter = 1, x0 = 0, y0 = 0 } = parameters;
  const isGeographic = names.includes("longlat");
  const fault = names.includes("geocent")
    ? "is geocentric, not a map"
    : unknownPart(definition, parameters, isGeographic);
  if (fault) refuse(fault);
  if (/\+axis=\w?[ws]|South_Orientated|"X_Scale",1/i.test(definition))
    refuse("has axes that point west or south", "Reproject the data with GIS software, to UTM for example.");
  const degrees = parse(`+proj=longlat +a=${a} +b=${b}`);
  // With its own datum, the system would be taken to WGS 84 on the way.
  const toDegrees = map(Object.assign(parse(definition), { datum: degrees.datum }), degrees);
  if (!(to_meter > 0) || Number.isNaN(toDegrees(x0 / to_meter + 1, y0 / to_meter + 1)[0]))
    refuse("is incomplete");
  return {
    parameters,
    isGeographic,
    metresPerUnit: isGeographic ? undefined : to_meter,
    toWgs84: shiftToWgs84(parameters),
    toDegrees,
    mapTo: (other) => map(parameters, other.parameters),
  };
}

/** The numbers of +towgs84 for a datum in proj4's own list. */
export async function datumShift(datum: string): Promise<string | undefined> {
  const { default: proj4 } = await import("proj4");
  return (new proj4.Proj(`+proj=longlat +datum=${datum}`) as unknown as Parameters).datum_params?.join();
}

function unknownPart(definition: string, parameters: Parameters, isGeographic: boolean): string | undefined {
  const { a, units, to_meter, nadgrids, datumName } = parameters;
  const value = (name: string): string | undefined => new RegExp(`\\+${name}=(\\S+)`).exec(definition)?.[1];
  if (nadgrids && nadgrids !== "@null")
    return "needs a datum shift grid; write +towgs84 in place of +nadgrids";
  if (value("units") && to_meter === undefined && units !== "m" && !isGeographic)
    return "has an unknown unit";
  if (value("proj") === "utm" && !value("zone")) return "is incomplete: it has no +zone";
  if (value("datum") && !datumName && value("datum") !== "none") return "has an unknown datum";
  if (a === WGS84_RADIUS && !value("a") && !/^(WGS84|GRS80)$/i.test(value("ellps") ?? "WGS84"))
    return "has an unknown ellipsoid";
  if (isGeographic && /UNIT\[\s*"(grad|gon|radian)/i.test(definition)) return "is not in degrees";
  return undefined;
}

/** Datums on the WGS 84 or GRS 80 ellipsoid are within two metres of WGS 84, and spheres stand in for it. */
function shiftToWgs84({ a, b, datum_params }: Parameters): number[] | undefined {
  if (!datum_params && a !== WGS84_RADIUS && a !== b) return undefined;
  return Array.from({ length: 7 }, (_, at) => Number(datum_params?.[at] ?? 0));
}

export function hasSameEllipsoid(
  { parameters: one }: Projection,
  { parameters: other }: Projection,
): boolean {
  return Math.abs(one.a - other.a) < 0.01 && Math.abs(one.b - other.b) < 0.01;
}

/** Whether the same coordinates give the same longitude and latitude, to a centimetre. Datums are not compared. */
export function hasSameProjection(one: Projection, other: Projection): boolean {
  if (one.isGeographic !== other.isGeographic) return false;
  const { x0 = 0, y0 = 0 } = one.parameters;
  const unit = one.metresPerUnit ?? 1;
  const reach = one.isGeographic ? 10 : 1e5;
  const agree = ([east, north]: Point): boolean => {
    const [x, y] = [(x0 + east * reach) / unit, (y0 + north * reach) / unit];
    const [first, second] = [one.toDegrees(x, y), other.toDegrees(x, y)];
    return Math.hypot(first[0] - second[0], first[1] - second[1]) < 1e-7;
  };
  return (
    (!one.isGeographic || hasSameEllipsoid(one, other)) && agree([1, 2]) && agree([-2, -1]) && agree([3, -3])
  );
}
