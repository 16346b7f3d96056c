// These need no adapter. They fail when the solver gains something that features.ts does not try.
import { expect, test } from "@jest/globals";
import { cpuRuntime } from "@shoal/cpu";
import { createSimulation } from "@shoal/dg";
import * as dg from "@shoal/dg/internal";
import { features, observed } from "./features.js";
import { flows } from "./problems.js";

const problems = [observed, ...features.map(({ problem }) => problem)];

/** They change no kernel. */
const hostOnly = ["startFrom", "time.steady"];
/** The GPU has no such choice. */
const cpuOnly = ["time.localSteps"];

/** The parts of a problem that hold options of their own. */
const groups = ["scheme", "scheme.lowOrder", "time", "friction", "windStress", "maps"];
const pathOf = (group, key) => (group ? `${group}.${key}` : key);

function optionsIn(part, group = "") {
  return Object.entries(part).flatMap(([key, value]) => {
    const path = pathOf(group, key);
    if (value === undefined) return [];
    return [{ path, value }, ...(groups.includes(path) ? optionsIn(value, path) : [])];
  });
}

/** The same part, which notes the path of every option that is asked of it, set or not. */
function watched(part, asked, group = "") {
  return new Proxy(part, {
    get(target, key: string) {
      const path = pathOf(group, key);
      asked.add(path);
      return groups.includes(path) && target[key] ? watched(target[key], asked, path) : target[key];
    },
  });
}

const options = problems.flatMap((problem) => optionsIn(problem));

test("every option that the solver reads is set in a parity test", async () => {
  const asked = new Set();
  for (const problem of [{ ...observed, windStress: {} }, flows.channel, flows.nozzle]) {
    const whole = { ...problem, scheme: { lowOrder: {} } };
    const simulation = await createSimulation(watched(whole, asked), cpuRuntime());
    await simulation.run();
    await simulation.dispose();
  }
  expect([...asked]).toEqual(expect.arrayContaining(["coriolis", "scheme.lowOrder.flux", "time.cfl"]));
  const known = new Set([...options.map(({ path }) => path), ...hostOnly, ...cpuOnly]);
  expect([...asked].filter((path) => !known.has(path))).toEqual([]);
});

test("every choice in a list that the solver exports is taken in a parity test", () => {
  const taken = new Set(options.flatMap(({ path, value }) => [...path.split("."), value]));
  const choices = Object.values(dg).filter(Array.isArray).flat();
  expect(choices).toEqual(expect.arrayContaining(["modal", "shoreline", "chezy"]));
  expect(choices.filter((choice) => !taken.has(choice))).toEqual([]);
});
