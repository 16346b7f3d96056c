import { describe, expect, test } from "@jest/globals";
import { cpuRuntime } from "@shoal/cpu";
import { FLOOD_CASE, randomFlood } from "../src/experiments/floods/flood.js";
import { measure } from "../src/experiments/floods/measures.js";
import { verify } from "../src/index.js";
import { Lab } from "../src/lab.js";
import { fileShelf } from "../src/node/index.js";

const precisions = { f64: cpuRuntime(), f32: cpuRuntime({ precision: "f32" }) };
const options = { runtime: precisions.f64, precisions, shelf: fileShelf() };

function measured(seed, changes = {}) {
  const flood = randomFlood(seed);
  const use = async (run, simulation) => ({ ...run, ...(await measure(flood, run, simulation)) });
  return new Lab(options).in(flood.precision).runAnd(FLOOD_CASE, { ...flood.variant, ...changes }, use, 5000);
}

test("a thousand floods have every kind of each trait many times", () => {
  const counts = new Map();
  for (let seed = 1; seed <= 1000; seed++) {
    for (const entry of Object.entries(randomFlood(seed).traits))
      counts.set(`${entry}`, (counts.get(`${entry}`) ?? 0) + 1);
  }
  expect(counts.size).toBe(9 + 7 + 4 + 4 + 2 + 2 + 2 + 5);
  expect(Math.min(...counts.values())).toBeGreaterThan(80);
});

test("one seed runs alone, and names its case", async () => {
  const [{ verdict, notes }] = (await verify(["floods:4"], options)).experiments;
  expect(verdict).toBe("pass");
  expect(notes).toEqual([
    expect.stringMatching(/^As a case: shoal run \S+flood.yaml --set 'title="Flood 4"'/),
  ]);
});

test("the measures catch a limiter that does not bound the speed of thin water", async () => {
  const { speed, filmSpeed, rejected } = await measured(7, { scheme: { degree: 1, limiter: "node" } });
  expect(speed).toBeGreaterThan(1);
  expect(filmSpeed).toBeGreaterThan(2);
  expect(rejected).toBeGreaterThan(0.1);
});

test("the measures catch steps that are far shorter than any wave needs", async () => {
  expect(
    (await measured(7, { "time.cfl": 0.05, "time.end": 0.01 * randomFlood(7).variant.time.end })).step,
  ).toBeLessThan(0.25);
});

test("only a flood that soaks away is judged by its gross error", async () => {
  const [soaked, left] = [await measured(660), await measured(660, { "time.end": 5 })];
  expect([soaked.hasSoakedAway, left.hasSoakedAway]).toEqual([true, false]);
  expect(soaked.volumeError).toBeLessThan(1e-12);
  expect(left.volumeError).toBe(Math.abs(left.summary.volume.error));
});

describe("what the floods have found", () => {
  test("a supercritical inflow that starts gently does not shoot water over its dry banks", async () => {
    const { stopped, filmSpeed } = await measured(108);
    expect(stopped).toBeUndefined();
    expect(filmSpeed).toBeLessThan(1);
  });

  test("the first step of rain on steep ground does not drive it faster than it can fall", async () => {
    expect((await measured(741, { "time.end": 100 })).filmSpeed).toBeLessThan(1);
  });

  test("thin water on a steep bed does not have step after step redone", async () => {
    expect((await measured(364)).rejected).toBeLessThan(0.01);
  });

  test("an element that outran its local step is held back, in a resumed run too", async () => {
    const { variant } = randomFlood(323);
    const lab = new Lab(options);
    const saves = [];
    const whole = await lab.open(FLOOD_CASE, variant, async (simulation) => {
      await simulation.run({ onProgress: async () => saves.push(await simulation.save()) });
      const { steps, rejectedSteps } = await simulation.summary();
      expect(rejectedSteps / steps).toBeLessThan(0.07);
      return simulation.state();
    });
    const resumed = await lab.open(FLOOD_CASE, variant, async (simulation) => {
      await simulation.restore(saves[Math.floor(0.7 * saves.length)]);
      await simulation.run();
      return simulation.state();
    });
    expect(resumed).toEqual(whole);
  });

  test("local steps recover at once when rain on dry ground has had them redone", async () => {
    expect((await measured(57)).step).toBeGreaterThan(1);
  });
});
