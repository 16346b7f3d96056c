import { type EquationsKind, type GaugeOptions, type GaugeRow, quantities } from "@shoal/dg";
import { csvLine } from "@shoal/io";

const STATE_COLUMNS = {
  "shallow-water": ["x", "y", "bed", "depth", "u", "v"],
  channel: ["x", "bed", "width", "depth", "u"],
  nozzle: ["x", "area", "density", "u", "pressure"],
} as const;
const ROWS_PER_WRITE = 4096;

export function gaugeHeader(kind: EquationsKind, { points }: GaugeOptions): string {
  return csvLine(["time", ...points.flatMap(({ name }) => quantities[kind].map((key) => `${name}.${key}`))]);
}

export function gaugeLine(kind: EquationsKind, { time, readings }: GaugeRow): string {
  return csvLine([
    time,
    ...readings.flatMap((reading: Readonly<Record<string, number>>) =>
      quantities[kind].map((key) => reading[key]),
    ),
  ]);
}

/** A row for each node, in pieces: the whole text may be longer than a string can be. */
export function* stateTable(
  kind: EquationsKind,
  state: Readonly<Record<string, Float64Array>>,
): Generator<string> {
  let piece = csvLine(STATE_COLUMNS[kind]);
  for (let node = 0; node < state.x.length; node++) {
    piece += csvLine(STATE_COLUMNS[kind].map((column) => state[column][node]));
    if (node % ROWS_PER_WRITE === 0) {
      yield piece;
      piece = "";
    }
  }
  yield piece;
}
