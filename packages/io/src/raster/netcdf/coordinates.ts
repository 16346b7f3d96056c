import { FormatError, quoted } from "../../format-error.js";
import { isoText, readStart, secondsBetween } from "../../series/instant.js";
import { SECONDS_IN, timeUnitNamed } from "../../series/time-unit.js";
import { damaged } from "../byte-source.js";
import { checkSide } from "../limits.js";
import type { StoredAxis } from "../stored-grid.js";
import { textOf, unpacker, type Variable } from "./variable.js";

export type Role = "x" | "y" | "time";

const DEGREES = /^degrees?_?(east|e|north|n)$/i;
/** The attributes that tell a coordinate's role (CF section 4), the surest first, and then its name. */
const SIGNS: readonly (readonly [string, Record<Role, RegExp>])[] = [
  ["axis", { x: /^x$/i, y: /^y$/i, time: /^t$/i }],
  ["units", { x: /^degrees?_?e(ast)?$/i, y: /^degrees?_?n(orth)?$/i, time: / since /i }],
  [
    "standard_name",
    {
      x: /^(projection_x_coordinate|(grid_)?longitude)$/,
      y: /^(projection_y_coordinate|(grid_)?latitude)$/,
      time: /^time$/,
    },
  ],
  [
    "",
    {
      x: /(^|\/)(x|lon|longitude|easting)$/i,
      y: /(^|\/)(y|lat|latitude|northing)$/i,
      time: /(^|\/)(t|time)$/i,
    },
  ],
];
/** In cells. */
const UNEVENNESS = 0.01;
const REGRID = "Put it on a regular grid, for example with gdalwarp or cdo remapbil.";

export function roleOf(coordinate: Variable): Role | undefined {
  for (const [attribute, signs] of SIGNS) {
    const text = attribute ? textOf(coordinate, attribute) : coordinate.name;
    const role = (["x", "y", "time"] as const).find((each) => signs[each].test(text ?? ""));
    if (role) return role;
  }
  return undefined;
}

export function isInDegrees(coordinate: Variable): boolean {
  const names = [coordinate.name, textOf(coordinate, "standard_name") ?? ""];
  return (
    DEGREES.test(textOf(coordinate, "units") ?? "") ||
    names.some((name) => /(^|\/)(lon|lat|longitude|latitude)$/i.test(name))
  );
}

async function valuesOf(coordinate: Variable, file: string): Promise<Float64Array> {
  checkSide(file, coordinate.shape[0]);
  const values = unpacker(coordinate)(await coordinate.read([0], coordinate.shape));
  if (values.every(Number.isFinite)) return values;
  throw damaged(file, `the coordinate ${quoted(coordinate.name)} has missing values`);
}

/** `factor` turns the coordinate's unit into its system's. */
export async function readAxis(coordinate: Variable, factor: number, file: string): Promise<StoredAxis> {
  const values = await valuesOf(coordinate, file);
  const [count, first] = [values.length, values[0]];
  const name = quoted(coordinate.name);
  if (count < 2)
    throw new FormatError(
      file,
      undefined,
      `${name} has too few values to show a cell size`,
      "Give 2 by 2 cells or more.",
    );
  const step = (values[count - 1] - first) / (count - 1);
  const rounding =
    coordinate.type === "f4" ? 2 ** -23 * Math.max(Math.abs(first), Math.abs(values[count - 1])) : 0;
  const tolerance = Math.min(UNEVENNESS * Math.abs(step) + rounding, Math.abs(step) / 2);
  const odd = values.findIndex((value, at) => Math.abs(value - first - at * step) > tolerance);
  if (odd < 0) return { count, first: first * factor, step: step * factor };
  throw new FormatError(
    file,
    undefined,
    `${name} is not evenly spaced: value ${odd + 1} is ${values[odd]}, not ${first + odd * step}`,
    REGRID,
  );
}

/** Seconds from `start`, or else from the first slice. With no date in its unit, the axis counts from time 0. */
export async function readTimes(
  coordinate: Variable,
  start: string | undefined,
  file: string,
): Promise<{ times: Float64Array; origin?: string }> {
  const refuse = (problem: string, remedy: string): never => {
    throw new FormatError(file, undefined, `the time axis ${quoted(coordinate.name)} ${problem}`, remedy);
  };
  const units = textOf(coordinate, "units") ?? "";
  const [word, date] = units.split(/ since /i);
  const remedy = 'Give it units such as "hours since 2007-06-08 00:00", on the standard calendar.';
  const unit = timeUnitNamed(word.trim()) ?? refuse(`has the units ${quoted(units)}`, remedy);
  const seconds = (await valuesOf(coordinate, file)).map(
    (value) => Math.round(value * SECONDS_IN[unit] * 1e3) / 1e3,
  );
  if (seconds.length === 0) refuse("is empty", "Export or copy the file again.");
  if (seconds.some((time, at) => time <= seconds[at - 1]))
    refuse("does not increase", "Sort the slices, and give each time once.");
  if (date === undefined) return { times: seconds };

  const given = readStart(date.replace(/(:\d\d?(?:\.\d+)?) +(\d\d?:\d\d)$/, "$1 +$2"), file, () =>
    refuse(`has the units ${quoted(units)}`, remedy),
  );
  const calendar = textOf(coordinate, "calendar")?.toLowerCase() ?? "standard";
  // The standard calendar is Julian before 1582.
  if (
    calendar !== "proleptic_gregorian" &&
    !(/^(standard|gregorian)$/.test(calendar) && given.seconds > Date.UTC(1583, 0) / 1e3)
  ) {
    refuse(`counts from ${quoted(date)} on the calendar ${quoted(calendar)}`, remedy);
  }
  // CF times are in UTC unless they say otherwise.
  const epoch = { ...given, zone: given.zone ?? 0 };
  const zero =
    start === undefined ? { ...epoch, seconds: epoch.seconds + seconds[0] } : readStart(start, file);
  const lead = secondsBetween(zero, epoch, file);
  return { times: seconds.map((time) => time + lead), origin: isoText(zero, file) };
}
