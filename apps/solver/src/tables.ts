import {
  type Diagnostics,
  type EquationsKind,
  type GaugeOptions,
  type GaugeRow,
  quantities,
} from "@shoal/dg";
import { csvLine } from "@shoal/io";
import type { Columns } from "./profile.js";

const STATE_COLUMNS = {
  "shallow-water": ["x", "y", "bed", "depth", "u", "v"],
  channel: ["x", "bed", "width", "depth", "u"],
  nozzle: ["x", "area", "density", "u", "pressure"],
} as const;
const DIAGNOSTICS_COLUMNS = ["time", "volume", "energy", "entropy", "entropyRate"] as const;
const ROWS_PER_WRITE = 4096;

export function gaugeHeader(kind: EquationsKind, { points }: GaugeOptions): string {
  return csvLine(["time", ...points.flatMap(({ name }) => quantities[kind].map((key) => `${name}.${key}`))]);
}

export function gaugeLine(kind: EquationsKind, { time, readings }: GaugeRow): string {
  const cells = (reading: Readonly<Record<string, number>>): number[] =>
    quantities[kind].map((key) => reading[key]);
  return csvLine([time, ...readings.flatMap(cells)]);
}

export const diagnosticsHeader = csvLine(DIAGNOSTICS_COLUMNS);

export function diagnosticsLine(row: Diagnostics): string {
  return csvLine(DIAGNOSTICS_COLUMNS.map((column) => row[column]));
}

export function stateTable(kind: EquationsKind, state: Columns): Generator<string> {
  return nodeTable(state, STATE_COLUMNS[kind]);
}

/** A row for each node, in pieces: the whole text may be longer than a string can be. */
export function* nodeTable(
  columns: Columns,
  names: readonly string[] = Object.keys(columns),
): Generator<string> {
  let piece = csvLine(names);
  for (let node = 0; node < columns.x.length; node++) {
    piece += csvLine(names.map((name) => columns[name][node]));
    if (node % ROWS_PER_WRITE === 0) {
      yield piece;
      piece = "";
    }
  }
  yield piece;
}
