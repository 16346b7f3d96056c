import { type Crs, GIVE_CRS, parseCrs } from "../../crs/crs.js";
import { metresIn } from "../../crs/length-unit.js";
import { heightUnit } from "../../crs/prj.js";
import { FormatError, quoted } from "../../format-error.js";
import { nearestName } from "../../nearest-name.js";
import { type ByteSource, readHead } from "../byte-source.js";
import type { RasterOptions, StoredAxis, StoredGrid } from "../stored-grid.js";
import { openClassic } from "./classic.js";
import { isInDegrees, type Role, readAxis, readTimes, roleOf } from "./coordinates.js";
import { crsOfMapping, definitionOf } from "./grid-mapping.js";
import { textOf, unpacker, type Variable } from "./variable.js";

const CELLS_AT_ONCE = 2 ** 22;

/** A variable over x and y, with the coordinate and role of each of its dimensions. */
interface Field {
  readonly variable: Variable;
  readonly coordinates: readonly (Variable | undefined)[];
  readonly roles: readonly (Role | undefined)[];
}

export async function openNetCdf(
  source: ByteSource,
  file: string,
  options: RasterOptions,
): Promise<StoredGrid> {
  const isClassic = (await readHead(source, file, 1))[0] === "C".charCodeAt(0);
  const { variables, close } = await (isClassic ? openClassic : (await import("./hdf5.js")).openHdf5)(
    source,
    file,
  );
  try {
    return {
      ...(await gridOf(chosenField(variables, options.variable, file), variables, file, options)),
      close,
    };
  } catch (error) {
    close?.();
    throw error;
  }
}

function chosenField(variables: readonly Variable[], name: string | undefined, file: string): Field {
  const lists = variables.filter(({ type, shape }) => type && shape.length === 1);
  // A coordinate should bear its dimension's name, but "lon(nx)" is common too.
  const byDimension = new Map(
    [...lists.filter(roleOf), ...lists.filter((each) => each.name === each.dimensions[0])].map((each) => [
      each.dimensions[0],
      each,
    ]),
  );
  const auxiliary = new Set(variables.flatMap((each) => textOf(each, "coordinates")?.split(/\s+/) ?? []));
  const fields = variables.flatMap((variable): Field[] => {
    const coordinates = variable.dimensions.map((dimension, at) =>
      byDimension.get(dimension)?.shape[0] === variable.shape[at] ? byDimension.get(dimension) : undefined,
    );
    const roles = coordinates.map((coordinate) => coordinate && roleOf(coordinate));
    const isField =
      variable.type && roles.includes("x") && roles.includes("y") && !auxiliary.has(variable.name);
    return isField ? [{ variable, coordinates, roles }] : [];
  });
  if (fields.length === 0) {
    const remedy = "Give a regular grid with one-dimensional coordinates, such as x and y or lon and lat.";
    throw new FormatError(file, undefined, "no variable lies on a grid of x and y coordinates", remedy);
  }
  const names = fields.map(({ variable }) => variable.name);
  const field = name === undefined && fields.length === 1 ? fields[0] : fields[names.indexOf(name ?? "\0")];
  if (field) return field;
  const nearest = name && nearestName(name, names);
  const problem =
    name === undefined
      ? `it has ${fields.length} gridded variables`
      : `it has no gridded variable ${quoted(name)}`;
  const choose = `Choose with variable: from ${names.slice(0, 12).map(quoted).join(", ")}.`;
  throw new FormatError(file, undefined, problem, nearest ? `Did you mean ${quoted(nearest)}?` : choose);
}

async function gridOf(
  { variable, coordinates, roles }: Field,
  variables: readonly Variable[],
  file: string,
  options: RasterOptions,
): Promise<StoredGrid> {
  const [xAt, yAt, timeAt] = (["x", "y", "time"] as const).map((role) => roles.indexOf(role));
  const extra = variable.shape.findIndex((length, at) => length !== 1 && ![xAt, yAt, timeAt].includes(at));
  if (extra >= 0) {
    const problem = `${quoted(variable.name)} has ${variable.shape[extra]} layers along ${quoted(variable.dimensions[extra])}`;
    throw new FormatError(file, undefined, problem, "Keep one layer, for example with ncks -d.");
  }
  const [x, y, time] = [xAt, yAt, timeAt].map((at) => coordinates[at]) as [Variable, Variable, Variable?];
  const mapping = variables.find((each) => each.name.split("/").at(-1) === mappingName(variable));
  // GDAL labels a grid that has no system as longitude and latitude, whatever its numbers.
  const isMislabelled = !mapping && isInDegrees(x) && !(await fitsDegrees(x, y, file));
  const crs = options.crs ?? (isMislabelled ? undefined : await crsOf(variable, x, mapping, file));
  const axis = (coordinate: Variable): Promise<StoredAxis> =>
    readAxis(coordinate, isMislabelled ? 1 : unitFactor(coordinate, crs, file), file);
  const [lineAt, positionAt] = [Math.min(xAt, yAt), Math.max(xAt, yAt)];
  const unpack = unpacker(variable);
  const isDepth = textOf(variable, "positive")?.toLowerCase() === "down";
  return {
    x: await axis(x),
    y: await axis(y),
    transposed: xAt < yAt,
    crs,
    unit: textOf(variable, "units") || heightUnit((mapping && definitionOf(mapping)) ?? ""),
    ...(time && (await readTimes(time, options.start, file))),
    async scan([first, end], [left, right], slice, take) {
      const width = right - left;
      const most = Math.ceil(CELLS_AT_ONCE / width);
      for (let top = first; top < end; top += most) {
        const lines = Math.min(most, end - top);
        const start = roles.map((_, at) =>
          at === lineAt ? top : at === positionAt ? left : at === timeAt ? slice : 0,
        );
        const count = roles.map((_, at) => (at === lineAt ? lines : at === positionAt ? width : 1));
        const raw = unpack(await variable.read(start, count));
        const values = isDepth ? raw.map((depth) => -depth) : raw;
        for (let line = 0; line < lines; line++)
          take(top + line, left, values.subarray(line * width, (line + 1) * width));
      }
    },
  };
}

function mappingName(variable: Variable): string | undefined {
  return textOf(variable, "grid_mapping")?.split(/[:\s]/)[0];
}

async function fitsDegrees(x: Variable, y: Variable, file: string): Promise<boolean> {
  const reach = ({ first, count, step }: StoredAxis): number =>
    Math.max(Math.abs(first), Math.abs(first + (count - 1) * step)) - Math.abs(step);
  return reach(await readAxis(x, 1, file)) <= 720 && reach(await readAxis(y, 1, file)) <= 90;
}

async function crsOf(
  variable: Variable,
  x: Variable,
  mapping: Variable | undefined,
  file: string,
): Promise<Crs | undefined> {
  const name = mappingName(variable);
  const crs = mapping && (await crsOfMapping(mapping, metresIn(textOf(x, "units") ?? "") ?? 1, file));
  if (isInDegrees(x)) return crs?.isGeographic ? crs : parseCrs("+proj=longlat +datum=WGS84", file);
  if (name && !crs)
    throw new FormatError(file, undefined, `its grid mapping ${quoted(name)} is missing`, GIVE_CRS);
  return crs;
}

function unitFactor(coordinate: Variable, crs: Crs | undefined, file: string): number {
  const unit = textOf(coordinate, "units");
  if (!unit || unit === "1" || (crs?.isGeographic && /^deg/i.test(unit))) return 1;
  const factor = crs?.isGeographic ? NaN : (metresIn(unit) ?? NaN) / (crs?.metresPerUnit ?? 1);
  // Files write "ft" for the US survey foot too.
  if (factor > 0) return Math.abs(factor - 1) < 1e-5 ? 1 : factor;
  const problem = `${quoted(coordinate.name)} is in ${quoted(unit)}, which does not suit ${crs ? quoted(crs.name) : "a map"}`;
  throw new FormatError(file, undefined, problem, GIVE_CRS);
}
