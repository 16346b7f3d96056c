import type { Place } from "@shoal/dg";
import { rounded } from "@shoal/outputs/internal";

export { rounded };

export function whole(value: number): string {
  // toLocaleString would first load the locales, which is a twentieth of the start-up.
  return value.toFixed(0).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function stepCount(steps: number): string {
  return `${whole(steps)} ${steps === 1 ? "step" : "steps"}`;
}

export function duration(seconds: number): string {
  const total = Math.ceil(seconds);
  if (total < 60) return `${total} s`;
  if (total < 3600) return `${Math.floor(total / 60)} min ${total % 60} s`;
  return `${whole(Math.floor(total / 3600))} h ${Math.floor((total % 3600) / 60)} min`;
}

export type Row = readonly [label: string, text: string];

export function printRows(rows: readonly Row[]): void {
  console.log(rows.map(([label, text]) => `  ${label.padEnd(12)}${text}`).join("\n"));
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`warning: ${printable(warning)}`);
}

/** Keeps text from a user's file from driving the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, " ");
}

export const CLEAR_LINE = "\r\x1b[K";

export function place({ x, y }: Place): string {
  return y === undefined ? `x = ${rounded(x, 7)} m` : `(${rounded(x, 8)}, ${rounded(y, 8)})`;
}
