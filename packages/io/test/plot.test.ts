import { expect, test } from "@jest/globals";
import { decode } from "fast-png";
import { drawProfile } from "../src/picture/index.js";
import { scaleOf } from "../src/picture/plot/panel.js";

const WATER = [190, 218, 240];
const panel = (values, style = "line", more = {}) => ({
  caption: "Level (m)",
  height: 200,
  curves: [{ values: Float64Array.from(values), style }],
  ...more,
});
const draw = (stations, ...panels) =>
  drawProfile({ title: "Reach", stations: Float64Array.from(stations), panels });

/** How many pixels of a colour each column has, from the first column that has any. */
function heights(png: Uint8Array, colour: readonly number[]) {
  const { width, data } = decode(png);
  const counts = Array(width).fill(0);
  for (let at = 0; 3 * at < data.length; at++) {
    if (colour.every((level, channel) => data[3 * at + channel] === level)) counts[at % width]++;
  }
  return counts.slice(counts.findIndex((count) => count > 0));
}

test("water is filled to its level, with a jump and a gap where the data have them", () => {
  const png = draw([0, 25, 25, 50, 75, 100], panel([2, 2, 1, 1, NaN, NaN], "water", { fromZero: true }));
  const columns = heights(png, WATER);
  expect(columns[230] / columns[250]).toBeCloseTo(2, 1);
  expect([columns[470] > 0, columns[490]]).toEqual([true, 0]);
});

test("round-off on a constant is not magnified, and an empty curve still has an axis", () => {
  const [low, high] = scaleOf(panel([100, 100 + 1e-13])).range;
  expect(high - low).toBeGreaterThan(0.01);
  expect(scaleOf(panel([0, 1e-17], "line", { fromZero: true })).range).toEqual([0, 1]);
  expect(scaleOf(panel([NaN, NaN])).range).toEqual([-1, 1]);
});

test("what cannot be drawn is refused", () => {
  expect(() => draw([1, 1], panel([0, 1]))).toThrow(/increasing stations/);
  expect(() => draw([0, 1], panel([0, Infinity]))).toThrow(/infinite value in "Level/);
});
