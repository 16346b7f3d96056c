import type { GaugeOptions, GaugeRow, NodalState } from "@shoal/dg";
import { csvLine } from "@shoal/io";

const READINGS = ["level", "depth", "u", "v"] as const;
const STATE_COLUMNS = ["x", "y", "bed", "depth", "u", "v"] as const;
const ROWS_PER_WRITE = 4096;

export function gaugeHeader({ points }: GaugeOptions): string {
  return csvLine(["time", ...points.flatMap(({ name }) => READINGS.map((key) => `${name}.${key}`))]);
}

export function gaugeLine({ time, readings }: GaugeRow): string {
  return csvLine([time, ...readings.flatMap((reading) => READINGS.map((key) => reading[key]))]);
}

/** A row for each node, in pieces: the whole text may be longer than a string can be. */
export function* stateTable(state: NodalState): Generator<string> {
  let piece = csvLine(STATE_COLUMNS);
  for (let node = 0; node < state.x.length; node++) {
    piece += csvLine(STATE_COLUMNS.map((column) => state[column][node]));
    if (node % ROWS_PER_WRITE === 0) {
      yield piece;
      piece = "";
    }
  }
  yield piece;
}
