import { type KeyPath, readerOf, withValue } from "./case-edits.js";

// How each control of the set-up is read from a case, and written into it.

type Read = ReturnType<typeof readerOf>;

export interface Setting {
  readonly name: string;
  readonly label: string;
  readonly limits?: Readonly<Record<string, number | string>>;
  /** What an empty field means. Without it, the field must be filled. */
  readonly empty?: string;
  /** Anything but a number or undefined cannot be set here. */
  get(read: Read): unknown;
  set(text: string, read: Read, value?: number): string;
}

export const ELSEWHERE = Symbol("set in the case file");
/** The factor before a formula that shapes it in time, as in `12 * min(t / 10, 1)`. */
const FACTOR = /^[\d.]+(?:e[+-]?\d+)?(?= \* (?:min)?\([^()]*\)$)/;

export const isPlanar = (read: Read): boolean => (read("equations") ?? "shallow-water") === "shallow-water";
const isWater = (read: Read): boolean => read("equations") !== "nozzle";
const keysAt = (read: Read, ...path: KeyPath): string[] => Object.keys(read(...path) ?? {});
const inflowPath = (read: Read): KeyPath => ["inflows", keysAt(read, "inflows")[0] ?? "inflow"];

function atKey(path: KeyPath, applies: (read: Read) => boolean = () => true): Pick<Setting, "get" | "set"> {
  return {
    get: (read) => (applies(read) ? read(...path) : ELSEWHERE),
    set: (text, _, value) => withValue(text, path, value),
  };
}

/** The lengths of a rectangle's or an interval's sides, and the path of its cells. */
function boxOf(read: Read): { path: KeyPath; sides: number[]; cells: number[] } {
  const kind = read("mesh", "interval") ? "interval" : "rectangle";
  const ranges = [read("mesh", kind, "x"), read("mesh", kind, "y")].filter(Array.isArray);
  const path = ["mesh", kind, "cells"];
  return { path, sides: ranges.map(([low, high]) => high - low), cells: [read(...path)].flat() as number[] };
}

const meshSize: Pick<Setting, "get" | "set"> = {
  get(read) {
    if (read("mesh", "outline")) return read("mesh", "size");
    const { sides, cells } = boxOf(read);
    return Number((sides[0] / cells[0]).toPrecision(3)) || ELSEWHERE;
  },
  set(text, read, size = 1) {
    if (read("mesh", "outline")) return withValue(text, ["mesh", "size"], size);
    const { path, sides } = boxOf(read);
    const cells = sides.map((side) => Math.max(Math.round(side / size), 1));
    return withValue(text, path, cells.length === 1 ? cells[0] : cells);
  },
};

/** A number, or the factor of a formula. */
function amountAt(read: Read, path: KeyPath): unknown {
  const amount = read(...path);
  return typeof amount === "string" ? Number(FACTOR.exec(amount)?.[0] ?? amount) || ELSEWHERE : amount;
}

function withAmount(text: string, read: Read, path: KeyPath, value?: number): string {
  const old = read(...path);
  const isShaped = value && typeof old === "string" && FACTOR.test(old);
  return withValue(text, path, isShaped ? old.replace(FACTOR, String(value)) : value);
}

const rain: Pick<Setting, "get" | "set"> = {
  get: (read) => (isWater(read) ? amountAt(read, ["rain"]) : ELSEWHERE),
  set: (text, read, value) => withAmount(text, read, ["rain"], value),
};

const inflow: Pick<Setting, "get" | "set"> = {
  get: (read) => (isPlanar(read) ? amountAt(read, [...inflowPath(read), "discharge"]) : ELSEWHERE),
  set(text, read, value) {
    const path = [...inflowPath(read), "discharge"];
    if (value === undefined) return withValue(text, inflowPath(read));
    // The field holds the discharge until a click gives it a place.
    return read(...path) === undefined ? text : withAmount(text, read, path, value);
  },
};

const ABOVE_ZERO = { min: Number.MIN_VALUE };
const hasOnly = (read: Read, section: string, keys: readonly string[]): boolean =>
  isWater(read) && keysAt(read, section).every((key) => keys.includes(key));

export const SETTINGS: readonly Setting[] = [
  {
    name: "level",
    label: "Water level (m)",
    empty: "dry",
    ...atKey(["initial", "level"], (read) => hasOnly(read, "initial", ["level", "u", "v", "discharge"])),
  },
  { name: "rain", label: "Rain (mm/h)", empty: "none", limits: { min: 0 }, ...rain },
  { name: "inflow", label: "Inflow (m³/s)", empty: "none", ...inflow },
  {
    name: "manning",
    label: "Roughness (Manning’s n)",
    empty: "none",
    limits: { min: 0 },
    ...atKey(["friction", "manning"], (read) => hasOnly(read, "friction", ["manning", "on"])),
  },
  { name: "size", label: "Mesh size (m)", limits: ABOVE_ZERO, ...meshSize },
  {
    name: "degree",
    label: "Degree",
    empty: "2",
    limits: { min: 1, max: 8, step: 1 },
    ...atKey(["scheme", "degree"]),
  },
  { name: "end", label: "End time (s)", ...atKey(["time", "end"]) },
];

/** Moves the case's first inflow, or gives it one. `radius` suits the mesh, in metres. */
export function withInflow(
  text: string,
  centre: readonly number[],
  radius: number,
  discharge: number,
): string {
  const read = readerOf(text);
  const path = inflowPath(read);
  if (!read(...path)) return withValue(text, path, { inside: { centre, radius }, discharge });
  if (read(...path, "at")) return withValue(text, [...path, "at"], centre);
  const old = read(...path, "inside", "radius");
  return withValue(text, [...path, "inside"], { centre, radius: typeof old === "number" ? old : radius });
}
