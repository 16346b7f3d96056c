import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { boreFactor, depthBound, roughness, shorelineFactor, speedBound } from "../src/index.js";
import { between, nodes, onElements } from "./elements.js";

test("the shoreline factor is 0 on dry ground, 1 in even water of any depth, and linear between", () => {
  expect(shorelineFactor({ least: 0, greatest: 0 }, 1e-6)).toBe(0);
  expect(shorelineFactor({ least: 0.009, greatest: 1 }, 1e-6)).toBe(0);
  expect(shorelineFactor({ least: 0.055, greatest: 1 }, 1e-6)).toBeCloseTo(0.5, 12);
  expect(shorelineFactor({ least: 1e-4, greatest: 2e-4 }, 1e-6)).toBe(1);
});

describe("bounds on the blend", () => {
  const node = fc.record({
    h: between(0.01, 2),
    hu: between(-1, 1),
    hv: between(-1, 1),
    dh: between(-1, 2),
    du: between(-20, 20),
  });
  const elements = fc.sample(fc.array(node, { minLength: nodes, maxLength: nodes }), 300);
  const blendOf = (at) => ({
    nodes,
    low: (i) => ({ h: at(i).h, hu: at(i).hu, hv: at(i).hv }),
    correction: (i) => ({ h: at(i).dh, hu: at(i).du, hv: 0 }),
  });

  test("every node keeps half its depth, and θ is no smaller than that needs", async () => {
    const thetas = await onElements(elements, (at) => depthBound(blendOf(at), 1));
    elements.forEach((element, n) => {
      const kept = Math.min(...element.map(({ h, dh }) => (h + thetas[n] * dh) / h));
      if (thetas[n] < 1) expect(kept).toBeCloseTo(0.5, 12);
      else expect(kept).toBeGreaterThanOrEqual(0.5 - 1e-12);
    });
    expect(thetas.filter((theta) => theta < 1).length).toBeGreaterThan(30);
  });

  test("no node outruns the fastest by more than a quarter of the celerity", async () => {
    const bound = (at) => speedBound(blendOf(at), depthBound(blendOf(at), 1), { speed: 1, celerity: 2 });
    const thetas = await onElements(elements, bound);
    elements.forEach((element, n) => {
      const fastest = (theta) =>
        Math.max(
          ...element.map(({ h, hu, hv, dh, du }) => Math.hypot(hu + theta * du, hv) / (h + theta * dh)),
        );
      expect(thetas[n]).toBeGreaterThan(0);
      expect(fastest(thetas[n])).toBeLessThanOrEqual((Math.max(1, fastest(0)) + 0.5) * (1 + 1e-12));
    });
  });
});

test("a step in depth is rough, but not a slope, nor a lake or a sheet over a step in the bed", async () => {
  const x = Float64Array.of(-1, -0.5, 0, 0.5, 1);
  const vandermonde = { data: Float64Array.from(Array.from(x, (at) => [1, at]).flat()) };
  const rule = { weights: Float64Array.of(1, 2, 2, 2, 1), vandermonde };
  const element = (water) => Array.from(x, (at) => water(at, Number(at > 0)));
  const shapes = [
    element((at) => ({ h: 2 + at, b: 0 })),
    element((_, step) => ({ h: 2 - step, b: step })),
    element((_, step) => ({ h: 0.01, b: step })),
    element((_, step) => ({ h: 1 + step, b: 0 })),
  ];
  const found = await onElements(shapes, (at) => roughness(rule, at));
  expect(Math.max(...found.slice(0, 3))).toBeLessThan(1e-28);
  // The step's weighted variance is 15/8, of which the best line explains 2²/3; the depth's square sums to 17.
  expect(found[3]).toBeCloseTo((15 / 8 - 4 / 3) / 17, 13);
  expect(Array.from(found, boreFactor)).toEqual([1, 1, 1, 0.5]);
});
