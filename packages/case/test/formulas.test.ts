import { describe, expect, test } from "@jest/globals";
import { BASE, line, load, refusedAfter, simulate } from "./load.js";

describe("definitions", () => {
  const text = `${BASE}define:\n  k: 2\n  e3: k * x\n  wave: e3 - t\n  ramp: k * t\nbed: e3 + y + 1e3\nrain: 3.6e6 * ramp\nexact: { depth: wave }`;

  test("build on each other, and serve fields, series and exact solutions", async () => {
    const { problem, exact } = await load(text);
    expect([problem.bed(3, 1), problem.rain(4), exact.depth(3, 0, 5)]).toEqual([
      1007,
      expect.closeTo(8, 12),
      1,
    ]);
  });

  test("can be changed from the command line", async () => {
    expect((await load(text, { set: ["define.k=g"] })).problem.bed(1, 0)).toBe(1009.81);
  });

  test("are evaluated once each, however often they are used", async () => {
    const doublings = Array.from({ length: 60 }, (_, n) => `  d${n + 1}: (d${n} + d${n}) / 2\n`).join("");
    const { state } = await simulate(
      `${BASE}define:\n  d0: 1 + 0 * x\n${doublings}initial: { depth: d60 }\nsource: { h: d60 }`,
      { run: true },
    );
    expect(state.depth[0]).toBeCloseTo(2, 9);
  });

  test.each([
    ["define:\n  late: t\n  later: 2 * late\nbed: later", 6, "bed", /"later" depends on t, but .* only x, y/],
    ["define:\n  drag: u * h\ninitial: { u: drag }", 5, "initial.u", /"drag" depends on u/],
    ["define:\n  one: two\n  two: 2", 4, "define.one", /define "two" earlier/],
    ["define:\n  unused: 1 +", 4, "define.unused", /character 4/],
    ["define:\n  slope: 0.1\nbed: slop * x", 5, "bed", /mean "slope"/],
    ["define:\n  huge: 1 / 0", 4, "define.huge", /Infinity/],
    ["define:\n  my-name: 1", 4, "define.my-name", /cannot be a name/],
    ["define:\n  list: [1]", 4, "define.list", /number or a formula/],
    ...["x", "t", "h", "pi", "g", "sin", "max"].map((name) => [
      `define: { ${name}: 1 }`,
      3,
      `define.${name}`,
      /built-in/,
    ]),
  ])("refuse %j", refusedAfter(BASE));
});

describe("sources", () => {
  const PERIODIC = "boundaries: { default: periodic }\n";

  test.each([
    [
      "shallow water",
      `${BASE}initial: { depth: 2, v: 1 }\nsource: { hv: -h * v + 0 * y }`,
      "v",
      Math.exp(-1),
    ],
    ["a channel", `${line("channel")}width: 3\ninitial: { depth: 1 }\nsource: { h: a * t }`, "depth", 2.5],
    [
      "a nozzle",
      `${line("nozzle")}initial: { density: 1, pressure: 1 }\nsource: { E: p / 0.4 }`,
      "pressure",
      Math.E,
    ],
  ])("of %s know the time and the state", async (_name, text, column, expected) => {
    const { state } = await simulate(PERIODIC + text, { run: true });
    expect(state[column][5]).toBeCloseTo(expected, 3);
  });

  test.each([
    [
      "initial: { depth: 1 }\nsource:\n  h: 0\n  hu: sqrt(x - 1)",
      6,
      "source.hu",
      /NaN at \(0, 0\) at the start/,
    ],
    ["source: { h: 1 / h }", 3, "source.h", /Infinity/],
    ["source: { rho: 1 }", 3, "source.rho", /key of equations: nozzle/],
    ["source: { h: a }", 3, "source.h", /"a" is not known/],
  ])("refuse %j", refusedAfter(BASE));
});
