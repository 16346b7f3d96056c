import { expect, test } from "@jest/globals";
import { cpuRuntime } from "@shoal/cpu/node";
import { createSimulation } from "../src/index.js";
import { channel, simulate, walls } from "./cases.js";

const damBreak = (depth, end = 1) => ({
  mesh: channel([-5, 5], 20),
  initial: { depth: (x) => (x < 0 ? depth : 0) },
  boundaries: { default: "wall" },
  time: { end },
});

test("simulations that run at once on one runtime give the bits of each alone", async () => {
  const runtime = cpuRuntime({ threads: 2 });
  const depths = [1, 2];
  const simulations = await Promise.all(depths.map((depth) => createSimulation(damBreak(depth), runtime)));
  const turns = [];
  await Promise.all(
    simulations.map((each, n) =>
      each.run({ observers: [{ every: 0.1, observe: () => void turns.push(n) }] }),
    ),
  );
  expect(turns).not.toEqual(turns.toSorted());
  for (const [n, simulation] of simulations.entries()) {
    const alone = await simulate({ ...damBreak(depths[n]), boundaries: walls });
    expect(await simulation.state()).toEqual(alone.state);
    await simulation[Symbol.asyncDispose]();
  }
});

test.each([
  ["from outside", (simulation) => [simulation.run(), simulation.dispose()]],
  ["from its own callback", (simulation) => [simulation.run({ onProgress: () => simulation.dispose() })]],
])("disposing of a simulation %s ends its run", async (_, start) => {
  const simulation = await createSimulation(damBreak(1, 1e5), cpuRuntime({ threads: 2 }));
  const flowAt = await simulation.snapshot();
  const [run, disposal] = start(simulation);
  await expect(run).rejects.toThrow("disposed of");
  await disposal;
  for (const method of ["run", "state", "summary", "snapshot", "save"])
    await expect(simulation[method]()).rejects.toThrow("disposed of");
  expect(flowAt(-2, 0.1).depth).toBeCloseTo(1, 12);
  await expect(simulation.dispose()).resolves.toBeUndefined();
});

test("a misspelt option of a run, or a runtime that was not awaited, is refused", async () => {
  const simulation = await createSimulation(damBreak(1), cpuRuntime({ threads: 1 }));
  await expect(simulation.run({ progress() {} })).rejects.toThrow("onProgress");
  await expect(createSimulation(damBreak(1), Promise.resolve(cpuRuntime()))).rejects.toThrow("await");
});
