import { quoted } from "../format-error.js";
import { isMissing, isNumber, readNumber } from "../series/cells.js";
import { findHabits, possibleValues } from "../series/decimal-mark.js";
import { BLANKS, type Line, mostCommon, splitCells, splitLines } from "../series/rows.js";
import type { Row, Table } from "../series/table.js";
import { cutNumberError, looksCut, NUMBERS_TO_COMPARE } from "../text/cut-number.js";
import { MOST_POINTS, type Properties, type ShapeKind, type ShapeList } from "./shapes.js";
import { addWkt, findWkt } from "./wkt.js";

const X_NAME =
  /^((point|pos|coord|utm|vertex)[ _.]?)?(x([ _.-]?coord(inate)?)?|e|east(ing)?|lon(g(itude)?)?|lng)([ _](m|ft|deg))?$/;
const Y_NAME =
  /^((point|pos|coord|utm|vertex)[ _.]?)?(y([ _.-]?coord(inate)?)?|n|north(ing)?|lat(itude)?)([ _](m|ft|deg))?$/;
const ID_NAME =
  /^((shape|polygon|poly|ring|part|line|feature|object|building|house|group|orig)[ _]?(f?id|no|index)?|f?id|name)$/;
const SEPARATORS = [";", "\t", ",", "|", BLANKS];
const HEADER_WITHIN = 50;
const NAME_THE_COLUMNS = "Add a header that names the columns x and y, and id if there is one.";

interface Columns {
  readonly names: readonly string[];
  readonly x: number;
  readonly y: number;
  readonly ids: readonly number[];
}

/** Reads a table with a column of WKT, or else rows of x and y that make shapes of the given kind. */
export function readShapeTable(text: string, kind: ShapeKind, list: ShapeList): void {
  for (let at = 0, count = 0; at >= 0; at = text.indexOf("\n", at + 1)) {
    if (++count > MOST_POINTS) throw list.tooMany("rows");
  }
  const { lines, separator } = splitLines(text);
  if (lines.some((line) => !line.isComment && findWkt(line.text))) {
    readWktRows(
      lines.filter(({ isComment }) => !isComment),
      list,
    );
    return;
  }
  const table = pointTable(lines, separator, list);
  const { rows, columns } = table;
  const habits = findHabits(table as unknown as Table, columns.y);
  const coordinate = ({ cells, line }: Row, column: number): number => {
    const cell = cells[column] ?? "";
    const values = possibleValues(cell, habits);
    if (values.length === 1) return values[0];
    throw values.length === 0
      ? list.error(
          line,
          `column ${column + 1} has ${quoted(cell)} where a coordinate belongs`,
          "Correct or remove the row.",
        )
      : list.error(
          line,
          `${quoted(cell)} could be ${values.join(" or ")}`,
          "Save the file with decimal points and no thousands separators.",
        );
  };
  const last = rows[rows.length - 1];
  const ending = last.cells[columns.y] ?? "";
  const earlier = rows.slice(-NUMBERS_TO_COMPARE, -1).map(({ cells }) => cells[columns.y] ?? "");
  if (text.endsWith(ending) && looksCut(ending, earlier)) throw cutNumberError(list.file, last.line, ending);

  for (const group of kind === "points"
    ? rows.map((row) => [row])
    : groupRows(rows, columns, lines, kind, list)) {
    const points = group.map((row) =>
      list.position(coordinate(row, columns.x), coordinate(row, columns.y), row.line),
    );
    const [{ cells, line }] = group;
    const properties = propertiesOf(columns.names, cells, [columns.x, columns.y], table.separator);
    if (kind === "points") list.addPoint(points[0], properties);
    else if (kind === "lines") list.addLine(points, properties, line);
    else list.addPolygon([points], properties, line);
  }
  if (/^l/i.test(columns.names[columns.x] ?? "")) list.implyDegrees("the header says");
}

function plainName(cell: string): string {
  return cell
    .slice(0, 100)
    .toLowerCase()
    .replace(/[([].*/, "")
    .replace(/^\W+/, "")
    .trim();
}

function namedColumns(names: readonly string[]): Columns | undefined {
  const plain = names.map(plainName);
  // A lone "n" or "e" may be a roughness or an elevation, so fuller names come first.
  const find = (pattern: RegExp): number => {
    const full = plain.findIndex((name) => pattern.test(name) && !/^[ne]$/.test(name));
    return full >= 0 ? full : plain.findIndex((name) => pattern.test(name));
  };
  const [x, y] = [find(X_NAME), find(Y_NAME)];
  return x < 0 || y < 0
    ? undefined
    : { names, x, y, ids: [...plain.keys()].filter((i) => ID_NAME.test(plain[i])) };
}

function pointTable(
  lines: readonly Line[],
  voted: string,
  list: ShapeList,
): { rows: Row[]; columns: Columns; separator: string } {
  const split = (separator: string, after = 0): Row[] =>
    lines
      .filter(({ isComment, line }) => !isComment && line > after)
      .map((line) => ({ ...line, cells: splitCells(line.text, separator) }));
  const hasNumbers = ({ cells }: Pick<Row, "cells">): boolean => cells.filter(isNumber).length >= 2;
  const head = lines.slice(0, HEADER_WITHIN);
  const candidates = [voted, ...SEPARATORS];
  const firstNumbers = (separator: string): number =>
    head.findIndex(({ text, isComment }) => !isComment && hasNumbers({ cells: splitCells(text, separator) }));
  const checked = (rows: Row[], columns: Columns, separator: string) => {
    const width = ({ cells }: Row): number => cells.findLastIndex((cell) => cell !== "") + 1;
    const widest = columns.names.length || (mostCommon(rows.map(width)) ?? 0);
    const odd = rows.find(
      (row) => width(row) > widest || (columns.names.length === 0 && width(row) < widest),
    );
    if (!odd) return { rows, columns, separator };
    const remedy = "Give every row the same columns. With decimal commas, separate them by semicolons.";
    throw list.error(odd.line, `this row has ${width(odd)} cells, where ${widest} are expected`, remedy);
  };

  for (const separator of candidates) {
    const header = head
      .slice(0, Math.max(0, firstNumbers(separator)))
      .map(({ text, line }) => ({
        line,
        columns: namedColumns(
          splitCells(separator === BLANKS ? text.replace(/\s(?=[([])/g, "") : text, separator),
        ),
      }))
      .findLast(({ columns }) => columns);
    if (!header?.columns) continue;
    const rows = split(separator, header.line);
    const isUnits = !/\d/.test(rows[0].text);
    return checked(rows.slice(isUnits ? 1 : 0), header.columns, separator);
  }

  const separator = candidates.find((candidate) => firstNumbers(candidate) >= 0);
  if (separator === undefined) {
    throw list.error(
      undefined,
      "there are no rows of coordinates",
      "Give GeoJSON, a shapefile, or rows of x and y.",
    );
  }
  const all = split(separator);
  // Titles are skipped, but a damaged first row is kept so that it is reported.
  const rows = all.slice(
    all.findIndex(
      (row) =>
        hasNumbers(row) ||
        /^\W*\d/.test(row.text) ||
        isMissing(row.cells[0]) ||
        (isNumber(row.cells[1]) && (/\d[.,]\d|\d{4}/.test(row.cells[0]) || !/\p{L}{2}/u.test(row.text))),
    ),
  );
  return checked(rows, unnamedColumns(rows, list), separator);
}

/** Without a header the columns are x, y and perhaps a height, with a label before or after them. */
function unnamedColumns(rows: readonly Row[], list: ShapeList): Columns {
  const column = (i: number): string[] => rows.map(({ cells }) => cells[i] ?? "");
  const isLabel = (i: number): boolean => column(i).every((cell) => cell !== "" && !isNumber(cell));
  if (isLabel(0)) return { names: [], x: 1, y: 2, ids: [0] };
  const counts = (i: number): boolean =>
    column(i).every(
      (cell, row, cells) =>
        /^\d+$/.test(cell) && (row === 0 || [0, 1].includes(Number(cell) - Number(cells[row - 1]))),
    );
  const width = rows[0].cells.filter(isNumber).length;
  if (width > 3 || (width === 3 && (counts(0) || (counts(2) && new Set(column(2)).size > 1)))) {
    throw list.error(
      rows[0].line,
      `there are ${width} columns of numbers, and it is not clear which are x and y`,
      NAME_THE_COLUMNS,
    );
  }
  return { names: [], x: 0, y: 1, ids: [2, 3].filter(isLabel) };
}

/** A shape ends where an id changes. A blank row ends a closed ring, and with no ids any shape that is long enough. */
function groupRows(
  rows: readonly Row[],
  { x, y, ids }: Columns,
  lines: readonly Line[],
  kind: ShapeKind,
  list: ShapeList,
): Row[][] {
  const filled = new Set(lines.map(({ line }) => line));
  const followsBlank = rows.map((row, i) => {
    for (let line = row.line - 1; i > 0 && line > rows[i - 1].line; line--)
      if (!filled.has(line)) return true;
    return false;
  });
  const isDoubleSpaced = followsBlank.slice(1).every(Boolean);
  // A column that never repeats itself numbers the points, not the shapes.
  const grouping = ids.filter((id) =>
    rows.some(({ cells }, i) => i > 0 && cells[id] === rows[i - 1].cells[id]),
  );
  for (const id of grouping) {
    const unlabelled = rows.find(({ cells }) => !cells[id]);
    if (unlabelled && rows.some(({ cells }) => cells[id])) {
      throw list.error(
        unlabelled.line,
        `column ${id + 1} tells the shapes apart, but is empty here`,
        "Fill it in every row.",
      );
    }
  }
  const isClosed = (group: readonly Row[]): boolean =>
    group.length > 3 && [x, y].every((column) => group[0].cells[column] === group.at(-1)?.cells[column]);
  const grouped = (endsAtBlank: (group: readonly Row[]) => boolean): Row[][] => {
    const groups: Row[][] = [];
    rows.forEach((row, i) => {
      const starts =
        i === 0 ||
        (followsBlank[i] && !isDoubleSpaced && endsAtBlank(groups[groups.length - 1])) ||
        grouping.some((id) => row.cells[id] !== rows[i - 1].cells[id]);
      if (starts) groups.push([]);
      groups[groups.length - 1].push(row);
    });
    return groups;
  };
  const [joined, parted] = [grouped(isClosed), grouped(() => true)];
  if (grouping.length > 0 || parted.length === joined.length) return joined;
  const isParted = parted.every(({ length }) => length >= (kind === "lines" ? 2 : 3));
  list.warn(
    isParted
      ? `blank rows part its points into ${parted.length} ${kind}. If they are one, remove the blank rows.`
      : "blank rows are passed over, since too few points lie between them to make a shape.",
  );
  return isParted ? parted : joined;
}

function readWktRows(lines: readonly Line[], list: ShapeList): void {
  const geometries = lines.map(({ text }) => findWkt(text));
  const first = geometries.findIndex(Boolean);
  // The geometry is taken out first, since its commas are often left unquoted.
  const marker = "\0";
  const rest = lines.map(({ text }, i) => text.replace(geometries[i] ?? marker, marker));
  const isSeparator = (candidate: string): boolean =>
    rest[first].includes(candidate) && splitCells(rest[first], candidate).includes(marker);
  const separator = SEPARATORS.find(isSeparator) ?? ",";
  const column = splitCells(rest[first], separator).indexOf(marker);
  const header = rest.slice(0, first).findLastIndex((text) => splitCells(text, separator)[column]);
  const names = header < 0 ? [] : splitCells(rest[header], separator);
  for (let i = header + 1; i < lines.length; i++) {
    const cells = splitCells(rest[i], separator);
    const geometry = geometries[i];
    if (geometry) addWkt(geometry, propertiesOf(names, cells, [column], separator), lines[i].line, list);
    if (cells[column] === "" && !geometry) list.addEmpty();
    else if (cells[column] !== marker) refuseGeometry(lines[i], list);
  }
  if (header >= 0 && /\(\s*[-+.\d]+\s+[-+.\d]/.test(lines[header].text)) refuseGeometry(lines[header], list);
}

function refuseGeometry({ line, text }: Line, list: ShapeList): never {
  const remedy =
    "Give a point, line string or polygon as WKT, on one line. Convert curves to straight segments.";
  throw list.error(line, `the row ${quoted(text)} has no geometry that can be read`, remedy);
}

/** Cells that are plainly numbers become numbers; "007" stays text. */
function propertiesOf(
  names: readonly string[],
  cells: readonly string[],
  skipped: readonly number[],
  separator: string,
): Properties {
  const value = (cell: string): unknown => {
    if (cell === "") return null;
    if (!/^-?(0|[1-9]\d{0,14})([.,]\d+)?(e[-+]?\d+)?$/i.test(cell)) return cell;
    const isDoubtful = /^-?[1-9]\d{0,2},\d{3}$/.test(cell) && separator !== ";";
    return isDoubtful ? cell : readNumber(cell, cell.includes(",") ? "," : ".");
  };
  return Object.fromEntries(
    cells.flatMap((cell, i) =>
      skipped.includes(i) || !(names[i] || cell) ? [] : [[names[i] || `column ${i + 1}`, value(cell)]],
    ),
  );
}
