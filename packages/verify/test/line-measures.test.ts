import { expect, test } from "@jest/globals";
import { fallThrough, totalVariation } from "../src/experiments/line/measures.js";
import { convergingDivergingFlow, lavalFlow } from "../src/experiments/line/steady-flows.js";
import { paired } from "../src/figures.js";

// The exact values are from an independent prototype.

test("the exact flow in the converging-diverging channel", () => {
  const { jump, depth, froude } = convergingDivergingFlow();
  expect(jump).toBeCloseTo(338.355, 3);
  expect(froude(jump - 1e-9)).toBeCloseTo(1.748, 3);
  const depths = { 0: 1.999239, 200: 1.796308, 250: 1.468845, 300: 1.08236, 350: 1.795342, 500: 1.85 };
  for (const [x, expected] of Object.entries(depths)) expect(depth(Number(x))).toBeCloseTo(expected, 6);
});

test.each([
  [[0.8], 186.6847, 5, 0.55332318, 81219.80549],
  [[0.8], 186.6847, 10, 0.32914169, 92772.11162],
  [[1, 7], 233.3559, 0, 0.23954284, 96084.91914],
  [[1, 7], 233.3559, 7, 1.33094177, 34595.45328],
  [[1, 7], 233.3559, 10, 0.44528206, 84973.81835],
])("the exact flow in the Laval nozzle (%#)", (setUp, massFlow, x, mach, pressure) => {
  const flow = lavalFlow(...setUp);
  expect(flow.massFlow).toBeCloseTo(massFlow, 4);
  expect(flow.mach(x)).toBeCloseTo(mach, 8);
  expect(flow.pressure(x)).toBeCloseTo(pressure, 4);
});

test("a jump is the steepest fall through a level, and a profile with none has no place", () => {
  const values = Float64Array.of(0.5, 1.1, 0.9, 2.5, 0.5, 1.2);
  expect(fallThrough(paired([0, 1, 2, 3, 4, 5], values), 1)).toBe(3.75);
  expect(fallThrough(paired([0, 1], [0.5, 1.5]), 1)).toBeNaN();
  expect(totalVariation(values)).toBeCloseTo(5.1, 12);
});
