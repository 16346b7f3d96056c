import { polygonLocator } from "@shoal/mesh/generate";
import { viewOf } from "../raster/byte-source.js";
import { decodeText } from "../text/decode.js";
import { readDbase } from "./dbase.js";
import type { Position, Properties, ShapeList } from "./shapes.js";

/** The files that stand beside a shapes file under the same name. A .prj also serves a table. */
export interface Sidecars {
  readonly dbf?: Uint8Array;
  readonly prj?: Uint8Array;
  readonly cpg?: Uint8Array;
  readonly shx?: Uint8Array;
}

const HEADER = 100;
const [NULL, POINT, POLYLINE, POLYGON, MULTIPOINT] = [0, 1, 3, 5, 8];

export function isShapefile(bytes: Uint8Array): boolean {
  return [0, 0, 0x27, 0x0a].every((byte, i) => bytes[i] === byte);
}

/** Reads ESRI's 1998 format. Types with Z or M are 10 or 20 higher, and start with the same x and y. */
export function readShapefile(bytes: Uint8Array, { dbf, cpg, shx }: Sidecars, list: ShapeList): void {
  const view = viewOf(bytes);
  const length = bytes.length < HEADER ? HEADER : 2 * view.getUint32(24);
  if (length > bytes.length || length < HEADER) {
    throw list.error(undefined, `the file has ${bytes.length} bytes, but should have ${length}`);
  }
  const type = view.getInt32(32, true);
  if (type < 0 || type > 28 || ![POINT, POLYLINE, POLYGON, MULTIPOINT].includes(type % 10)) {
    throw list.error(undefined, `shapes of type ${type} cannot be read`, "Export points, lines or polygons.");
  }
  const starts = shx ? indexedStarts(shx, list) : successiveStarts(view, length);
  const codePage = cpg && decodeText(cpg).trim();
  const table =
    dbf && readDbase(dbf, list.file.replace(/(\.shp)?$/i, ".dbf"), codePage, (text) => list.warn(text));
  if (!table) list.warn("there is no .dbf beside it, so its shapes have no properties.");
  let count = 0;
  for (const start of starts) {
    const place = `record ${++count}`;
    const size = start >= HEADER && start + 12 <= length ? 2 * view.getUint32(start + 4) : 0;
    if (size < 4 || start + 8 + size > length)
      throw list.error(place, "the length does not fit the file", "Give the .shp, or export it again.");
    const properties = table && count <= table.count ? table.record(count - 1) : {};
    const record = viewOf(bytes.subarray(start + 8, start + 8 + size));
    const own = record.getInt32(0, true);
    if (own !== NULL && own !== type)
      throw list.error(place, `the shape has type ${own} in a file of type ${type}`);
    if (properties && own === NULL) list.addEmpty();
    else if (properties) addRecord(record, type % 10, properties, place, list);
  }
  if (table && table.count !== count) {
    throw list.error(
      undefined,
      `it has ${count} shapes, but its .dbf has ${table.count} records`,
      "Export them again together.",
    );
  }
}

function* successiveStarts(view: DataView, length: number): Generator<number> {
  for (let start = HEADER; start < length; start += 8 + 2 * view.getUint32(start + 4)) yield start;
}

/** Editing can leave dead space between records, which only the index tells. */
function* indexedStarts(shx: Uint8Array, list: ShapeList): Generator<number> {
  const view = viewOf(shx);
  if (shx.length < HEADER || (shx.length - HEADER) % 8 !== 0 || 2 * view.getUint32(24) !== shx.length) {
    throw list.error(undefined, "its .shx is damaged", "Remove the .shx, or export the file again.");
  }
  for (let at = HEADER; at < shx.length; at += 8) yield 2 * view.getUint32(at);
}

function addRecord(
  record: DataView,
  type: number,
  properties: Properties,
  place: string,
  list: ShapeList,
): void {
  const need = (bytes: number): void => {
    if (bytes > record.byteLength) throw list.error(place, "the points do not fit in the record");
  };
  const points = (offset: number, count: number): Position[] => {
    need(offset + 16 * count);
    const found: Position[] = [];
    for (let at = offset; found.length < count; at += 16) {
      found.push(list.position(record.getFloat64(at, true), record.getFloat64(at + 8, true), place));
    }
    return found;
  };
  const integer = (offset: number): number => {
    need(offset + 4);
    return record.getUint32(offset, true);
  };
  if (type === POINT || type === MULTIPOINT) {
    for (const point of type === POINT ? points(4, 1) : points(40, integer(36)))
      list.addPoint(point, properties);
    return;
  }
  const partCount = integer(36);
  const all = points(44 + 4 * partCount, integer(40));
  if (partCount > all.length || (partCount === 0 && all.length > 0))
    throw list.error(place, "the parts do not match the points");
  const starts = Array.from({ length: partCount }, (_, i) => integer(44 + 4 * i));
  if (starts.some((start, i) => (i === 0 ? start !== 0 : start <= starts[i - 1]))) {
    throw list.error(place, "the parts are out of order");
  }
  const parts = starts.map((start, i) => all.slice(start, starts[i + 1]));
  if (partCount === 0) list.addEmpty();
  else if (type === POLYLINE) for (const part of parts) list.addLine(part, properties, place);
  else for (const rings of sortRings(parts)) list.addPolygon(rings, properties, place);
}

/**
 * Clockwise rings are outer ones, and each of the others is a hole in the smallest that holds it. One that nothing
 * holds was written the wrong way round, and is an outer ring too.
 */
function sortRings(rings: Position[][]): Position[][][] {
  if (rings.length === 1) return [rings];
  const measured = rings.map((ring) => ({ ring, area: clockwiseArea(ring), polygon: [ring] }));
  const largestFirst = measured.toSorted((a, b) => Math.abs(b.area) - Math.abs(a.area));
  // The largest ring cannot be a hole, so it shows a writer that has the rule backwards.
  const sense = largestFirst[0].area < 0 ? -1 : 1;
  const shells = largestFirst.filter(({ area }) => sense * area >= 0);
  const shellAt = polygonLocator(shells.map(({ polygon }) => polygon));
  const holes = new Set<Position[]>();
  for (const { ring, area } of measured.filter((candidate) => sense * candidate.area < 0)) {
    // A hole may touch its shell, or an island within it, at some of its points.
    const owner = Math.max(
      ...ring.slice(0, 8).map(([x, y], i) => {
        const [nextX, nextY] = ring[(i + 1) % ring.length];
        const shell = shellAt((x + nextX) / 2, (y + nextY) / 2);
        return shell >= 0 && Math.abs(shells[shell].area) > Math.abs(area) ? shell : -1;
      }),
    );
    if (owner < 0) continue;
    shells[owner].polygon.push(ring);
    holes.add(ring);
  }
  return measured.filter(({ ring }) => !holes.has(ring)).map(({ polygon }) => polygon);
}

function clockwiseArea(ring: readonly Position[]): number {
  return ring.reduce((sum, [x, y], i) => {
    const [nextX, nextY] = ring[(i + 1) % ring.length];
    return sum + ((nextX - x) * (y + nextY - 2 * ring[0][1])) / 2;
  }, 0);
}
