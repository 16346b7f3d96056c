import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { cellCentres, chooseGrids, encodeFrame, renderReport } from "../src/index.js";
import { valueAt } from "../src/internal/index.js";
import { MOST } from "../src/limits.js";
import { pack, unpack } from "../src/packing.js";
import { limitingPlaces } from "../src/sections/steps.js";
import { compare, thin } from "../src/series.js";
import { amount } from "../src/units.js";

const extent = { x: [0, 30], y: [10, 30] };

test("a page with more of everything than it holds, none of which compresses, is below 20 MB", () => {
  const noise = (length) => new Float64Array(length).map((_, n) => 0.01 + (Math.abs(1e6 * Math.sin(n)) % 1));
  const many = (count, make) => Array.from({ length: count }, (_, n) => make(n));
  const { maps, frames } = chooseGrids(extent);
  const field = ({ columns, rows }) => noise(columns * rows);
  const frame = encodeFrame("shallow-water", frames, 0, { level: field(frames), depth: field(frames) });
  const [time, values, long] = [Float64Array.from(many(2000, (n) => n)), noise(2000), "<".repeat(100_000)];
  const names = ["bed", "depth", "level", "speed", "depthSpeed", "arrival", "duration"];
  const volume = { initial: 1, final: 1, boundary: 0, sources: 0, error: 0 };
  const page = renderReport({
    ...{ title: long, equations: "shallow-water", version: "1", runtime: long },
    status: { kind: "failed", time: 1, cause: long },
    summary: {
      steps: 1,
      rejectedSteps: 0,
      elements: 1,
      nodes: 1,
      loopSeconds: 1,
      maxDepth: 1,
      maxSpeed: 1,
      volume,
    },
    maps: { grid: maps, ...Object.fromEntries(names.map((name) => [name, field(maps)])) },
    frames: many(200, () => frame),
    gauges: many(MOST.gauges + 1, () => ({
      ...{
        name: long,
        x: 1 / 3,
        y: 1 / 3,
        time,
        values: { level: values, depth: values, u: values, v: values },
      },
      observed: { quantity: "level", time, values },
    })),
    sections: many(MOST.sections + 1, () => ({
      name: long,
      points: many(99, () => ({ x: 1 / 3, y: 1 / 3 })),
      time,
      discharge: values,
    })),
    budget: { time, volume: values, boundary: values, sources: values },
    boundaries: many(999, () => ({ name: long, volume: 1 })),
    steps: { time, step: values, x: values, y: values },
    ...{ warnings: many(999, () => long), notes: many(999, () => long) },
    case: { name: long, text: long, overrides: many(999, () => long) },
  });
  expect(Buffer.byteLength(page)).toBeGreaterThan(15e6);
  expect(Buffer.byteLength(page)).toBeLessThan(20e6);
  expect(page).toContain("The page has room for 500 of the 501 gauges.");
});

test("packed fields keep NaN, and all else to half a step of their range", () => {
  const value = fc.oneof(fc.constant(NaN), fc.double({ min: -1e4, max: 1e4, noNaN: true }));
  fc.assert(
    fc.property(fc.array(value, { minLength: 1 }), fc.constantFrom(12, 16), (values, bits) => {
      const [found] = unpack(
        pack({ time: 0, columns: values.length, rows: 1, fields: [{ values }] }, bits),
      ).fields;
      const finite = values.filter(Number.isFinite);
      const bound = (0.501 * (Math.max(...finite) - Math.min(...finite))) / (2 ** bits - 2) + 1e-9;
      return values.every((given, n) =>
        Number.isNaN(given) ? Number.isNaN(found[n]) : Math.abs(found[n] - given) <= bound,
      );
    }),
  );
});

test("a plane sampled at the centres reads back between them, with north first", () => {
  const grid = { extent, columns: 6, rows: 4 };
  const { x, y } = cellCentres(grid);
  expect([x[0], y[0]]).toEqual([2.5, 27.5]);
  expect(
    valueAt(
      grid,
      x.map((east, n) => east + 100 * y[n]),
      0.4,
      0.3,
    ),
  ).toBeCloseTo(12 + 2400, 9);
});

test("a thinned series keeps its ends and its extremes", () => {
  fc.assert(
    fc.property(fc.array(fc.integer(), { minLength: 50, maxLength: 300 }), (values) => {
      const rows = thin(values, 20);
      expect([rows.length <= 20, rows[0], rows.at(-1)]).toEqual([true, 0, values.length - 1]);
      expect(rows.map((row) => values[row])).toEqual(
        expect.arrayContaining([Math.min(...values), Math.max(...values)]),
      );
    }),
  );
});

test("observations are compared where both records have values", () => {
  const computed = { time: [0, 2, 4], values: [0, 4, 0] };
  const observed = { time: [-1, 1, 2.5, 3, 9], values: [50, 5, NaN, 6, 50] };
  expect(compare(computed, observed)).toEqual({ rms: Math.sqrt(12.5), peak: -2, peakTime: -1 });
  expect(compare(computed, { time: [5], values: [1] })).toBeUndefined();
});

test("a place limits the share of steps that its rows stand for", () => {
  const history = { time: [0, 10, 20, 30], step: [1, 1, 0.25, 1], x: [NaN, 5, 7, NaN] };
  expect(limitingPlaces(history)).toEqual([
    { x: 7, share: 0.8 },
    { x: 5, share: 0.2 },
  ]);
});

test("amounts take the unit that reads best", () => {
  const amounts = [
    [0.012, "m"],
    [7200, "s"],
    [101_325, "Pa"],
    [25_000, "m²"],
    [-1e-12, "m³"],
  ];
  expect(amounts.map(([value, unit]) => amount(value, unit))).toEqual([
    "12 mm",
    "120 min",
    "101.3 kPa",
    "2.5 ha",
    "−1 × 10⁻¹² m³",
  ]);
});
