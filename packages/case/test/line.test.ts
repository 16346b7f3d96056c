import { describe, expect, test } from "@jest/globals";
import { BASE, line, load, refusal, refusedAfter, simulate } from "./load.js";

const CHANNEL = line("channel");
const NOZZLE = `${line("nozzle")}initial: { density: 1, pressure: 1 }\n`;
const closeTo = (values, digits = 12) => values.map((value) => expect.closeTo(value, digits));

describe("intervals", () => {
  test.each([
    [["mesh.interval={ vertices: [0, 1, 4] }"], [0, 1, 4]],
    [["mesh.warp.x=x^2"], [0, 1, 4, 9, 16]],
  ])("%j", async (set, vertices) => {
    const { problem, extent } = await load(CHANNEL, { set });
    expect([[...problem.mesh.vertices], extent.x]).toEqual([vertices, [0, vertices.at(-1)]]);
  });

  test.each([
    ["mesh.interval.vertices=[0, 1]", /both vertices and x/],
    ["mesh.interval={ x: [0, 1] }", /cells: this key is missing/],
    ["mesh.interval={ vertices: [0, 2, 1] }", /vertex 2 .*not beyond.*\nList/],
    ["mesh.warp.x=(x - 2)^2", /element 0, from x = 0 to 1, to run from 4 to 1/],
    ["mesh.warp.x=log(x)", /element 0.*-Infinity/],
    ["mesh.interval.cells=1e10", /elements is too big.*\n.*such as \d+,/],
  ])("%s is refused", async (assignment, message) => {
    expect((await refusal(CHANNEL, { set: [assignment] })).message).toMatch(message);
  });
});

describe("a channel", () => {
  test("starts with its discharge over its width, and takes gauges as numbers or lists", async () => {
    const gauges = "output: { gauges: { every: 1, points: { a: 1.5, b: [2] } } }";
    const { state, problem } = await simulate(
      `${CHANNEL}width: 1 + x\ninitial: { depth: 2, discharge: 6 }\n${gauges}`,
    );
    expect([...state.u]).toEqual(closeTo([...state.x].map((x) => 3 / (1 + x))));
    expect(problem.gauges.points).toEqual([
      { name: "a", x: 1.5 },
      { name: "b", x: 2 },
    ]);
  });

  test("gains what its ends, side inflows and rain bring", async () => {
    const inflows = "sideInflows: { a: { x: 1.5, discharge: 0.1 }, b: { x: [2, 4], discharge: 0.4 * t } }";
    const text = `${CHANNEL}width: 2\ninitial: { depth: 1 }\nrain: 3600\nboundaries: { left: { discharge: 0.5 } }\n${inflows}`;
    const { volume } = (await simulate(text, { run: true })).summary;
    expect([volume.boundary, volume.sources]).toEqual(closeTo([0.5, 0.1 + 0.2 + 0.008], 9));
  });

  test("is slowed more by friction on its perimeter", async () => {
    const text = `${CHANNEL}initial: { depth: 1, u: 1 }\nboundaries: { default: periodic }\nfriction: { manning: 0.05 }`;
    for (const [on, radius] of [
      ["bed", 1],
      ["perimeter", 1 / 3],
    ]) {
      const { state } = await simulate(text, { run: true, set: [`friction.on=${on}`, "time.step=0.002"] });
      expect(state.u[0]).toBeCloseTo(1 / (1 + (9.81 * 0.05 ** 2) / radius ** (4 / 3)), 3);
    }
  });

  test.each([
    ["bed: x + y", 4, "bed", /"y" is not known/],
    ["width: 2 - x", 4, "width", /0 at x = 2/],
    ["initial: { u: 1, discharge: 1 }", 4, "initial.discharge", /both u and discharge/],
    ["initial: { v: 1 }", 4, "initial.v", /key of equations: shallow-water, but .* channel/],
    ["area: 1", 4, "area", /key of equations: nozzle/],
    ["bed: { file: a.csv, nodata: 0 }", 4, "bed.nodata", /key of equations: shallow-water/],
    ["boundaries: { left: { pressure: 1 } }", 4, "boundaries.left.pressure", /key of equations: nozzle/],
    ["boundaries: { left: { depth: 1 } }", 4, "boundaries.left", /keys { depth }.*\n.*discharge, depth/],
    ["boundaries: { left: periodic }", 4, "boundaries.left", /opposite side, right/],
    ["boundaries: { top: wall }", 4, "boundaries.top", /no boundary named/],
    ["friction: { manning: 1, on: banks }", 4, "friction.on", /bed, perimeter/],
    [
      "sideInflows:\n  9: { x: 1, discharge: 1 }\n  0: { x: [3, 5], discharge: 1 }",
      6,
      "sideInflows.0.x",
      /3 to 5/,
    ],
    ["sideInflows:\n  brook: { x: 1, discharge: log(t) }", 5, "sideInflows.brook.discharge", /Infinity/],
    ["sideInflows:\n  brook: { x: [1, 2, 3], discharge: 1 }", 5, "sideInflows.brook.x", /a reach/],
    ["output: { gauges: { every: 1, points: { a: [1, 1] } } }", 4, "output.gauges.points.a", /no y/],
    ["output: { gauges: { every: 1, points: { a: 5 } } }", 4, "output.gauges.points.a", /x = 5 is outside/],
    ["scheme: { method: modal }", 4, "scheme.method", /for triangles/],
    ["scheme: { degree: 9 }", 4, "scheme.degree", /1 to 8\./],
  ])("refuses %j", refusedAfter(CHANNEL));
});

describe("a nozzle", () => {
  test("carries a wave of density round a periodic duct, as its exact solution says", async () => {
    const set = [
      "define.wave=1 + 0.1 * sin(pi * (x - t) / 2)",
      "initial={ density: 1 + 0.1 * sin(pi * x / 2), u: 1, pressure: 1 }",
      "exact={ density: wave, u: 1, pressure: 1 }",
      "boundaries.default=periodic",
      "scheme.degree=4",
      "gamma=1.67",
    ];
    const { error, problem } = await simulate(NOZZLE, { run: true, set });
    expect(error.l2).toBeLessThan(1e-4);
    expect(problem.equations.gamma).toBe(1.67);
  });

  test("has inflows and outflows", async () => {
    const ends = "boundaries: { left: { density: 1, pressure: 1, speed: 2 }, right: { pressure: 1 } }";
    const { sides, summary } = await simulate(NOZZLE + ends, { run: true, set: ["initial.u=2"] });
    expect(sides.map(({ kind }) => kind)).toEqual(["inflow", "outflow"]);
    expect(summary.maxSpeed).toBeCloseTo(2, 12);
  });

  test.each([
    ["gamma: 1", 5, "gamma", /above 1/],
    ["area: x", 5, "area", /0 at x = 0/],
    ["bed: 0", 5, "bed", /key of equations: shallow-water or channel, but .* nozzle/],
    ["exact: { depth: 1 }", 5, "exact.depth", /key of equations/],
    ["exact: { density: 1, pressure: log(x - 9) }", 5, "exact.pressure", /NaN at x = /],
    ["boundaries: { left: { density: 1 } }", 5, "boundaries.left", /density, pressure/],
    ["boundaries: { default: { pressure: -1 } }", 5, "boundaries.default.pressure", /-1/],
    ["scheme: { surfaceFlux: wet-dry }", 5, "scheme.surfaceFlux", /no flux "wet-dry".*\n.*rusanov/],
  ])("refuses %j", refusedAfter(NOZZLE));

  test("needs its initial state", async () => {
    expect(await refusal(line("nozzle"))).toMatchObject({ key: "initial", problem: "this key is missing" });
  });
});

test.each([
  ["width: 3", 3, "width", /key of equations: channel, but .* shallow-water/],
  ["equations: chanel", 3, "equations", /mean "channel"/],
  ["equations: channel", 1, "mesh.rectangle", /key of equations: shallow-water/],
])("a rectangle refuses %j", refusedAfter(BASE));

describe("surveyed tables", () => {
  const files = {
    "step.csv": "x,z,w\n0,4,1\n2,3,1\n2,1,1\n4,0,3\n",
    "thirds.csv": "0,5\n0.3,5\n0.3,2\n0.9,2\n",
    "pinched.csv": "0,1\n0.1,1\n0.11,0\n0.12,1\n4,1\n",
    "unsorted.csv": "0,1\n3,1\n2,1\n4,1\n",
  };
  const degree = "scheme: { degree: 1 }\n";

  test("give each side of a jump on a face its own value", async () => {
    const { state, warnings } = await simulate(`${CHANNEL}${degree}bed: { file: step.csv }`, { files });
    expect([...state.bed]).toEqual(closeTo([4, 3.5, 3.5, 3, 1, 0.5, 0.5, 0], 5));
    expect(warnings).toEqual([]);
  });

  test("also where the face and the station differ by round-off", async () => {
    const set = ["mesh.interval={ vertices: [0, 0.30000000000000004, 0.9000000000000001] }"];
    const { state, warnings } = await simulate(`${CHANNEL}${degree}bed: { file: thirds.csv }`, {
      files,
      set,
    });
    expect([[...state.bed], warnings]).toEqual([[5, 5, 2, 2], []]);
  });

  test("are shifted, scaled and offset", async () => {
    const text = `${CHANNEL}width: { file: step.csv, column: w, shift: 10, scale: 2, offset: 1 }`;
    const { problem } = await load(text, { files, set: ["mesh.interval.x=[10, 14]"] });
    expect(problem.width(13)).toBe(5);
  });

  test("warn of a jump inside an element, but only in the column that jumps", async () => {
    const text = `${CHANNEL}bed: { file: step.csv }\nwidth: { file: step.csv, column: 3 }`;
    const { warnings } = await load(text, { files, set: ["mesh.interval.cells=3"] });
    expect(warnings).toEqual([
      expect.stringMatching(/bed: step.csv, line 4: .*station 2 m is inside.*vertices/),
    ]);
  });

  test.each([
    ["width: { file: pinched.csv }", 4, "width", /pinched.csv, line 3: the width is 0 at station 0.11 m/],
    [
      "initial: { depth: { file: step.csv, offset: -1 } }",
      4,
      "initial.depth",
      /line 5: .*-1 at station 4 m, after/,
    ],
    ["bed: { file: unsorted.csv }", 4, "bed.file", /unsorted.csv, line 3: the station 2 m is out of order/],
    ["bed: { file: thirds.csv }", 4, "bed", /thirds.csv, line 4: the table ends at station 0.9 m.*x 0 to 4/],
    [
      "bed: { file: step.csv, shift: [1] }",
      4,
      "bed",
      /line 2: the table starts at station 0 m \(x = 1 after/,
    ],
    ["bed: { file: step.csv, column: bed }", 4, "bed.file", /no column named "bed"/],
  ])("refuse %j", refusedAfter(CHANNEL, { files }));

  test.each(["area", "initial.density", "initial.pressure"])(
    "must keep %s positive between nodes",
    async (key) => {
      const error = await refusal(NOZZLE, { files, set: [`${key}={ file: pinched.csv }`] });
      expect(error).toMatchObject({ key, problem: expect.stringMatching(/line 3: .* 0 at station 0.11 m/) });
    },
  );
});
