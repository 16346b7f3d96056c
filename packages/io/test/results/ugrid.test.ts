import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { parseCrs } from "../../src/crs/crs.js";
import { mostUgridElements, resumeUgrid } from "../../src/internal/results/index.js";
import { createUgrid, memoryFile } from "../../src/results/index.js";
import {
  AWKWARD,
  AWKWARD_READ,
  beside,
  bytesFrom,
  failing,
  halves,
  layoutOf,
  ORIGIN,
  python,
  run,
  saved,
  whole,
  withReader,
} from "./support.js";

const utm = await parseCrs("EPSG:32633", "case");
const start = new Date("2007-06-08T01:02:03Z");

const bytesOf = (sample, times, parted = whole) =>
  bytesFrom(async (sink) => {
    const writer = await createUgrid(sink, sample.layout, parted(sample, sample.valuesAt(0)));
    for (const time of times) await writer.append(time, parted(sample, sample.valuesAt(time)));
  });
const flowAt = (sample, time) => whole(sample, sample.valuesAt(time));

/** The header's lines, and the values of each variable, as ncdump prints them. */
function dump(bytes) {
  const [header, data] = run("ncdump", ["-p", "9,17", saved("snapshots.nc", bytes)]).split("\ndata:\n");
  const variables = [...data.matchAll(/(\w+) =([^;]*);/g)].map(([, name, list]) => [
    name,
    list.split(",").map(Number),
  ]);
  return {
    lines: header.split("\n").map((line) => line.trim().replace(/ ;.*$/, "")),
    ...Object.fromEntries(variables),
  };
}

withReader("netcdf")("ncdump", () => {
  test.each([
    [1, "edge", 4],
    [2, "face", 8],
  ])("finds what UGRID 1.0 requires in %d dimensions", async (dimension, cell, cells) => {
    const sample = layoutOf(dimension, 2, { crs: utm, start });
    const bytes = await bytesOf(sample, [0, 1.5]);
    expect(run("ncdump", ["-k", saved("kind.nc", bytes)])).toBe("64-bit offset\n");
    const found = dump(bytes);
    // The numbers are those of the convention's conformance rules.
    const required = [
      ':Conventions = "CF-1.8 UGRID-1.0"', // A903
      "int mesh", // A101
      'mesh:cf_role = "mesh_topology"', // R102
      `mesh:topology_dimension = ${dimension}`, // R104
      'mesh:node_coordinates = "mesh_node_x mesh_node_y"', // R110
      `mesh:${cell}_node_connectivity = "mesh_${cell}_nodes"`, // R112, R113
      `mesh:${cell}_dimension = "n_${cell}"`, // R115, R117
      `n_${cell} = ${cells}`,
      `n_corner = ${dimension + 1}`, // R308, R311
      ...["x", "y"].flatMap((axis) => [
        `double mesh_node_${axis}(n_node)`, // R201
        `mesh_node_${axis}:standard_name = "projection_${axis}_coordinate"`, // A203
        `mesh_node_${axis}:units = "m"`, // A204
        `velocity_${axis}:long_name = "velocity, ${axis}-component"`,
        `velocity_${axis}:standard_name = "sea_water_${axis}_velocity"`,
      ]),
      `int mesh_${cell}_nodes(n_${cell}, n_corner)`, // R304 to R307
      `mesh_${cell}_nodes:cf_role = "${cell}_node_connectivity"`, // R303
      `mesh_${cell}_nodes:start_index = 0`, // R309
      "float depth(time, n_node)", // R509
      "float bed(n_node)",
      ...["depth", "bed", "velocity_x"].flatMap((name) => [
        `${name}:mesh = "mesh"`, // R502
        `${name}:location = "node"`, // R504
        `${name}:grid_mapping = "projected_coordinate_system"`,
      ]),
      'velocity_y:units = "m s-1"',
      'time:units = "seconds since 2007-06-08 01:02:03"',
      'projected_coordinate_system:grid_mapping_name = "transverse_mercator"',
      "projected_coordinate_system:longitude_of_central_meridian = 15.",
      "projected_coordinate_system:false_easting = 500000.",
      "projected_coordinate_system:epsg = 32633",
    ];
    expect(required.filter((line) => !found.lines.includes(line))).toEqual([]);
    expect(found.lines.filter((line) => line.startsWith("mesh:"))).toHaveLength(6); // R113, R122, R123
    expect(found.time).toEqual([0, 1.5]);
    expect(found.mesh_node_x).toEqual([...sample.x]);
    expect(found.mesh_node_y).toEqual([...(sample.y ?? Array(6).fill(0))]);
    expect(found.depth).toEqual([0, 1.5].flatMap((time) => [...sample.valuesAt(time).depth]));
    expect(found.velocity_y).toEqual([0, 1.5].flatMap((time) => [...sample.valuesAt(time).velocity.y]));
    expect(found.bed).toEqual([...sample.valuesAt(0).bed]);
    if (dimension === 1) expect(found.mesh_edge_nodes).toEqual([0, 1, 1, 2, 3, 4, 4, 5]);
  });

  test.each([1, 2, 3, 4, 5, 6, 7, 8])(
    "finds elements of degree %d tiled by anticlockwise triangles",
    async (degree) => {
      const sample = layoutOf(2, degree, { precision: "f64" });
      const {
        mesh_node_x: x,
        mesh_node_y: y,
        mesh_face_nodes: corners,
        depth,
      } = dump(await bytesOf(sample, [0.1]));
      expect(depth).toEqual([...sample.valuesAt(0.1).depth]);
      expect(corners).toHaveLength(6 * degree ** 2);
      const sides = new Set();
      for (let at = 0; at < corners.length; at += 3) {
        const [a, b, c] = corners.slice(at, at + 3);
        expect((x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a])).toBeCloseTo(8 / degree ** 2, 7);
        sides.add(`${a} ${b}`).add(`${b} ${c}`).add(`${c} ${a}`);
      }
      expect(sides.size).toBe(corners.length);
      expect([...sides].filter((side) => !sides.has(side.split(" ").reverse().join(" ")))).toHaveLength(
        6 * degree,
      );
    },
  );

  test("opens a file that was cut at any byte of an append, and it resumes to the same bytes", async () => {
    const sample = layoutOf(1, 1);
    const [before, after] = [await bytesOf(sample, [0]), await bytesOf(sample, [0, 1])];
    for (let budget = 0; budget < after.length - before.length + 4; budget++) {
      const file = memoryFile(before);
      const sink = failing(file, Infinity);
      const cut = await resumeUgrid(sink, "a.nc", sample.layout, sample.mesh, Infinity);
      sink.budget = budget;
      await expect(cut.append(1, halves(sample, sample.valuesAt(1)))).rejects.toThrow("cut");
      expect(dump(file.bytes())).toMatchObject({ time: [0], depth: [...sample.valuesAt(0).depth] });
      await (await resumeUgrid(file, "a.nc", sample.layout, sample.mesh, Infinity)).append(
        1,
        flowAt(sample, 1),
      );
      expect(file.bytes()).toEqual(after);
    }
  });

  test("reads text as text, and NaN as no value", async () => {
    const names = [AWKWARD, "time", "Depth", "depth", "水", "__proto__"];
    const quantities = names.map((name) => ({ name, unit: name }));
    const sample = layoutOf(1, 1, { title: AWKWARD, quantities });
    const valuesAt = () => Object.fromEntries(names.map((name, at) => [name, [at, NaN, 0, 0]]));
    const text = run("ncdump", [saved("text.nc", await bytesOf({ ...sample, valuesAt }, [0]))]);
    const escaped = AWKWARD_READ.replace(/["'\\]/g, "\\$&")
      .replace("\t", "\\t")
      .replace("\n", '\\n",\n\t\t\t"');
    for (const attribute of ["title", "long_name", "units"])
      expect(text).toContain(`:${attribute} = "${escaped}" ;`);
    for (const line of [
      "time_2 = 1, _,",
      "depth = 2, _,",
      "depth_2 = 3, _,",
      "quantity = 4, _,",
      "proto = 5, _,",
    ]) {
      expect(text.replace(/\s+/g, " ")).toContain(line);
    }
  });
});

withReader("qgis")("QGIS", () => {
  test("opens a mesh and a network, with their system, times and a velocity vector", async () => {
    const crs = await parseCrs("+proj=tmerc +lat_0=42 +lon_0=139.5 +datum=WGS84", "case");
    const samples = [layoutOf(2, 2, { crs: utm, start }), layoutOf(2, 2, { crs }), layoutOf(1, 2)];
    const paths = await Promise.all(
      samples.map(async (each, at) => saved(`${at}.nc`, await bytesOf(each, [0, 90]))),
    );
    const [coded, local, network] = python("read-mesh.py", ...paths);
    expect(coded).toMatchObject({
      counts: [12, 0, 8],
      extent: [...ORIGIN, ORIGIN[0] + 4, ORIGIN[1] + 2],
      code: "EPSG:32633",
      groups: {
        depth: { seconds: [0, 90], start: "2007-06-08 01:02:03", value: 94 },
        bed: { value: -4 },
        velocity: { value: [8, -90] },
      },
    });
    expect(local.proj).toContain("+proj=tmerc +lat_0=42 +lon_0=139.5");
    expect(network).toMatchObject({
      counts: [6, 4, 0],
      code: "",
      groups: { depth: { seconds: [0, 90], value: 90.5 } },
    });
  });
});

const sample = layoutOf(2, 2, { title: "Höhe", crs: utm });

test("a record is flushed before it is counted", async () => {
  const calls = [];
  const sink = { truncate() {}, write: (offset) => calls.push(offset), flush: () => calls.push("flush") };
  await (await createUgrid(sink, sample.layout, sample.mesh)).append(0, flowAt(sample, 0));
  expect(calls.slice(-3)).toEqual(["flush", 4, "flush"]);
});

test.each([
  [-1, []],
  [1, [0, 1]],
  [1.5, [0, 1]],
  [9, [0, 1, 2]],
])("resuming at %d keeps %j, even under a new title", async (until, kept) => {
  const file = memoryFile(await bytesOf(sample, [0, 1, 2]));
  const writer = await resumeUgrid(
    file,
    "a.nc",
    { ...sample.layout, title: "A longer title" },
    sample.mesh,
    until,
  );
  expect([writer.count, writer.lastTime]).toEqual([kept.length, kept.at(-1)]);
  expect(file.bytes()).toEqual(await bytesOf(sample, kept));
  await writer.append(10, flowAt(sample, 10));
  expect(file.bytes()).toEqual(await bytesOf(sample, [...kept, 10]));
});

test("resuming drops a record that is counted but incomplete", async () => {
  const file = memoryFile((await bytesOf(sample, [0, 1])).subarray(0, -1));
  await resumeUgrid(file, "a.nc", sample.layout, sample.mesh, 9);
  expect(file.bytes()).toEqual(await bytesOf(sample, [0]));
});

test("another layout, or a foreign file, is refused and left alone", async () => {
  const bytes = await bytesOf(sample, [0]);
  const { x, y, layout } = sample;
  const changes = [
    { mesh: halves({ x: x.with(-1, 0), y }, sample.valuesAt(0)) },
    { quantities: layout.quantities.slice(1) },
    { crs: undefined },
    { start },
  ];
  const foreign = [bytes.slice(0, 0), bytes.slice(0, 500), new Uint8Array(9000).fill(255)];
  for (const [contents, change] of [
    ...changes.map((each) => [bytes, each]),
    ...foreign.map((each) => [each, {}]),
  ]) {
    const file = memoryFile(contents);
    await expect(
      resumeUgrid(file, "a.nc", { ...layout, ...change }, change.mesh ?? sample.mesh, 0),
    ).rejects.toThrow("a.nc: it is damaged, or");
    expect(file.bytes()).toEqual(contents);
  }
  await expect(resumeUgrid(memoryFile(bytes), "a.nc", layout, sample.mesh, NaN)).rejects.toThrow(
    "must be a number",
  );
});

test("a bad snapshot is refused before anything is written", async () => {
  const file = memoryFile();
  const writer = await createUgrid(file, sample.layout, sample.mesh);
  const values = sample.valuesAt(1);
  const append = (time, given) => writer.append(time, whole(sample, given));
  await append(1, values);
  await expect(append(1, values)).rejects.toThrow("at 1 s cannot follow one at 1 s");
  await expect(append(NaN, values)).rejects.toThrow("must be finite");
  await expect(append(2, { velocity: values.velocity })).rejects.toThrow(
    '"depth" needs one value at each of the 12',
  );
  await expect(append(2, { ...values, velocity: values.depth })).rejects.toThrow(
    '"velocity" needs an x and a y',
  );
  expect(file.bytes()).toEqual(await bytesOf(sample, [1]));
});

test("pieces give the bytes of the whole", async () => {
  expect(await bytesOf(sample, [0, 1], halves)).toEqual(await bytesOf(sample, [0, 1]));
});

test("the limit is where the largest variable would pass 4 GiB", () => {
  // In bytes for each element: 3 coordinates, and 9 triangles of 3 corners.
  expect([1, 3].map((degree) => mostUgridElements({ dimension: 2, degree }))).toEqual(
    [24, 108].map((bytes) => Math.floor((2 ** 32 - 4) / bytes)),
  );
});

test.each([
  [{ degree: 0 }, "whole number from 1"],
  [{ degree: 3 }, "12 nodes, but each element of degree 3 has 10"],
  [{ mesh: whole({ x: sample.x }, {}) }, "but 0 of y"],
  [{ elements: 1 }, "have 2 elements, but the layout has 1"],
  [{ elements: 3 }, "have 2 elements, but the layout has 3"],
  [{ elements: 1e8 }, "holds from 1 to 89478485 elements of degree 2"],
  [{ quantities: Array(2).fill({ name: "a", unit: "m" }) }, "two quantities have it"],
])("a bad layout is refused: %#", async ({ mesh = sample.mesh, ...fault }, message) => {
  await expect(createUgrid(memoryFile(), { ...sample.layout, ...fault }, mesh)).rejects.toThrow(message);
});

test("the stored file of format 1 goes on, and one of a newer format is refused", async () => {
  const sample = layoutOf(2, 2, { crs: utm, start });
  const stored = readFileSync(beside("format-1.nc"));
  const resume = (bytes) => resumeUgrid(memoryFile(bytes), "snapshots.nc", sample.layout, sample.mesh, 9);
  expect(await resume(stored)).toMatchObject({ count: 2, lastTime: 1.5 });
  stored[stored.indexOf("shoal_format") + 23] = 2;
  await expect(resume(stored)).rejects.toThrow(/have format 2, and this release writes format 1/);
});
