import { expect, test } from "@jest/globals";
import { math } from "@shoal/kernel";
import fc from "fast-check";
import { convexCorrection } from "../src/index.js";
import { between, nodes, onElements } from "./elements.js";

const graph = { first: Int32Array.of(0, 0, 0, 1, 2, 3), second: Int32Array.of(1, 2, 4, 2, 3, 4) };
const elements = fc.sample(
  fc.array(fc.record({ spare: between(0, 1), head: between(0, 1) }), { minLength: nodes, maxLength: nodes }),
  200,
);

/** What each node gains when water would flow up the differences in `head`. */
async function gains(scope, dt) {
  const correction = (at) => {
    const antidiffusion = (i, j) => [
      { h: math`${at(i).head} - ${at(j).head}` },
      { h: math`${at(j).head} - ${at(i).head}` },
    ];
    return convexCorrection({ nodes, graph, dt, spare: (i) => at(i).spare, antidiffusion }, scope);
  };
  const byNode = [];
  for (let node = 0; node < nodes; node++)
    byNode.push(await onElements(elements, (at) => correction(at)(node).h));
  return elements.map((_, n) => byNode.map((values) => values[n]));
}

test.each(["element", "node"])(
  "limiting by %s conserves volume, and takes no more than a node can spare",
  async (scope) => {
    const [limited, free] = [await gains(scope, 2), await gains(scope, 1e-9)];
    const overdrawn = (found) =>
      elements.filter((element, n) => element.some(({ spare }, i) => spare + 2 * found[n][i] < -1e-14));
    expect(overdrawn(free).length).toBeGreaterThan(100);
    expect(overdrawn(limited)).toEqual([]);
    for (const gain of limited) expect(gain.reduce((sum, value) => sum + value)).toBeCloseTo(0, 14);
  },
);

test("limiting by element scales the whole correction", async () => {
  const [limited, free] = [await gains("element", 2), await gains("element", 1e-9)];
  for (const [n, gain] of limited.entries()) {
    for (const i of [1, 2, 3, 4]) expect(gain[i] * free[n][0]).toBeCloseTo(gain[0] * free[n][i], 12);
  }
});
