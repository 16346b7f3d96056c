import { quoted } from "../format-error.js";
import {
  DEEPEST_NESTING,
  LONGITUDE_LATITUDE,
  MOST_POINTS,
  type Position,
  type Properties,
  type ShapeList,
} from "./shapes.js";

/** Reads RFC 7946, and the `crs` member of the 2008 specification. */
export function readGeoJson(text: string, list: ShapeList): void {
  const root = parse(text, list);
  const systems = new Set<string>();
  const read = (value: unknown, properties: Properties, place: string): void => {
    if (!isObject(value) || typeof value.type !== "string") {
      throw list.error(place, 'an object with a "type" is missing', "Export the layer as GeoJSON.");
    }
    if (value.crs) systems.add(systemName(value.crs, list));
    const members = (key: string): unknown[] => asList(value[key], `"${key}"`, place, list);
    if (value.type === "FeatureCollection") {
      for (const [i, feature] of members("features").entries()) read(feature, {}, `feature ${i + 1}`);
    } else if (value.type === "GeometryCollection") {
      for (const geometry of members("geometries")) read(geometry, properties, place);
    } else if (value.type !== "Feature") addGeometry(value.type, value.coordinates, properties, place, list);
    else if (value.geometry === null) list.addEmpty();
    else read(value.geometry, isObject(value.properties) ? value.properties : {}, place);
  };
  read(root, {}, "the top level");
  if (systems.size > 1) {
    const names = [...systems].slice(0, 2).map(quoted).join(" and ");
    throw list.error(undefined, `it mixes the coordinate systems ${names}`, "Export it in one.");
  }
  [list.shapes.crs] = systems;
  // In the older specification a null says that no system can be assumed.
  if (systems.size === 0 && isObject(root) && root.crs !== null)
    list.implyDegrees('GeoJSON without a "crs" holds');
}

function addGeometry(
  type: string,
  coordinates: unknown,
  properties: Properties,
  place: string,
  list: ShapeList,
): void {
  const single = /^(?:Multi)?(Point|LineString|Polygon)$/.exec(type)?.[1];
  if (!single)
    throw list.error(place, `${quoted(type)} is not a GeoJSON type`, "Export the layer as GeoJSON.");
  const items = (value: unknown): unknown[] =>
    asList(value, `a level of the ${type}'s "coordinates"`, place, list);
  const position = (value: unknown): Position => list.position(items(value)[0], items(value)[1], place);
  const line = (value: unknown): Position[] => items(value).map(position);
  for (const part of single === type || items(coordinates).length === 0
    ? [coordinates]
    : items(coordinates)) {
    if (items(part).length === 0) list.addEmpty();
    else if (single === "Point") list.addPoint(position(part), properties);
    else if (single === "LineString") list.addLine(line(part), properties, place);
    else list.addPolygon(items(part).map(line), properties, place);
  }
}

function systemName(crs: unknown, list: ShapeList): string {
  const { name, code } =
    isObject(crs) && isObject(crs.properties) ? crs.properties : { name: crs, code: undefined };
  if (typeof code === "number") return `EPSG:${code}`;
  if (typeof name !== "string") {
    throw list.error(
      undefined,
      'its "crs" names no coordinate system, and links are not followed',
      'Give it a name such as "EPSG:32756".',
    );
  }
  if (/CRS:?84$/i.test(name)) return LONGITUDE_LATITUDE;
  const number = /EPSG(?:[:/][\d.]*)?[:/](\d+)$/i.exec(name)?.[1];
  return number ? `EPSG:${number}` : name;
}

function parse(text: string, list: ShapeList): unknown {
  const lineAt = (offset: number): number => text.slice(0, offset).split("\n").length;
  let [depth, containers, isInString] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isInString = !isInString;
    else if (isInString) at += character === "\\" ? 1 : 0;
    else if (character === "]" || character === "}") depth--;
    else if (character === "[" || character === "{") {
      if (++containers > MOST_POINTS) throw list.tooMany("lists and objects");
      if (++depth > DEEPEST_NESTING)
        throw list.error(lineAt(at), `brackets are nested over ${DEEPEST_NESTING} deep`);
    }
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const offset = /position (\d+)/.exec(String(error))?.[1];
    const line = offset === undefined ? undefined : lineAt(Number(offset));
    if (depth > 0)
      throw list.error(line, "the JSON has a bracket that is never closed, as if it were cut short");
    throw list.error(
      line,
      "this is not valid JSON",
      "Look for a stray comma, quote or comment, or export it again.",
    );
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function asList(value: unknown, what: string, place: string, list: ShapeList): unknown[] {
  if (Array.isArray(value)) return value;
  throw list.error(place, `${what} is not a list`);
}
