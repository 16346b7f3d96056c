import { EXPORT_AGAIN, FormatError } from "../format-error.js";

/** x and y. */
export type Position = readonly [x: number, y: number];
/** A feature's attributes, by name. */
export type Properties = Readonly<Record<string, unknown>>;

/** What a file holds, in its order. Each part of a multiple geometry is a shape, with the whole's properties. */
export interface Shapes {
  /** The outer ring comes first, then its holes. No ring repeats its first point. */
  readonly polygons: { readonly rings: Position[][]; readonly properties: Properties }[];
  readonly lines: { readonly points: Position[]; readonly properties: Properties }[];
  readonly points: { readonly position: Position; readonly properties: Properties }[];
  /** "EPSG:n", or the file's own text, such as the WKT of a .prj. x is east or longitude, whatever it says. */
  crs?: string;
  /** Whether `crs` is only the format's convention, which a system named by the user should override. */
  crsIsImplied: boolean;
  /** What the user should be told, each a sentence with the file's name. */
  readonly warnings: string[];
}

/** What bare rows of x and y draw. */
export type ShapeKind = "polygons" | "lines" | "points";

export const MOST_POINTS = 5_000_000;
export const DEEPEST_NESTING = 64;
export const LONGITUDE_LATITUDE = "EPSG:4326";

/** Where in a file a shape is: a line, or a description such as "feature 3". */
export type Place = number | string;

/** Collects one file's shapes, with the checks that all formats share. */
export class ShapeList {
  readonly shapes: Shapes = { polygons: [], lines: [], points: [], crsIsImplied: false, warnings: [] };
  private pointCount = 0;
  private emptyCount = 0;
  private fitsDegrees = true;

  constructor(readonly file: string) {}

  error(place: Place | undefined, problem: string, remedy = EXPORT_AGAIN): FormatError {
    return typeof place === "string"
      ? new FormatError(this.file, undefined, `in ${place}, ${problem}`, remedy)
      : new FormatError(this.file, place, problem, remedy);
  }

  warn(sentence: string): void {
    this.shapes.warnings.push(`${this.file}: ${sentence}`);
  }

  tooMany(what: string): FormatError {
    return this.error(
      undefined,
      `there are over ${MOST_POINTS} ${what}`,
      "Clip the file to the site, or simplify it.",
    );
  }

  position(x: unknown, y: unknown, place: Place): Position {
    if (typeof x !== "number" || typeof y !== "number" || !Number.isFinite(x) || !Number.isFinite(y)) {
      throw this.error(place, "a point does not have two finite numbers as its coordinates");
    }
    if (++this.pointCount > MOST_POINTS) throw this.tooMany("points");
    this.fitsDegrees &&= x >= -180 && x <= 360 && Math.abs(y) <= 90;
    return [x, y];
  }

  addEmpty(): void {
    this.emptyCount++;
  }

  addPoint(position: Position, properties: Properties): void {
    this.shapes.points.push({ position, properties });
  }

  addLine(points: Position[], properties: Properties, place: Place): void {
    if (points.length < 2)
      throw this.error(place, "a line has fewer than 2 points", "Complete or remove it.");
    this.shapes.lines.push({ points, properties });
  }

  addPolygon(given: Position[][], properties: Properties, place: Place): void {
    const rings = given.map((ring) => (isClosed(ring) ? ring.slice(0, -1) : ring));
    if (rings.some((ring) => ring.length < 3)) {
      throw this.error(place, "a ring has fewer than 3 points", "Complete or remove it.");
    }
    this.shapes.polygons.push({ rings, properties });
  }

  /** Takes the coordinates for degrees because of `reason`, unless they cannot be. */
  implyDegrees(reason: string): void {
    if (this.fitsDegrees) Object.assign(this.shapes, { crs: LONGITUDE_LATITUDE, crsIsImplied: true });
    else
      this.warn(
        `${reason} longitude and latitude, but these numbers cannot be, so their coordinate system is unknown.`,
      );
  }

  finish(): Shapes {
    if (this.pointCount === 0)
      throw this.error(undefined, "there are no shapes", "Export the layer with its features.");
    if (this.emptyCount > 0) this.warn(`features without a geometry were left out: ${this.emptyCount}.`);
    return this.shapes;
  }
}

function isClosed(ring: readonly Position[]): boolean {
  const last = ring.length - 1;
  return last > 0 && ring[0][0] === ring[last][0] && ring[0][1] === ring[last][1];
}
