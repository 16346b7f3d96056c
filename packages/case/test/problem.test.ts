import { describe, expect, test } from "@jest/globals";
import { BASE, grid, load, refusal } from "./load.js";

const plane = (x, y) => x + 10 * y;
const holeAt = (holeX, holeY) => (x, y) => (Math.hypot(x - holeX, y - holeY) < 1e-9 ? NaN : 1);
const withBed = (raster, keys = "") => [
  `${BASE}bed: { file: a.asc, ${keys} }`,
  { files: { "a.asc": raster } },
];

describe("fields", () => {
  test("formulas know the case's gravity", async () => {
    const { problem } = await load(`${BASE}gravity: 2\nbed: -x^2 + g * y`);
    expect(problem.bed(3, 1)).toBe(-7);
  });

  test("a raster is shifted, scaled and then offset", async () => {
    const { problem } = await load(
      ...withBed(grid(plane, { x: 100, y: 7 }), "shift: [-100, -7], scale: -2, offset: 3"),
    );
    expect(problem.bed(1.25, 0.75)).toBeCloseTo(-2 * plane(101.25, 7.75) + 3, 12);
  });

  test("a raster that covers the mesh exactly is enough", async () => {
    const { problem, warnings } = await load(...withBed(grid(plane)));
    expect([problem.bed(0, 0), problem.bed(4, 2)]).toEqual([plane(0, 0), plane(4, 2)]);
    expect(warnings).toEqual([]);
  });

  test.each([
    [50, /misses the mesh.*x 50 to 54, y 0 to 2.*x 0 to 4, y 0 to 2/],
    [0.01, /only part.*x 0.01 to 4.01, y 0 to 2.*x 0 to 4, y 0 to 2/],
  ])("a raster that starts at x = %d is refused with both extents", async (x, problem) => {
    expect((await refusal(...withBed(grid(plane, { x })))).problem).toMatch(problem);
  });

  test("a hole far smaller than an element is found", async () => {
    const raster = grid(holeAt(1.37, 0.13), { columns: 200, rows: 100, cell: 0.02 });
    expect((await refusal(...withBed(raster))).problem).toMatch(/1 no-data cell .*\(1.37, 0.13\)/);
  });

  test("holes take the fill unscaled, and are reported", async () => {
    const { problem, warnings } = await load(...withBed(grid(holeAt(1.5, 0.5)), "nodata: 7, scale: 3"));
    expect([1.5, 2, 2.5].map((x) => problem.bed(x, 0.5))).toEqual([7, 5, 3]);
    expect(warnings).toEqual([expect.stringMatching(/1 no-data cell .*filled with 7/)]);
  });

  test("holes right beside the mesh do no harm", async () => {
    const inside = (x, y) => (x > 0 && x < 4 && y > 0 && y < 2 ? plane(x, y) : NaN);
    const { problem, warnings } = await load(...withBed(grid(inside, { columns: 6, rows: 4, x: -1, y: -1 })));
    expect([problem.bed(0, 1), problem.bed(4, 2)]).toEqual([plane(0.5, 1), plane(3.5, 1.5)]);
    expect(warnings).toEqual([]);
  });

  test("degrees are warned about, and a laboratory tank is not", async () => {
    const warningsAt = async (x, y) => {
      const [text, options] = withBed(grid(() => 0.001, { columns: 10, rows: 10, x, y, cell: 0.001 }));
      const set = [`mesh.rectangle.x=[${x}, ${x + 0.01}]`, `mesh.rectangle.y=[${y}, ${y + 0.01}]`];
      return (await load(text, { ...options, set })).warnings;
    };
    expect(await warningsAt(151.7, -32.9)).toEqual([expect.stringMatching(/look like degrees/)]);
    expect(await warningsAt(0, 0)).toEqual([]);
  });
});

describe("series", () => {
  test.each(["36", "36 + 0 * t", "{ file: rain.csv, column: north, scale: 10, offset: 6 }"])(
    "rain of %s mm/h falls at 10 µm/s",
    async (rain) => {
      const files = { "rain.csv": "time,south,north\n0,1,3\n1,1,3\n" };
      const simulation = await (await load(`${BASE}rain: ${rain}`, { files })).createSimulation();
      await simulation.run();
      expect((await simulation.summary()).volume.final / 8).toBeCloseTo(1e-5, 15);
      await simulation.dispose();
    },
  );
});

describe("boundaries", () => {
  const kinds = async (text) =>
    Object.fromEntries((await load(BASE + text)).sides.map(({ name, kind }) => [name, kind]));

  test("a side with no condition is a wall", async () => {
    expect(await kinds("boundaries: { left: open }")).toEqual({
      left: "open",
      right: "wall",
      bottom: "wall",
      top: "wall",
    });
  });

  test("a periodic default joins the sides that are not named", async () => {
    const text = `${BASE}initial: { depth: 1, u: 1 }\nboundaries: { top: wall, bottom: wall, default: periodic }`;
    const simulation = await (await load(text)).createSimulation();
    await simulation.run();
    expect(Math.min(...(await simulation.state()).u)).toBeCloseTo(1, 12);
    await simulation.dispose();
  });
});

describe("what only the nodes show is placed in the file", () => {
  const files = { "short.txt": "0 1\n0.5 1\n", "bad.txt": "0 1\n0.5 oops\n1 1\n" };
  test.each([
    ["bed: sqrt(x - 1)", 3, "bed", /NaN/],
    ["friction:\n  manning: -0.03", 4, "friction.manning", /-0.03/],
    ["initial:\n  u: 0\n  depth: x - 1", 5, "initial.depth", /-1 at \(0, 0\)/],
    ["rain: -5", 3, "rain", /-5 mm\/h/],
    ["rain: 1 - 10 * t", 3, "rain", /negative/],
    ["boundaries:\n  default:\n    level: log(t - 0.5)", 5, "boundaries.default.level", /NaN/],
    ["boundaries:\n  left: { level: { file: short.txt } }", 4, "boundaries.left.level", /short.txt.*0.5/],
    ["rain: { file: bad.txt }", 3, "rain.file", /bad.txt, line 2/],
    ["rain: { file: none.txt }", 3, "rain.file", /no none.txt/],
    [
      "output:\n  gauges:\n    every: 1\n    points:\n      9: [1, 1]\n      0: [5, 1]",
      8,
      "output.gauges.points.0",
      /outside/,
    ],
    ["scheme:\n  limiter: none", 4, "scheme.limiter", /dry/],
    ["exact:\n  depth: 1\n  v: sqrt(0.5 - t)", 5, "exact.v", /NaN.*t = 1 s/],
  ])("%j", async (text, line, key, problem) => {
    expect(await refusal(BASE + text, { files })).toMatchObject({
      line,
      key,
      problem: expect.stringMatching(problem),
    });
  });

  test("an exact solution need not be finite at the start", async () => {
    const loaded = await load(`${BASE}exact: { depth: 1 / t }`);
    await (await loaded.createSimulation()).dispose();
    expect(loaded.exact.depth(0, 0, 0.5)).toBe(2);
  });
});
