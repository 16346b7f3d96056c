import { element } from "@shoal/report/browser";
import { type KeyPath, readerOf, withValue } from "./case-edits.js";
import { byId } from "./dom.js";
import type { Project } from "./project.js";

type Read = ReturnType<typeof readerOf>;

interface Setting {
  readonly name: string;
  readonly label: string;
  readonly limits?: Readonly<Record<string, number | string>>;
  /** What an empty field means. Without it, the field must be filled. */
  readonly empty?: string;
  /** Anything but a number or undefined cannot be set here. */
  get(read: Read): unknown;
  set(text: string, read: Read, value?: number): string;
}

const ELSEWHERE = Symbol("set in the case file");
/** The factor before a formula that shapes it in time, as in `12 * min(t / 10, 1)`. */
const FACTOR = /^[\d.]+(?:e[+-]?\d+)?(?= \* min\([^()]*\)$)/;

const isPlanar = (read: Read): boolean => (read("equations") ?? "shallow-water") === "shallow-water";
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

const inflow: Pick<Setting, "get" | "set"> = {
  get(read) {
    const discharge = read(...inflowPath(read), "discharge");
    if (!isPlanar(read)) return ELSEWHERE;
    return typeof discharge === "string" ? Number(FACTOR.exec(discharge)?.[0]) || ELSEWHERE : discharge;
  },
  set(text, read, value) {
    const path = [...inflowPath(read), "discharge"];
    const old = read(...path);
    if (value === undefined) return withValue(text, inflowPath(read));
    // The field holds the discharge until a click gives it a place.
    if (old === undefined) return text;
    return withValue(text, path, typeof old === "string" ? old.replace(FACTOR, String(value)) : value);
  },
};

const ABOVE_ZERO = { min: Number.MIN_VALUE };
const hasOnly = (read: Read, section: string, keys: readonly string[]): boolean =>
  isWater(read) && keysAt(read, section).every((key) => keys.includes(key));

const SETTINGS: readonly Setting[] = [
  {
    name: "level",
    label: "Water level (m)",
    empty: "dry",
    ...atKey(["initial", "level"], (read) => hasOnly(read, "initial", ["level", "u", "v", "discharge"])),
  },
  { name: "rain", label: "Rain (mm/h)", empty: "none", limits: { min: 0 }, ...atKey(["rain"], isWater) },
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

/** A few controls that write into the case's text. */
export class SetUp {
  private readonly inputs = new Map<Setting, HTMLInputElement>();
  private readonly placer = element("button", { type: "button", id: "place-inflow" });
  private readonly discharge: HTMLInputElement;
  isPlacing = false;

  constructor(
    private readonly change: (edit: (text: string) => string) => void,
    private readonly onPlacing: () => void,
  ) {
    for (const setting of SETTINGS) {
      const { name, label, limits, empty } = setting;
      const input = element("input", { type: "number", name, step: "any", ...limits });
      input.required = empty === undefined;
      input.onchange = () => {
        if (!input.reportValidity()) return;
        const value = input.value === "" ? undefined : input.valueAsNumber;
        if (name === "inflow" && value !== undefined && input.defaultValue === "")
          return this.setPlacing(true);
        change((text) => setting.set(text, readerOf(text), value));
      };
      this.inputs.set(setting, input);
      byId("settings").append(
        element("label", {}, label, input),
        ...(name === "inflow" ? [this.placer] : []),
      );
    }
    this.discharge = byId("settings").querySelector("[name=inflow]") as HTMLInputElement;
    // Not a toggle, since leaving the discharge's field for this button has already pressed it.
    this.placer.onclick = () => this.setPlacing(true);
  }

  show({ text, choices = [] }: Project): void {
    const read = readerOf(text);
    for (const [setting, input] of this.inputs) {
      const value = read() instanceof Object ? setting.get(read) : ELSEWHERE;
      input.disabled = value !== undefined && typeof value !== "number";
      input.value = input.defaultValue = typeof value === "number" ? String(value) : "";
      input.placeholder = input.disabled ? "see the case file" : (setting.empty ?? "");
    }
    this.placer.disabled = !(read() && isPlanar(read));
    this.setPlacing(false);
    byId("set-up-note").textContent = [
      ...choices,
      "Each change goes into the case file, and starts the run again.",
    ].join(" ");
  }

  setPlacing(isPlacing: boolean): void {
    this.isPlacing = isPlacing;
    this.placer.ariaPressed = String(isPlacing);
    this.placer.textContent = isPlacing ? "Click the map…" : "Place inflow";
    if (isPlacing) this.onPlacing();
  }

  /** Moves the case's first inflow, or gives it one. `radius` suits the mesh, in metres. */
  placeInflow(centre: readonly number[], radius: number): void {
    if (this.discharge.value === "" && !this.discharge.disabled) {
      this.discharge.focus();
      throw new Error("The inflow has no discharge.\nGive one in m³/s, and then click the map.");
    }
    const discharge = this.discharge.valueAsNumber;
    this.change((text) => {
      const read = readerOf(text);
      const path = inflowPath(read);
      if (!read(...path)) return withValue(text, path, { inside: { centre, radius }, discharge });
      if (read(...path, "at")) return withValue(text, [...path, "at"], centre);
      const old = read(...path, "inside", "radius");
      return withValue(text, [...path, "inside"], { centre, radius: typeof old === "number" ? old : radius });
    });
  }
}
