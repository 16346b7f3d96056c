import type { Place } from "./report.js";

export interface Unit {
  readonly name: string;
  /** In SI units. */
  readonly size: number;
}

/** For each SI unit: the magnitude below which another is used, its name and its size. */
const LADDERS: Readonly<Record<string, readonly (readonly [number, string, number])[]>> = {
  m: [[0.5, "mm", 1e-3]],
  "m²": [
    [1e4, "m²", 1],
    [1e6, "ha", 1e4],
    [Infinity, "km²", 1e6],
  ],
  "m³": [
    [1e6, "m³", 1],
    [1e9, "million m³", 1e6],
    [Infinity, "km³", 1e9],
  ],
  Pa: [
    [1e4, "Pa", 1],
    [Infinity, "kPa", 1e3],
  ],
  s: [
    [0.1, "ms", 1e-3],
    [1000, "s", 1],
    [3 * 3600, "min", 60],
    [5 * 86_400, "h", 3600],
    [Infinity, "days", 86_400],
  ],
};

/** The unit in which values up to `magnitude` read best. */
export function unitFor(si: string, magnitude: number): Unit {
  const rung = magnitude === 0 ? undefined : LADDERS[si]?.find(([below]) => Math.abs(magnitude) < below);
  return rung ? { name: rung[1], size: rung[2] } : { name: si, size: 1 };
}

export function captioned(label: string, { name }: Unit): string {
  return name ? `${label} (${name})` : label;
}

/** To significant digits, with thousands set apart and a true minus sign. Whole digits are all kept. */
export function figure(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return "–";
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e12)) {
    const [mantissa, power] = value.toExponential(digits - 1).split("e");
    const raised = power.replace("+", "").replace(/./g, (sign) => "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"["-0123456789".indexOf(sign)]);
    return `${figure(Number(mantissa), digits)} × 10${raised}`;
  }
  const rounded = size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
  const text = String(rounded).replace("-", "−");
  return size < 1e4 ? text : text.replace(/\d(?=(\d{3})+(\.|$))(?<!\.\d*)/g, "$&\u202f");
}

export function inUnit(value: number, { name, size }: Unit, digits = 4): string {
  return Number.isFinite(value) ? `${figure(value / size, digits)} ${name}`.trim() : "–";
}

export function amount(value: number, si: string, digits = 4): string {
  return inUnit(value, unitFor(si, value), digits);
}

/** A level keeps its centimetres however high the datum puts it. */
export function levelDigits(level: number): number {
  return Math.max(4, Math.ceil(Math.log10(Math.abs(level))) + 2);
}

/** To the millimetre near the origin, and to a tenth of a metre far from it. */
export function coordinates({ x, y }: Place): string {
  const written = (value: number): string =>
    String(Number(value.toFixed(Math.abs(value) < 100 ? 3 : 1))).replace("-", "−");
  return y === undefined ? `x = ${written(x)} m` : `(${written(x)}, ${written(y)})`;
}
