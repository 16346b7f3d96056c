import { decodeText } from "@shoal/io/internal";
import { bisectRight } from "d3-array";
import type { Point } from "./figures.js";

/** The columns of a table of numbers between blanks. Lines that do not start with a number are skipped. */
export function readColumns(bytes: Uint8Array): number[][] {
  const rows = decodeText(bytes)
    .split(/\r\n?|\n/)
    .filter((line) => /^\s*[-+]?\.?\d/.test(line))
    .map((line) => line.trim().split(/\s+/).map(Number));
  if (rows.length === 0) throw new Error("a data file holds no rows of numbers");
  return rows[0].map((_, column) => rows.map((row) => row[column] ?? Number.NaN));
}

/** Linear between points, whose x rises. NaN beyond them. */
export function interpolant(points: readonly Point[]): (x: number) => number {
  const stations = points.map(([x]) => x);
  return (x) => {
    if (!(x >= stations[0] && x <= stations[stations.length - 1])) return Number.NaN;
    const right = Math.min(bisectRight(stations, x), stations.length - 1);
    const [[x0, y0], [x1, y1]] = [points[right - 1], points[right]];
    return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
  };
}
