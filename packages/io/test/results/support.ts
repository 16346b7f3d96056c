import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe } from "@jest/globals";
import { equispacedNodes } from "@shoal/operators";
import { describeUnless } from "../../../../tools/jest/skipping.js";
import { memoryFile } from "../../src/results/index.js";

/** Debian's modules are installed for this Python, whichever comes first on the path. */
export const PYTHON = "/usr/bin/python3";
const hasModule = (name) => [PYTHON, "-c", `import importlib.util as u; assert u.find_spec("${name}")`];
const PROBES = {
  gdal: ["gdalinfo", "--version"],
  netcdf: ["ncdump"],
  vtk: hasModule("vtkmodules"),
  meshio: hasModule("meshio"),
  qgis: hasModule("qgis"),
};

/** A missing reader skips its tests, unless SHOAL_REQUIRE_READERS names it, as it does in CI. */
export function withReader(name) {
  const [command, ...words] = PROBES[name];
  if (spawnSync(command, words).status === 0) return describe;
  if (process.env.SHOAL_REQUIRE_READERS?.split(",").includes(name))
    throw new Error(`${name} is not installed.`);
  return describeUnless(`${name} is not installed`);
}

/** A reader's warning is a failure too. */
export function run(command, words, input = "") {
  const { status, stdout, stderr } = spawnSync(command, words, { input, encoding: "utf8", maxBuffer: 1e8 });
  if (status !== 0 || stderr) throw new Error(`${command} exited ${status}: ${stderr}`);
  return stdout;
}

export const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
export const python = (script, ...words) => JSON.parse(run(PYTHON, [beside(script), ...words]));

const folder = mkdtempSync(join(tmpdir(), "shoal-results-"));
afterAll(() => rmSync(folder, { recursive: true }));

export function saved(name, bytes) {
  writeFileSync(join(folder, name), bytes);
  return join(folder, name);
}

export async function bytesFrom(write) {
  // A writer must replace what was there.
  const file = memoryFile(new Uint8Array(20_000).fill(7));
  await write(file);
  return file.bytes();
}

/** Stores `budget` more bytes, and then throws. With `growthOnly` it is a full disk; without, a kill. */
export function failing(file, budget, growthOnly = false) {
  const sink = Object.create(file);
  sink.budget = budget;
  sink.write = (offset, bytes) => {
    const free = growthOnly ? Math.min(bytes.length, Math.max(0, file.size - offset)) : 0;
    const stored = Math.min(bytes.length, free + sink.budget);
    sink.budget -= stored - free;
    if (stored) file.write(offset, bytes.subarray(0, stored));
    if (stored < bytes.length) throw new Error("cut");
  };
  return sink;
}

export const AWKWARD = `=1+1 <b>"Höhe" &amp; 'x'</b>]]>,;|\\ 水\t\n\0\x1b\ud800 end`;
export const AWKWARD_READ = `=1+1 <b>"Höhe" &amp; 'x'</b>]]>,;|\\ 水\t\n\ufffd\ufffd\ufffd end`;

export const ORIGIN = [500_000.25, 5_000_000.5];

/** Two elements: the halves of a 4 by 2 rectangle, or intervals of 1 and 3. */
export function layoutOf(dimension, degree, others = {}) {
  const { r, s } = equispacedNodes(degree);
  const along = Array.from({ length: degree + 1 }, (_, node) => node / degree);
  const points =
    dimension === 1
      ? [...along.map((t) => [t, 0]), ...along.map((t) => [1 + 3 * t, 0])]
      : [1, -1].flatMap((sign) => Array.from(r, (_, node) => [2 + 2 * sign * r[node], 1 + sign * s[node]]));
  const x = Float64Array.from(points, ([east]) => ORIGIN[0] + east);
  const y = dimension === 2 ? Float64Array.from(points, ([, north]) => ORIGIN[1] + north) : undefined;
  const at = (field) =>
    Float64Array.from(points, ([east, north], node) =>
      field(east, north, Math.floor((2 * node) / points.length)),
    );
  const quantities = [
    { name: "depth", unit: "m" },
    { name: "bed", unit: "m", isFixed: true },
    {
      name: "velocity",
      unit: "m s-1",
      isVector: true,
      standardNames: ["sea_water_x_velocity", "sea_water_y_velocity"],
    },
  ];
  const valuesAt = (time) => ({
    bed: at((east) => -east),
    depth: at((east, north, element) => time + east + 10 * north + 100 * element),
    velocity: { x: at((east) => 2 * east), y: at((_, north) => north - time) },
  });
  const layout = { dimension, degree, elements: 2, quantities, ...others };
  return { layout, x, y, at, valuesAt, mesh: whole({ x, y }, valuesAt(0)) };
}

/** Both elements in one piece. */
export const whole =
  ({ x, y }, values) =>
  (take) =>
    take({ x, y, values });

/** Each element in a piece of its own. */
export const halves =
  ({ x, y }, values) =>
  async (take) => {
    for (const start of [0, x.length / 2]) {
      const cut = (part) =>
        ArrayBuffer.isView(part)
          ? part.subarray(start, start + x.length / 2)
          : part && Object.fromEntries(Object.entries(part).map(([name, each]) => [name, cut(each)]));
      await take(cut({ x, y, values }));
    }
  };
