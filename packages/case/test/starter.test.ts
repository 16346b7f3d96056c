import { expect, test } from "@jest/globals";
import { cpuRuntime } from "@shoal/cpu/node";
import { parse } from "yaml";
import { starterCase } from "../src/starter/index.js";
import { grid, load, simulate } from "./load.js";

async function starter(content, name = "site.asc") {
  const readFile = () => new TextEncoder().encode(content);
  const { text, choices } = await starterCase(name, { runtime: cpuRuntime({ threads: 1 }), readFile });
  return { text, choices: choices.join(" "), spec: parse(text), files: { [name]: content } };
}

const SITE = { columns: 60, rows: 40, x: 1000, y: 2000, cell: 10 };
/** Falls to the east, along y = 2100. */
const valley = (x, y) => 50 - 0.01 * (x - 1000) + 0.1 * Math.abs(y - 2100);

test("a ragged valley with a hole gets a river that passes its gauges and leaves", async () => {
  const isCut = (x, y) => x + y > 3850 || Math.hypot(x - 1200, y - 2300) < 25;
  const { text, spec, files } = await starter(
    grid((x, y) => (isCut(x, y) ? Number.NaN : valley(x, y)), SITE),
  );
  expect(Math.abs(spec.output.gauges.points.downstream[1] - 2100)).toBeLessThan(20);
  const { summary, state, sides } = await simulate(text, { files, run: true, set: ["mesh.size=25"] });
  expect(sides.map(({ name }) => name)).toContain("holes");
  expect(summary.volume.boundaries.right).toBeLessThan(-0.3 * summary.volume.sources);
  expect(state.y.filter((y, node) => y > 2300 && state.depth[node] > 0.01)).toHaveLength(0);
});

test("the examples in the comments load once they are uncommented", async () => {
  const { text, files } = await starter(grid(valley, SITE));
  const square = (x, y, side) => [
    [x, y],
    [x + side, y],
    [x + side, y + side],
    [x, y + side],
    [x, y],
  ];
  const shape = (type, coordinates) => JSON.stringify({ type, coordinates });
  const edited = text
    .replace(/^ *(outline|friction|discharge):.*\n/gm, "")
    .replace(/^( *)# (outline|regions|holes|boundaries|friction|rain):/gm, "$1$2:")
    .replace(/^# +(discharge:.*)\n(inflows:\n.*\n)/m, "$2    $1\n")
    .replace("buildings.shp", "town.geojson");
  const loaded = await load(edited, {
    set: ["mesh.size=40"],
    files: {
      ...files,
      "site.geojson": shape("Polygon", [
        square(1000, 2000, 400).map(([x, y]) => [1000 + 1.5 * (x - 1000), y]),
      ]),
      "town.geojson": shape("Polygon", [square(1300, 2300, 20)]),
      "roads.geojson": shape("Polygon", [square(1100, 2100, 99)]),
      "inlet.geojson": shape("LineString", [
        [1000, 2050],
        [1000, 2150],
      ]),
      "hydrograph.csv": "0,1\n1e6,2\n",
    },
  });
  expect(loaded.problem.mesh.boundaryNames).toEqual(expect.arrayContaining(["inlet", "holes"]));
  expect([loaded.problem.inflows[0].discharge.values.length, typeof loaded.problem.friction.manning]).toEqual(
    [2, "function"],
  );
});

test("a coast in degrees that states no system gets a surge from its deep side", async () => {
  const coast = grid((_x, y) => 2000 * (y - 40.53), { ...SITE, x: -72.5, y: 40.5, cell: 0.001 });
  const { spec, choices } = await starter(coast);
  expect(spec).toMatchObject({
    crs: "EPSG:4326",
    initial: { level: 0 },
    boundaries: { bottom: { wave: expect.any(String) }, top: "wall" },
  });
  expect(choices).toMatch(/looks like longitude and latitude.*taken for sea/);
});

test("an undeclared marker is named, scattered gaps are filled, and an odd name stays text", async () => {
  const name = "a: b #'\"\u2028\n- {c}.asc";
  const sieve = grid((x, y) => (Math.sin(x * y) > 0.8 ? Number.NaN : valley(x, y)), {
    ...SITE,
    columns: 300,
    rows: 200,
    cell: 2,
  });
  const { spec } = await starter(sieve.replace(/NODATA.*\n/, ""), name);
  expect([spec.title, spec.bed]).toEqual([name, { file: name, marker: -9999, nodata: "nearest" }]);
});

test("a mesh takes the river at its inlet, whatever its boundaries are called", async () => {
  const nodes = ["0 0 2", "50 0 1", "50 10 1", "0 10 2"].map((node, n) => `ND ${n + 1} ${node}`);
  const strings = ['NS 4 -1 "Inlet: #1"', "NS 2 -3 true", "NS 1 -2 bank"];
  const mesh = ["MESH2D", "E3T 1 1 2 3 1", "E3T 2 1 3 4 1", ...nodes, ...strings, ""].join("\n");
  expect((await starter(mesh, "reach.2dm")).spec.boundaries).toMatchObject({
    "Inlet: #1": { discharge: expect.any(String) },
    true: { slope: expect.any(Number) },
    bank: "wall",
  });
});

test.each([
  [grid(() => Number.NaN), /^site.asc has no data/],
  ["Dear all,\n", /^site.asc, line 1: this is not a raster/],
])("a file that is no terrain is refused %#", (content, message) =>
  expect(starter(content)).rejects.toThrow(message),
);
