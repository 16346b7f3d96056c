import { quoted } from "../format-error.js";
import { parseDecimal } from "../text/word-scanner.js";
import { DEEPEST_NESTING, type Position, type Properties, type ShapeList } from "./shapes.js";

const TYPE = "(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION";
const START = new RegExp(
  `(?<=^ {0,9}|[,;|\\t"] {0,9})(?:SRID=\\d+;)?(?:${TYPE}) ?(?:ZM?|M)? {0,9}(?:EMPTY|\\((?=[\\s(]*(?:[-+.\\d]|EMPTY|${TYPE})))`,
  "i",
);

/** The first geometry in well-known text within a row. If its brackets never close it runs to the end. */
export function findWkt(row: string): string | undefined {
  const found = START.exec(row);
  if (!found?.[0].endsWith("(")) return found?.[0];
  let end = found.index + found[0].length;
  for (let depth = 1; depth > 0 && end < row.length; end++)
    depth += row[end] === "(" ? 1 : row[end] === ")" ? -1 : 0;
  return row.slice(found.index, end);
}

/** Reads a geometry of the OGC's simple features, with or without PostGIS's SRID. Heights and measures are dropped. */
export function addWkt(text: string, properties: Properties, line: number, list: ShapeList): void {
  const [prefix = "", srid] = /^SRID=(\d+);/i.exec(text) ?? [];
  if (srid) {
    list.shapes.crs ??= `EPSG:${srid}`;
    if (list.shapes.crs !== `EPSG:${srid}`)
      throw list.error(line, "the SRID changes", "Export the file in one system.");
  }
  const tokens = text.slice(prefix.length).matchAll(/[(),]|[^\s(),]+/g);
  const advance = (): string => tokens.next().value?.[0].toUpperCase() ?? "";
  let token = advance();
  const take = (wanted: string): boolean => {
    if (token !== wanted) return false;
    token = advance();
    return true;
  };
  const unexpected = (wanted: string): Error =>
    list.error(line, `the geometry has ${token ? quoted(token) : "ended"} where ${wanted} belongs`);
  const group = <Item>(item: () => Item): Item[] => {
    if (take("EMPTY")) {
      list.addEmpty();
      return [];
    }
    if (!take("(")) throw unexpected("an opening bracket");
    const items = [item()];
    while (take(",")) items.push(item());
    if (!take(")")) throw unexpected("a comma or a closing bracket");
    return items;
  };
  let dimensions: number | undefined;
  const position = (): Position => {
    const numbers: number[] = [];
    for (; numbers.length < (dimensions ?? 4) && !Number.isNaN(parseDecimal(token)); token = advance()) {
      numbers.push(parseDecimal(token));
    }
    if (numbers.length < (dimensions ?? 2)) throw unexpected("a number");
    dimensions = numbers.length;
    return list.position(numbers[0], numbers[1], line);
  };
  const parts: Record<string, () => void> = {
    POINT: () => {
      for (const point of group(position)) list.addPoint(point, properties);
    },
    LINESTRING: () => {
      const points = group(position);
      if (points.length > 0) list.addLine(points, properties, line);
    },
    POLYGON: () => {
      const rings = group(() => group(position));
      if (rings.length > 0) list.addPolygon(rings, properties, line);
    },
  };
  const geometry = (depth: number): void => {
    if (depth > DEEPEST_NESTING)
      throw list.error(line, `collections are nested over ${DEEPEST_NESTING} deep`);
    const type = new RegExp(`^(${TYPE})(ZM?|M)?$`).exec(token)?.[1];
    if (!type) throw unexpected("a point, line string or polygon");
    token = advance();
    ["ZM", "Z", "M"].some(take);
    dimensions = undefined;
    if (type === "GEOMETRYCOLLECTION") group(() => geometry(depth + 1));
    else if (type === "MULTIPOINT")
      group(() => (/^[(E]/.test(token) ? parts.POINT() : list.addPoint(position(), properties)));
    else if (type.startsWith("MULTI")) group(parts[type.slice("MULTI".length)]);
    else parts[type]();
  };
  geometry(1);
}
