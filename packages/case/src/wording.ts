import { nearestName } from "@shoal/io/internal";
import type { Extent } from "@shoal/mesh";

// The pieces that messages are made of.

export const LOOK_FOR_NAN = "Look for a division by zero, or a root or logarithm of a negative number";

/** Enough digits for millimetres in map coordinates, and none of the rounding noise. */
export function figure(value: number): string {
  return String(Number(value.toPrecision(10)));
}

export function placeText(x: number, y?: number): string {
  return y === undefined ? `x = ${figure(x)}` : `(${figure(x)}, ${figure(y)})`;
}

export function extentText({ x, y }: Extent): string {
  return `x ${figure(x[0])} to ${figure(x[1])}, y ${figure(y[0])} to ${figure(y[1])}`;
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en-US")} ${noun}${amount === 1 ? "" : "s"}`;
}

export function gibibytes(bytes: number): string {
  return `${(bytes / 2 ** 30).toLocaleString("en-US", { maximumSignificantDigits: 3 })} GiB`;
}

export function shorten(text: string): string {
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

export function suggest(name: string, known: readonly string[], noun: string): string {
  const nearest = nearestName(name, known);
  return `${nearest ? `Did you mean "${nearest}"? ` : ""}The ${noun} are: ${known.join(", ")}`;
}
