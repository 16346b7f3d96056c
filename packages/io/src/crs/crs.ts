import type { Extent } from "@shoal/mesh";
import { FormatError, quoted } from "../format-error.js";
import { type EpsgEntry, epsgCandidates, epsgEntry } from "./epsg.js";
import { arcInfoDefinition, isLocal, withUsualNames } from "./prj.js";
import { hasSameProjection, loadProjection, type Projection } from "./projection.js";
import { wktOf } from "./wkt.js";

/** x and y. */
export type Point = readonly [x: number, y: number];

export type { Extent };

/** A coordinate system. x is always easting or longitude, whatever order its authority gives. */
export interface Crs {
  /** For people to read. */
  readonly name: string;
  readonly epsg?: number;
  /** Well-known text, for writing into outputs. */
  readonly wkt: string;
  /** The PROJ string or WKT that coordinates are converted by. */
  readonly definition: string;
  /** Whether coordinates are longitude and latitude, in degrees. */
  readonly isGeographic: boolean;
  /** The length of one unit of x and y. Absent if they are degrees. */
  readonly metresPerUnit?: number;
  /** Where published shifts from the datum to WGS 84 disagree by over 20 m: by about how many metres. */
  readonly shiftDoubt?: number;
  /** What the functions here work with. Its members are not for other code, and any release may change them. */
  readonly projection: Projection;
}

export const GIVE_CRS =
  'Give the system with crs: as EPSG:n, or as a PROJ string such as "+proj=utm +zone=56 +south +datum=WGS84".';

const LONGEST_TEXT = 100_000;
const DEEPEST_NESTING = 32;
const CODE = /^(?:(?:urn:ogc:def:crs:)?epsg:(?:[\d.]*:)? ?)?(\d{1,6})(?:\+\d{1,6})?$/i;
const WGS84_ZONE = /^\+proj=utm \+zone=([1-5]?\d|60)( \+south)? \+datum=WGS84( \+units=m)?( \+no_defs)?$/;
const WKT = /^[A-Z_]+\s*\[\s*"([^"]*)"/i;
const WKT_CODE = /(?:AUTHORITY|ID)\[\s*"EPSG"\s*,\s*"?(\d+)"?\s*\]\s*\]$/i;

/**
 * Reads `EPSG:n`, a PROJ string, or WKT such as a .prj file holds. `file` is only used in messages.
 * @throws FormatError
 */
export async function parseCrs(given: string, file: string): Promise<Crs> {
  const text = given
    .trim()
    .replace(/^\+init=(epsg:\d+)$/i, "$1")
    .replace(/^(urn:ogc:def:crs:)?OGC:(1\.3:|:)?CRS84$/i, "4326");
  const refuse = (problem: string, remedy = GIVE_CRS): never => {
    throw new FormatError(file, undefined, `the coordinate system ${quoted(text)} ${problem}`, remedy);
  };
  if (text.length > LONGEST_TEXT || nesting(text) > DEEPEST_NESTING) {
    refuse(`is over the limit of ${LONGEST_TEXT} characters or ${DEEPEST_NESTING} levels of brackets`);
  }
  const load = (definition: string): Promise<Projection> => loadProjection(definition, refuse);
  const code = CODE.exec(text)?.[1];
  if (code) {
    const entry = (await epsgEntry(Number(code))) ?? refuse("is not in the EPSG table");
    return crsOf(entry, await load(entry.definition));
  }
  if (isLocal(text)) refuse("is local, so it cannot be placed on a map");
  const arcInfo = arcInfoDefinition(text);
  if (arcInfo) return parseCrs(arcInfo, file);
  if (/(^|\s)\+proj=/.test(text)) {
    const zone = WGS84_ZONE.exec(text);
    if (zone) return parseCrs(`EPSG:${(zone[2] ? 32700 : 32600) + Number(zone[1])}`, file);
    const projection = await load(text);
    return crsOf({ name: text, definition: text, wkt: wktOf(projection, text) }, projection);
  }
  const horizontal = horizontalPart(text);
  const name = WKT.exec(horizontal)?.[1] ?? refuse("is not an EPSG code, a PROJ string or well-known text");
  // The table knows datum shifts that a .prj leaves out, but a name or code counts only if the numbers agree.
  const own = await load(withUsualNames(horizontal));
  const stated = await epsgEntry(Number(WKT_CODE.exec(horizontal)?.[1]));
  for await (const entry of stated ? [stated] : epsgCandidates(horizontal, name, own.parameters.x0 ?? 0)) {
    const projection = await load(entry.definition).catch(() => undefined);
    if (!projection || !hasSameProjection(own, projection)) continue;
    return /TOWGS84/i.test(text) ? crsOf({ ...entry, shiftDoubt: undefined }, own) : crsOf(entry, projection);
  }
  return crsOf({ name, definition: withUsualNames(horizontal), wkt: horizontal }, own);
}

function crsOf(entry: Omit<EpsgEntry, "epsg"> & { epsg?: number }, projection: Projection): Crs {
  const { isGeographic, metresPerUnit } = projection;
  const { name, epsg, wkt, definition, shiftDoubt } = entry;
  return {
    name,
    epsg,
    wkt: wkt || wktOf(projection, definition),
    definition,
    isGeographic,
    metresPerUnit,
    shiftDoubt,
    projection,
  };
}

function nesting(text: string): number {
  let [depth, deepest] = [0, 0];
  for (const character of text) {
    if (character === "[") deepest = Math.max(deepest, ++depth);
    if (character === "]") depth--;
  }
  return deepest;
}

/** Leaves out the vertical system of a compound one, or of ESRI's "PROJCS[...],VERTCS[...]". */
function horizontalPart(wkt: string): string {
  const text = wkt.replace(/^(COMPD_CS|COMPOUNDCRS)\s*\[\s*"[^"]*"\s*,\s*/i, "");
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"[^"]*"|[[\]]/g)) {
    if (token === "[") depth++;
    if (token === "]" && --depth === 0) return text.slice(0, index + 1);
  }
  return text;
}

export function projString(parameters: Readonly<Record<string, number | string | undefined>>): string {
  return Object.entries(parameters)
    .flatMap(([name, value]) => (value === undefined ? [] : [`+${name}=${value}`]))
    .join(" ");
}
