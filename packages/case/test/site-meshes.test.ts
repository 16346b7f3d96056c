import { describe, expect, test } from "@jest/globals";
import { cpuRuntime } from "@shoal/cpu/node";
import { dataFile, testWithData } from "../../io/test/support.js";
import { loadCase } from "../src/index.js";
import { BASE, grid, load, refusal, refusedAfter, simulate } from "./load.js";

const END = "time: { end: 1 }\nscheme: { degree: 1 }\n";
const box = (x0, y0, x1, y1) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];
const csv = (ring) => `${ring.join("\n")}\n`;
const json = JSON.stringify;
const geoJson = (...features) =>
  json({
    type: "FeatureCollection",
    features: features.map(([ring, properties]) => ({
      type: "Feature",
      properties,
      geometry: { type: "Polygon", coordinates: [[...ring, ring[0]]] },
    })),
  });
const integral = (state, values) => values.reduce((sum, value, n) => sum + value * state.weight[n], 0);
const area = (state) => state.weight.reduce((sum, weight) => sum + weight);
const names = ({ sides }) => sides.map(({ name, kind }) => `${name}: ${kind}`);
const lengthOf = ({ vertices, triangles, faceBoundary, boundaryNames }, name) =>
  Array.from(faceBoundary).reduce((sum, boundary, face) => {
    const [a, b] = [2 * triangles[face], 2 * triangles[face % 3 === 2 ? face - 2 : face + 1]];
    return (
      sum +
      (boundaryNames[boundary] === name
        ? Math.hypot(vertices[a] - vertices[b], vertices[a + 1] - vertices[b + 1])
        : 0)
    );
  }, 0);

describe("a mesh from an outline", () => {
  const SITE = `mesh: { outline: ${json(box(0, 0, 40, 20))}, size: 4 }\n${END}`;

  test("follows houses, which stay sharp, and raises an overlap once", async () => {
    const files = {
      "h/a.csv": csv(box(7, 5, 16, 12)),
      "h/b.csv": csv(box(11, 5, 21, 12)),
      "h/c.csv": csv(box(30, 5, 35, 9)),
    };
    const { state } = await simulate(
      `${SITE}bed: [{ inside: { file: h/*.csv, except: c.csv }, add: 3 }, 1]`,
      { files },
    );
    expect(new Set(state.bed)).toEqual(new Set([1, 4]));
    expect(integral(state, state.bed)).toBeCloseTo(800 + 3 * 14 * 7, 8);
  });

  test("has holes, which stay walls, finer regions, dams and named stretches", async () => {
    const set = [
      `mesh.holes=${json(box(10, 5, 15, 15))}`,
      "mesh.regions.pool={ inside: { centre: [30, 10], radius: 4 }, size: 1 }",
      "mesh.dams.dam=[[[20, 0], [21, 9], [20, 14]]]",
      "mesh.boundaries.inlet={ between: [[0, 3.3], [0, 12.1]] }",
      "mesh.boundaries.quay={ along: [[40, 0], [40, 20]], tolerance: 0.1 }",
    ];
    const run = await simulate(`${SITE}boundaries: { inlet: { discharge: 1 }, default: open }`, { set });
    expect(area(run.state)).toBeCloseTo(750, 8);
    expect(names(run).sort()).toEqual([
      "bottom: open",
      "dam: wall",
      "holes: wall",
      "inlet: discharge",
      "left: open",
      "quay: open",
      "top: open",
    ]);
    expect(lengthOf(run.problem.mesh, "inlet")).toBeCloseTo(8.8, 9);
    expect(lengthOf(run.problem.mesh, "dam")).toBeCloseTo(2 * (Math.hypot(1, 9) + Math.hypot(1, 5)), 9);
    expect(run.summary.elements).toBeGreaterThan(2 * (await load(SITE)).problem.mesh.elementCount);
  });

  test("has vertices along a break line", async () => {
    const { vertices } = (
      await load(SITE, { set: ["mesh.breakLines=bank.csv"], files: { "bank.csv": "5,7.7\n35,7.7\n" } })
    ).problem.mesh;
    expect(vertices.filter((value, n) => n % 2 === 1 && Math.abs(value - 7.7) < 1e-9).length).toBeGreaterThan(
      6,
    );
  });

  test.each([
    ["metres", 1, 0, 0, ""],
    ["degrees", 1e-5, 10, 50, "crs: EPSG:4326"],
  ])("can be the footprint of a ragged raster in %s", async (_, cell, x, y, crs) => {
    const inDisc = (east, north) =>
      Math.hypot((east - x) / cell - 30, (north - y) / cell - 30) < 28 ? 1 : NaN;
    const files = { a: grid(inDisc, { columns: 60, rows: 60, cell, x, y }) };
    const { state, warnings } = await simulate(
      `mesh: { outline: bed, size: 3 }\n${END}bed: { file: a }\n${crs}`,
      { files },
    );
    const share = area(state) / (Math.PI * 28 ** 2 * (crs ? 0.717 * 1.112 : 1));
    expect([share > 0.7, share < 1, new Set(state.bed), warnings]).toEqual([true, true, new Set([1]), []]);
  });

  test("in GeoJSON is in degrees if it is too small for metres", async () => {
    const sized = (ring) =>
      load(`mesh: { outline: a.json, size: 10 }\n${END}`, { files: { "a.json": geoJson([ring, {}]) } });
    const [town, tank] = [await sized(box(10, 50, 10.001, 50.001)), await sized(box(0, 0, 80, 40))];
    expect(town.extent.y[1] - town.extent.y[0]).toBeCloseTo(111.2, 1);
    expect([tank.crs, tank.extent.x, tank.notes[0]]).toEqual([
      undefined,
      [0, 80],
      expect.stringMatching(/taken as metres/),
    ]);
  });

  test("too fine for the machine is refused before it is made", async () => {
    const error = await refusal(SITE, { set: ["mesh.size=0.02"], memoryBytes: 2 ** 30 });
    expect(error.message).toMatch(/about 4.6e\+6 triangles, and the limit is \d{6}\..*\n.*larger size/);
  });

  test.each([
    ["mesh: { outline: [[0, 0], [9, 9], [9, 0], [0, 9]], size: 1 }", 3, "mesh", /crosses itself/],
    ["mesh: { outline: [[0, 0], [9, 9], [9, 0]] }", 3, "mesh.size", /missing/],
    ["mesh: { outline: [[0, 0], [9, 9]], size: 1 }", 3, "mesh.outline", /2 points/],
    ["mesh: { outline: [[0, 0], [9, 9], [9]], size: 1 }", 3, "mesh.outline[2]", /two numbers/],
    [
      "mesh: { outline: [[10, 50], [10.1, 50], [10, 50.1]], size: 5 }",
      3,
      "mesh.outline",
      /look like degrees/,
    ],
    ["mesh: { outline: bed, size: 1 }", 3, "mesh.outline", /no raster/],
    ["mesh: { outline: h/*.csv, size: 1 }", 3, "mesh.outline", /no file matches/],
    ["mesh: { file: a.msh, size: 1 }", 3, "mesh.size", /key of mesh.outline/],
    ["mesh: {}", 3, "mesh", /no rectangle, file or outline/],
  ])("refuses %j", refusedAfter(END));
});

describe("polygons", () => {
  const files = {
    "use.json": geoJson(
      [box(0, 0, 1, 2), { kind: "road", n: 0.02 }],
      [box(1, 0, 3, 2), { kind: "wood", n: "0.1" }],
    ),
  };

  test.each([
    ["{ attribute: n }", "", [0.02, 0.1, 0.04]],
    ["{ attribute: kind, table: { road: 1, wood: 2 }, scale: 0.1 }", "", [0.1, 0.2, 0.04]],
    ["x / 10", "where: { kind: wood }", [0.04, 0.15, 0.04]],
  ])("set roughness to %s %s", async (value, where, expected) => {
    const { problem } = await load(
      `${BASE}friction: { manning: [{ inside: { file: use.json, ${where} }, value: ${value} }, 0.04] }`,
      { files },
    );
    expect([0, 1, 3].map((cell) => problem.friction.manning(cell + 0.5, 0.5, 2 * cell))).toEqual(expected);
  });

  test("hold the first water, and the rest is dry, even below the datum", async () => {
    const { summary } = await simulate(
      `${BASE}bed: -2 - x / 10\ninitial: { level: { inside: ${json(box(0, 0, 1, 2))}, value: 1 } }`,
    );
    expect(summary.volume.initial).toBeCloseTo(2 * 3.05, 12);
  });

  test("that the mesh cannot see are warned of", async () => {
    const { warnings } = await load(
      `${BASE}bed: { inside: ${json([box(0, 0, 1, 1), box(3, 1, 3.1, 1.1)])}, add: 1 }`,
    );
    expect(warnings).toEqual([expect.stringMatching(/bed.inside: no element has its centre in 1 shape/)]);
  });

  test.each([
    [
      "friction: { manning: { inside: use.json, value: 0.02 } }",
      3,
      "friction.manning",
      /no layer gives a value at/,
    ],
    ["bed: [1, { inside: use.json, add: 3 }]", 3, "bed[0]", /hides those after it/],
    ["bed: { inside: use.json }", 3, "bed", /neither value nor add/],
    ["bed: [{ inside: use.json, vaule: 1 }]", 3, "bed[0].vaule", /Did you mean "value"/],
    ["bed: { fiel: a.asc }", 3, "bed.fiel", /Did you mean "file"/],
    ["bed: { inside: use.json, add: { attribute: knd } }", 3, "bed.add.attribute", /Did you mean "kind"/],
    [
      "bed: { inside: use.json, add: { attribute: kind } }",
      3,
      "bed.add.attribute",
      /shape 1 of use.json is "road"/,
    ],
    ["bed: { inside: use.json, add: { attribute: kind, table: { road: 1 } } }", 3, "bed.add.table", /"wood"/],
    [
      "bed: { inside: { file: use.json, where: { kind: rood } }, add: 1 }",
      3,
      "bed.inside.where.kind",
      /Did you mean "road"/,
    ],
    [
      "bed: { inside: { centre: [9, 9], radius: 1 }, add: 1 }",
      3,
      "bed.inside",
      /miss the mesh.*x 8 to 10.*x 0 to 4/,
    ],
    ["bed: [{ inside: use.json, value: log(-1) }, 0]", 3, "bed[0].value", /NaN/],
    ["bed: { stored: bed }", 3, "bed.stored", /does not come from a file/],
  ])("refuses %j", refusedAfter(BASE, { files }));
});

describe("a mesh from a file", () => {
  // The second element is clockwise.
  const SMS = `MESH2D
ND 1 0 0 1\nND 2 2 0 2\nND 3 4 0 3\nND 4 0 2 1\nND 5 2 2 2\nND 6 4 2 3
E4Q 1 1 2 5 4 1\nE3T 2 2 6 3 2\nE3T 3 2 6 5 2
NS 1 -4 west\nNS 3 -6 east\n`;
  const FORT14 = `bay\n2 4\n1 10 50 5\n2 10.01 50 6\n3 10.01 50.01 6\n4 10 50.01 5\n1 3 1 2 3\n2 3 1 3 4
1\n2\n2\n4\n1\n1\n4\n4 0\n1\n2\n3\n4\n`;
  const FORT15 = `run\nid\n0\n0\n0\n0\n2\n0\n1\n1\n1\n1\n0\n1\n0\n0\n1\n9.81\n0.005\n1\n0.5\n0.25\n2\n1\n0.35 0.3 0.35\n1\n10 50\n0.0025\n0\n0\n0
1\nM2\n0.00014 0.9 20\nM2\n1 350\n1 10\n110\n`;
  const files = { "a.2dm": SMS, "fort.14": FORT14, "fort.15": FORT15 };

  test.each(["", 'LOCAL_CS["Site grid",UNIT["metre",1]]'])("a .prj of %j states no system", async (prj) => {
    const { crs } = await load(`${END}mesh: { file: a.2dm }`, { files: { ...files, "a.prj": prj } });
    expect(crs).toBeUndefined();
  });
  const ADCIRC = `mesh: { file: fort.14, settings: fort.15 }\n${END}`;

  test("brings its bed, names and materials, and pairs periodic sides by shape", async () => {
    const text = `mesh: { file: a.2dm }\n${END}friction: { chezy: { regions: { 1: 30, material2: 60 } } }\nboundaries: { west: periodic, east: periodic }`;
    const run = await simulate(text, { files });
    expect(names(run)).toEqual(["west: periodic", "east: periodic", "boundary: wall"]);
    expect([area(run.state), integral(run.state, run.state.bed)]).toEqual([
      expect.closeTo(8, 12),
      expect.closeTo(16, 12),
    ]);
    expect([0, 1, 2, 3].map((element) => run.problem.friction.chezy(0, 0, element))).toEqual([
      30, 30, 60, 60,
    ]);
  });

  test("has its bed under a polygon that adds to it", async () => {
    const { state } = await simulate(
      `mesh: { file: a.2dm }\n${END}bed: { inside: ${json(box(0, 0, 2, 2))}, add: 1 }`,
      { files },
    );
    expect(integral(state, state.bed)).toBeCloseTo(20, 12);
  });

  test("of ADCIRC has depths turned into elevations, and is projected by its fort.15", async () => {
    const { state, extent, warnings } = await simulate(ADCIRC, { files });
    expect([Math.min(...state.bed), Math.max(...state.bed)]).toEqual([
      expect.closeTo(-6, 9),
      expect.closeTo(-5, 9),
    ]);
    expect(extent.y[1] - extent.y[0]).toBeCloseTo(1112.3, 0);
    expect(warnings.join("\n")).toMatch(
      /drag: 0.0025.*\n.*coriolis: true.*\n.*"open1" \(level\), where the case has a wall/,
    );
    expect((await load(ADCIRC, { files, set: ["mesh.settings=null"] })).warnings[0]).toMatch(
      /fort.14 look like degrees/,
    );
  });

  test("has the tide of fort.15, whose phases turn the short way along an edge", async () => {
    const { problem, toMesh } = await load(
      `${ADCIRC}coriolis: true\nboundaries: { open1: { level: { tide: stored, mean: 2 } } }`,
      { files },
    );
    const time = 5000;
    const level = (latitude) =>
      problem.boundaries.open1.level.reduce(
        (sum, { series, pattern }) =>
          sum + (pattern === 1 ? series : series(time) * pattern(...toMesh(10, latitude), 1)),
        0,
      );
    const stated = (phase) =>
      2 +
      Math.tanh((2 * time) / 86400) *
        0.9 *
        Math.cos(0.00014 * (time + 21600) + ((20 - phase) * Math.PI) / 180);
    expect(level(50.01)).toBeCloseTo(stated(350), 9);
    expect(level(50.005)).toBeCloseTo((stated(350) + stated(10)) / 2, 6);
    expect(problem.coriolis(...toMesh(10, 50))).toBeCloseTo(1.1172e-4, 8);
  });

  test("too big for the machine is refused", async () => {
    expect(await refusal(ADCIRC, { files, memoryBytes: 1000 })).toMatchObject({
      key: "mesh",
      problem: expect.stringMatching(/2 triangles is too big/),
    });
  });

  test.each([
    ["mesh: { file: bad.2dm }", 3, "mesh.file", /bad.2dm, line 9: element 2/],
    ["mesh: { file: a.2dm, settings: fort.15 }", 3, "mesh.settings", /only ADCIRC/],
    ["mesh: { file: a.2dm }\ninitial: { stored: true }", 4, "initial.stored", /no depth or level/],
    ["mesh: { file: a.2dm }\nbed: { stored: bde }", 4, "bed.stored", /stores no "bde".*\n.*bed/],
    ["mesh: { file: a.2dm }\nbed: { regions: { 3: 1 } }", 4, "bed.regions.3", /material1, material2/],
    ["mesh: { file: a.2dm }\nboundaries: { west: periodic }", 4, "boundaries.west", /no other periodic/],
    [
      "mesh: { file: a.2dm, boundaries: { a: { inside: [[9, 9], [9, 8], [8, 8]] } } }",
      3,
      "mesh.boundaries.a",
      /selects no outer face/,
    ],
    [
      "mesh: { file: fort.14, settings: fort.15 }\nboundaries: { default: { level: { tide: stored } } }",
      4,
      "boundaries.default.level.tide",
      /"land1".*no stored tide/,
    ],
  ])("refuses %j", refusedAfter(END, { files: { ...files, "bad.2dm": SMS.replace("2 2 6 3", "2 2 1 3") } }));

  const fromData = (text) =>
    loadCase("case.yaml", Buffer.from(text), { runtime: cpuRuntime({ threads: 1 }), readFile: dataFile });

  testWithData("of Gmsh keeps its curves, though some elements are clockwise", async () => {
    const loaded = await fromData("mesh: { file: formats/gmsh/island_v41_o2_binary.msh }\ntime: { end: 1 }");
    const simulation = await loaded.createSimulation();
    expect(simulation.describe().area).toBeCloseTo(60 - Math.PI, 2);
    expect(loaded.sides.map(({ name }) => name).sort()).toEqual(["inlet", "island", "outlet", "side wall"]);
    await simulation.dispose();
  });

  testWithData("of Selafin gives the flow of a frame on request, and says so otherwise", async () => {
    const text = `mesh: { file: formats/slf/example_res_fr.slf, frame: -1 }\n${END}`;
    expect(Object.keys((await fromData(`${text}initial: { stored: true }`)).problem.initial)).toEqual(
      expect.arrayContaining(["depth", "u", "v"]),
    );
    expect((await fromData(text)).warnings).toEqual([expect.stringMatching(/stores water/)]);
  });
});
