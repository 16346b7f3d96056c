import { describe, expect, test } from "@jest/globals";
import { cpuRuntime } from "@shoal/cpu/node";
import { compileFormula } from "@shoal/kernel";
import fc from "fast-check";
import { loadCase } from "../src/index.js";
import { separate } from "../src/values/separation.js";
import { BASE, line, load, refusedAfter, simulate } from "./load.js";

const LINEAR = `${BASE}scheme: { degree: 1 }\n`;
const run = (text, options = {}) => simulate(text, { run: true, ...options });
const evaluated = (given, ...at) => (typeof given === "function" ? given(...at) : given);
const sumOf = (terms, time, x = 0, y = 0) =>
  terms.reduce((sum, { series, pattern }) => sum + evaluated(series, time) * evaluated(pattern, x, y, 0), 0);

describe("water that enters", () => {
  test.each(["discharge: 0.1 * t", "discharge: 0.05, depth: 0.005"])(
    "by { %s } onto a dry bed arrives whole, and moving",
    async (keys) => {
      const { summary, state } = await run(`${LINEAR}boundaries: { left: { ${keys} } }`);
      expect(summary.volume.final).toBeCloseTo(0.05, 12);
      expect(Math.max(...state.u)).toBeGreaterThan(0.3);
    },
  );

  test("over an area is shared by the area in each element", async () => {
    const { problem } = await load(
      `${BASE}inflows: { a: { inside: [[0, 0], [1.5, 0], [1.5, 1], [0, 1]], discharge: 1 } }`,
    );
    const shares = Array.from({ length: 16 }, (_, element) => problem.inflows[0].over(0, 0, element));
    expect([shares[0], shares[1], shares[2] + shares[3], Math.max(...shares.slice(4))]).toEqual([1, 1, 1, 0]);
  });

  test("at a point, over a disc and over a speck is booked", async () => {
    const places = [
      "at: [1, 1]",
      "inside: { centre: [0, 0], radius: 1.5 }",
      "inside: { centre: [3, 1], radius: 0.001 }",
    ];
    const { summary, inflowNames } = await run(
      `${LINEAR}inflows:\n${places.map((place, n) => `  ${9 - n}: { ${place}, discharge: 0.01 }\n`).join("")}`,
    );
    expect([summary.volume.sources, summary.volume.final, inflowNames]).toEqual([
      expect.closeTo(0.03, 14),
      expect.closeTo(0.03, 14),
      ["9", "8", "7"],
    ]);
  });

  test.each([
    ["3600 * t * x", 8e-3],
    ['"(x < 1 ? 3600 : 0) * 2 + t * 3600"', 8e-3],
    ["{ series: 3600, pattern: { inside: [[0, 0], [4, 0], [4, 1], [0, 1]], value: 2 } }", 8e-3],
    ["[{ series: 1800, pattern: 1 }, { series: 3600 * t, pattern: y }]", 8e-3],
  ])("as rain of %s on dry ground is all there", async (rain, volume) => {
    const { summary } = await run(`${LINEAR}rain: ${rain}`);
    expect(summary.volume.final / volume).toBeCloseTo(1, 10);
    expect(Math.abs(summary.volume.error)).toBeLessThan(1e-12);
  });
});

test("infiltration takes no more than is there, books it, and leaves the velocity", async () => {
  const text = `${LINEAR}boundaries: { default: periodic }\ninitial: { depth: 0.1, u: 1 }\n`;
  // Heun's mean keeps half of the last film in each step, so taking it all needs a dozen steps or more.
  const [slow, fast] = [
    await run(`${text}infiltration: 36000`),
    await run(`${text}infiltration: 3600000`, { set: ["time.end=2"] }),
  ];
  expect([slow.summary.volume.infiltration, slow.state.u[0]]).toEqual([
    expect.closeTo(0.08, 12),
    expect.closeTo(1, 12),
  ]);
  expect(fast.summary.volume.infiltration).toBeCloseTo(0.8, 3);
  expect(fast.summary.minDepth).toBeGreaterThanOrEqual(0);
});

test.each(["manning: 0.1", "chezy: 10", "drag: 0.0981"])(
  "a channel with { %s } leaves at its normal depth",
  async (law) => {
    const text = `${line("channel")}bed: -0.01 * x\nfriction: { ${law} }\ninitial: { depth: 1, u: 1 }\nboundaries: { left: { discharge: 1 }, right: { slope: 0.01 } }`;
    const { state } = await run(text, { set: ["time.end=20"] });
    expect(Math.max(...state.depth.map((depth) => Math.abs(depth - 1)))).toBeLessThan(2e-3);
  },
);

test("a tide is its mean and its ramped constituents", async () => {
  const tide =
    "{ tide: { m2: { amplitude: 1 + y, phase: 90 }, own: { amplitude: 0.5, period: 400 } }, mean: 3, ramp: 200 }";
  const { wave } = (await load(`${BASE}boundaries: { left: { wave: ${tide} } }`)).problem.boundaries.left;
  const waves = (time) =>
    2 * Math.sin((2 * Math.PI * time) / (12.4206012 * 3600)) + 0.5 * Math.cos((2 * Math.PI * time) / 400);
  expect([0, 100, 9000].map((time) => sumOf(wave, time, 0, 1))).toEqual(
    [3, 3 + waves(100) / 2, 3 + waves(9000)].map((level) => expect.closeTo(level, 7)),
  );
});

describe("wind", () => {
  const text = `${LINEAR}boundaries: { default: periodic }\ninitial: { depth: 2 }\nwind: `;

  test.each([
    ["{ stress: { y: 2 }, waterDensity: 1025 }", 0, 2 / 1025],
    ["{ speed: 20, from: 270, drag: garratt }", 1.225e-3 * 2.09e-3 * 400, 0],
    ["{ speed: 20, from: 0, drag: 0.001 }", 0, -1.225e-3 * 1e-3 * 400],
  ])("%s accelerates still water", async (wind, x, y) => {
    const { state } = await run(text + wind);
    expect([2 * state.u[0], 2 * state.v[0]]).toEqual([expect.closeTo(x, 12), expect.closeTo(y, 12)]);
  });

  test("turns through north between 350° and 10°", async () => {
    const { problem } = await load(`${text}{ speed: 10, from: { file: a }, drag: wu }`, {
      files: { a: "0 350\n1 10\n" },
    });
    expect([problem.windStress.x(0.5), problem.windStress.y(0.5)]).toEqual([
      expect.closeTo(0, 15),
      expect.closeTo(-1.225e-3 * 1.45e-3 * 100, 15),
    ]);
  });
});

test("Coriolis turns a flow to the left in the south", async () => {
  const { state } = await run(
    `${LINEAR}boundaries: { default: periodic }\ninitial: { depth: 1, u: 1 }\ncoriolis: { latitude: -30 }`,
  );
  expect(state.v[0]).toBeCloseTo(7.292115e-5, 11);
});

test("a case moved across the map and raised 3000 m gives the same flow, in single precision too", async () => {
  const depths = async (east, north, up, precision) => {
    const ring = (x0, x1) =>
      JSON.stringify(
        [
          [x0, 0],
          [x1, 0],
          [x1, 2],
          [x0, 2],
        ].map(([x, y]) => [x + east, y + north]),
      );
    const text = `mesh: { rectangle: { x: [${east}, ${east + 4}], y: [${north}, ${north + 2}], cells: [8, 4] } }
time: { end: 0.5 }\nscheme: { degree: 1 }
bed: [{ inside: ${ring(3, 3.5)}, add: 0.1 }, ${up} + (x - ${east}) / 50]
initial: { level: { inside: ${ring(0, 2)}, value: ${up + 0.5} } }
inflows: { a: { at: [${east + 3.8}, ${north + 1.1}], discharge: 0.01 } }`;
    const loaded = await loadCase("case.yaml", Buffer.from(text), {
      runtime: cpuRuntime({ threads: 1, precision }),
      readFile: () => new Uint8Array(),
    });
    const simulation = await loaded.createSimulation();
    await simulation.run();
    return (await simulation.state().finally(() => simulation.dispose())).depth;
  };
  const [home, away] = [await depths(0, 0, 0, "f64"), await depths(5e5, 5e6, 3000, "f32")];
  expect(Math.max(...home.map((depth, n) => Math.abs(depth - away[n])))).toBeLessThan(1e-4);
});

describe("series", () => {
  const files = {
    early: "date;q\n08/06/2007 12:00;0\n08/06/2007 14:00;2\n",
    late: "when,stage,q\n2007-06-08 11:00,9,1\n2007-06-08 13:00,9,3\n",
    hours: "0 1\n2 3\n",
  };
  const level = (keys) => `boundaries: { left: { level: { ${keys} } } }\n`;

  test("with dates share the clock of the first, or of time.date", async () => {
    const text = `${BASE}${level("file: early, dateOrder: day-first")}rain: { file: late, column: q }`;
    const [first, dated] = [
      await load(text, { files }),
      await load(text, { files, set: ["time.date=2007-06-08 12:30"] }),
    ];
    expect([first.date, [...first.problem.rain.times]]).toEqual(["2007-06-08T12:00:00", [-3600, 3600]]);
    expect([[...dated.problem.boundaries.left.level.times], dated.notes]).toEqual([[-1800, 5400], []]);
  });

  test("may count hours", async () => {
    const { problem } = await load(BASE + level("file: hours, timeUnit: h"), { files });
    expect([...problem.boundaries.left.level.times]).toEqual([0, 7200]);
  });

  test.each([
    [level("file: early"), 3, "boundaries.left.level.file", /dateOrder/],
    [
      `${level("file: early, dateOrder: month-first")}rain: { file: late }`,
      4,
      "rain",
      /late: it ends at -\d+ s.*counted from 2007-08-06/,
    ],
    ["rain: sin(x - t) + 1", 3, "rain", /does not separate/],
    ["rain: t * (x - 1)", 3, "rain", /-1 at \(0, 0\)/],
    ["inflows: { a: { at: [5, 1], discharge: 1 } }", 3, "inflows.a.at", /outside the mesh.*x 0 to 4/],
    [
      "inflows: { a: { inside: { centre: [9, 1], radius: 1 }, discharge: 1 } }",
      3,
      "inflows.a.inside",
      /miss the mesh/,
    ],
    ["inflows: { a: { discharge: 1 } }", 3, "inflows.a", /no place/],
    ["inflows: { a: { at: [1, 1], discharge: log(t) } }", 3, "inflows.a.discharge", /Infinity/],
    ["boundaries: { right: { slope: 0.01 } }", 3, "boundaries.right", /without friction/],
    [
      "boundaries: { left: { level: { tide: { M3: { amplitude: 1 } } } } }",
      3,
      "boundaries.left.level.tide.M3",
      /period/,
    ],
    [
      "boundaries: { left: { level: { tide: { M2: { amplitud: 1 } } } } }",
      3,
      "boundaries.left.level.tide.M2.amplitud",
      /"amplitude"/,
    ],
    ["boundaries: { left: { level: { tide: stored } } }", 3, "boundaries.left.level.tide", /mesh.settings/],
    ["friction: { manning: 0.03, chezy: 50 }", 3, "friction.chezy", /both/],
    ["friction: { chezy: 0 }", 3, "friction.chezy", /above 0/],
    ["infiltration: -2", 3, "infiltration", /-2 mm\/h/],
    ["wind: { speed: 10, from: 0 }", 3, "wind.drag", /missing.*\n.*garratt/],
    ["wind: { stress: { x: 1 }, speed: 1 }", 3, "wind.speed", /both/],
    ["coriolis: true", 3, "coriolis", /no coordinate system/],
  ])("and forcing are refused as %j", refusedAfter(BASE, { files }));
});

test("a formula that separates is the sum of its products", () => {
  const factor = fc.constantFrom(
    "x",
    "t",
    "-x^2",
    "2^-t",
    "1e-3",
    "2.E+1",
    "(x - 7)",
    "max(t, 1 - t)",
    "(t < 1 ? 2 : 3)",
    "-t",
    "(x + t)",
  );
  const joined = fc.array(fc.tuple(fc.constantFrom("+", "-", "*", "/", " < "), factor), { maxLength: 5 });
  const evaluate = (text) => compileFormula(text, { variables: ["x", "t"] })(1.3, 0.7);
  const dependence = (part) =>
    ["neither", "space", "time", "both"][Number(/\bx\b/.test(part)) + 2 * Number(/\bt\b/.test(part))];
  fc.assert(
    fc.property(factor, joined, (first, rest) => {
      const text = first + rest.flat().join("");
      fc.pre(rest.filter(([operator]) => operator === " < ").length < 2);
      const terms = separate(text, dependence);
      if (!terms) return /x \+ t| < /.test(text.replaceAll("t < 1 ?", ""));
      const total = terms.reduce((sum, { inTime, inSpace }) => sum + evaluate(inTime) * evaluate(inSpace), 0);
      return Math.abs(total - evaluate(text)) <= 1e-9 * (1 + Math.abs(total));
    }),
    { seed: 6, numRuns: 300 },
  );
});
