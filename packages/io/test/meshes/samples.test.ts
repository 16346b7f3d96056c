import { expect } from "@jest/globals";
import { mapToElement } from "@shoal/mesh";
import { readAdcircSettings, vertexField } from "../../src/meshes/index.js";
import { dataFile, testWithData } from "../support.js";
import { area, areas, boundary, built, edgeCounts, open, sum, withCli } from "./files.js";

const range = (values) => [Math.min(...values), Math.max(...values)];
const point = ({ vertices }, vertex) => [vertices[2 * vertex], vertices[2 * vertex + 1]];

function expectIslandGroups(result) {
  const { mesh, regions } = result;
  expect(mesh.boundaryNames).toEqual(["inlet", "outlet", "side wall", "island"]);
  const offLine = {
    inlet: (x) => x,
    outlet: (x) => x - 10,
    "side wall": (_, y) => y * (y - 6),
    island: (x, y) => Math.hypot(x - 4, y - 3) - 1,
  };
  mesh.faceBoundary.forEach((index, face) => {
    expect(index >= 0).toBe(mesh.neighbours[face] < 0);
    if (index >= 0)
      expect(offLine[mesh.boundaryNames[index]](...point(mesh, mesh.triangles[face]))).toBeCloseTo(0, 7);
  });
  expect(regions.map(({ name }) => name)).toEqual(["channel", "flood plain"]);
  result.elementRegion.forEach((region, element) => {
    expect(region).toBe(mapToElement(mesh, element, -1 / 3, -1 / 3).x > 7 ? 1 : 0);
  });
  expect(result.values).toEqual({});
}

for (const version of ["v22", "v41"]) {
  for (const [order, expected, tolerance] of [
    [1, 57, 1e-7],
    [2, 60 - Math.PI, 1e-3],
    [3, 60 - Math.PI, 1e-4],
  ]) {
    for (const encoding of ["ascii", "binary"]) {
      testWithData(`Gmsh ${version}, order ${order}, ${encoding}`, () => {
        const file = open(dataFile(`formats/gmsh/island_${version}_o${order}_${encoding}.msh`));
        const result = file.build();
        expect(file.extent).toEqual({ x: [0, 10], y: [0, 6] });
        expect([result.mesh.elementCount, result.nodeNumbers.length]).toEqual([172, 106]);
        expect(result.mesh.curvature?.degree ?? 1).toBe(order);
        expect(Math.abs(area(result.mesh) - expected)).toBeLessThan(tolerance);
        expect(area(file.build({ maxDegree: 1 }).mesh)).toBeCloseTo(57, 7);
        expect(result.regions[1].elements.length).toBe(38);
        expect(result.notes).toEqual([]);
        expectIslandGroups(result);
      });
    }
  }
  testWithData(`Gmsh ${version} with quadrilaterals`, () => {
    const result = built(dataFile(`formats/gmsh/island_${version}_mixed_quads.msh`));
    expect(new Set(result.elementNumbers).size).toBeLessThan(result.mesh.elementCount);
    const sides = edgeCounts(result).island;
    expect(area(result.mesh)).toBeCloseTo(60 - (sides / 2) * Math.sin((2 * Math.PI) / sides), 7);
    expectIslandGroups(result);
  });
}

testWithData("Gmsh with every element and parametric nodes", () => {
  const result = built(dataFile("formats/gmsh/island_v41_saveall_parametric.msh"));
  expect(result.mesh).toEqual(built(dataFile("formats/gmsh/island_v41_o1_ascii.msh")).mesh);
});

// Areas are from the shoelace formula in exact arithmetic.
for (const [name, triangles, expected, bed, note] of [
  ["SimpleChannel", 77, 100, [0, 0], /column2/],
  ["mesh_with_numbering_gaps", 3, 1.5e6, [10, 50], /1 line element/],
  ["multi_material", 12, 500, [0, 15], /column2, column3/],
  ["quad_and_line", 2, 1e6, [10, 50], /Dropped 1 node/],
  ["quad_and_triangle", 3, 1.5e6, [10, 50], /^$/],
  ["quad_and_triangle_large_coordinates", 3, 1.499749899e15, [10, 50], /^$/],
  ["quad_and_triangle_scientific", 3, 1.5e6, [10, 50], /^$/],
  ["regular_grid", 3750, 7500, [31.466, 37.959], /column2/],
  ["triangleE6T", 6, 2302.76285, [0, 0], /Dropped 1 node/],
]) {
  testWithData(`2dm: ${name}`, () => {
    const result = built(dataFile(`formats/2dm/${name}.2dm`));
    expect([result.mesh.elementCount, area(result.mesh) / expected, range(result.values.bed)]).toEqual([
      triangles,
      expect.closeTo(1, 9),
      bed,
    ]);
    expect(result.mesh.curvature).toBeUndefined();
    expect(result.notes.join(" ")).toMatch(note);
  });
}

testWithData("2dm: named node strings, and values of elements", () => {
  const result = built(dataFile("formats/2dm/SimpleChannel.2dm"));
  expect(result.boundaries.map(({ name }) => name)).toEqual([
    "inflow_boundary",
    "outflow_boundary",
    "boundary",
  ]);
  expect(result.boundaries[0].nodes).toEqual([1, 29, 31, 4]);
  expect(result.elementVariables.get("column2")[0]).toBe(0.196);
});

testWithData("the quarter annulus", () => {
  const file = open(dataFile("adcirc/quarterannular-2d/fort.14"));
  const result = file.build();
  expect([result.mesh.elementCount, result.nodeNumbers.length]).toEqual([96, 63]);
  expect(range(result.values.bed)).toEqual([-19.05, -3.048]);
  expect(area(result.mesh) / (4 * Math.sin(Math.PI / 16) * (152400 ** 2 - 60960 ** 2))).toBeCloseTo(1, 5);
  expect(edgeCounts(result)).toEqual({ open1: 8, land1: 20 });
  for (const vertex of boundary(result, "open1").vertices)
    expect(Math.hypot(...point(result.mesh, vertex))).toBeCloseTo(152400, 0);
  const settings = readAdcircSettings(dataFile("adcirc/quarterannular-2d/fort.15"), "fort.15", file);
  expect(settings).toMatchObject({
    coordinates: "cartesian",
    ramp: 172800,
    duration: 432000,
    coriolis: 0,
    friction: { law: "quadratic", coefficient: 0.0025 },
    notes: [],
  });
  expect(settings.constituents).toEqual([
    {
      name: "M2",
      frequency: 1.405257e-4,
      nodalFactor: 1,
      equilibriumArgument: 0,
      boundaries: new Map([["open1", { amplitude: Array(9).fill(0.3048), phase: Array(9).fill(0) }]]),
    },
  ]);
});

testWithData("Shinnecock Inlet", () => {
  const file = open(dataFile("adcirc/shinnecock_inlet/fort.14"));
  const settings = readAdcircSettings(dataFile("adcirc/shinnecock_inlet/fort.15"), "fort.15", file);
  expect(settings).toMatchObject({
    coordinates: "geographic",
    projectionCentre: { x: -72.43, y: 40.66 },
    ramp: undefined,
    duration: 172800,
    coriolis: "latitude",
  });
  expect(settings.notes.join(" ")).toMatch(/hybrid.*potential.*viscosity/);
  expect(settings.constituents.map(({ name }) => name)).toEqual(["M2", "N2", "S2", "K1", "O1"]);
  const [m2, , , , o1] = settings.constituents;
  expect(m2).toMatchObject({ frequency: 0.000140518902509, nodalFactor: 1.021, equilibriumArgument: 98.846 });
  expect([m2.boundaries.get("open1").amplitude[0], o1.boundaries.get("open1").phase[74]]).toEqual([
    0.44836049, 184.047,
  ]);
  const result = file.build({ transform: (x, y) => ({ x: 84e3 * (x + 72.43), y: 111e3 * (y - 40.66) }) });
  expect([result.mesh.elementCount, result.nodeNumbers.length, result.values.bed[0]]).toEqual([
    5780, 3070, -4.2878041267,
  ]);
  expect(area(result.mesh) / area(file.build().mesh) / (84e3 * 111e3)).toBeCloseTo(1, 9);
  expect(edgeCounts(result)).toEqual({ open1: 74, land1: 284 });
  expect(boundary(result, "open1").nodes.slice(0, 2)).toEqual([75, 74]);
});

testWithData("Malpasset, with its reservoir", () => {
  const result = built(
    dataFile("malpasset/geo_malpasset-small.slf"),
    withCli(dataFile("malpasset/geo_malpasset-small.cli")),
  );
  const { mesh, values } = result;
  expect([mesh.elementCount, result.nodeNumbers.length]).toEqual([26000, 13541]);
  expect(range(values.bed)).toEqual([-20, 100]);
  expect(edgeCounts(result)).toEqual({ wall: 1080 });
  const depth = vertexField(mesh, values.depth);
  const volumes = areas(mesh).map((size, element) => {
    const { x, y } = mapToElement(mesh, element, -1 / 3, -1 / 3);
    // The sea, far to the east, holds as much again.
    return x < 6000 ? size * depth(x, y, element) : 0;
  });
  expect(sum(volumes) / 1e6).toBeCloseTo(48.87, 2);
});

testWithData("a French result file with a date and two frames", () => {
  const bytes = dataFile("formats/slf/example_res_fr.slf");
  const file = open(bytes);
  expect([file.times, file.date]).toEqual([[0, 4000], "1900-01-01T00:00:00"]);
  const [first, last] = [file.build(), built(bytes, { frame: -1 })];
  expect(first.mesh.elementCount).toBe(26000);
  expect(Object.keys(last.values).sort()).toEqual(["bed", "depth", "level", "u", "v"]);
  expect(last.values.depth).not.toEqual(first.values.depth);
  const { bed, depth, level } = last.values;
  expect(Math.max(...level.map((value, k) => Math.abs(value - depth[k] - bed[k])))).toBeLessThan(1e-4);
});
