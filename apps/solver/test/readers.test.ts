import { join } from "node:path";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { PYTHON, run, withReader } from "../../../packages/io/test/results/support.js";
import { repository, workspace } from "./command.js";

const [EAST, NORTH] = [382_200, 6_354_200];
const TITLE = `=1+1 <b>"Creek" & 'co'</b>`;

// A lake at rest on a tilted plane, so that every value is known.
const LAKE = `title: ${JSON.stringify(TITLE)}
crs: EPSG:32756
mesh: { rectangle: { x: [${EAST}, ${EAST + 80}], y: [${NORTH}, ${NORTH + 40}], cells: [8, 4] } }
bed: 0.05 * (x - ${EAST}) + 0.02 * (y - ${NORTH})
initial: { level: 2.5 }
time: { end: 1 }
output:
  every: 0.4
  maps: { cell: 2 }
  report: false
`;
const depthAt = (x, y) => 2.5 - 0.05 * (x - EAST) - 0.02 * (y - NORTH);

const space = workspace({ "lake.yaml": LAKE });
const path = (name) => join(space.folder, name);
const snapshotsOf = (index) =>
  JSON.parse(run(PYTHON, [join(repository, "apps/solver/test/read-vtu.py"), path(index)]));
const variable = (file, name) =>
  run("ncdump", ["-v", name, "-p", "9,17", path(file)])
    .split(`\n ${name} =`)
    .at(-1)
    .split(";")[0]
    .split(",")
    .map(Number);

describe("the outputs of a lake on a tilted plane, and of a nozzle", () => {
  beforeAll(async () => {
    const nozzle = [
      join(repository, "examples/nozzle.yaml"),
      "--set",
      "time={end: 0.01}",
      "--set",
      "output={every: 0.01}",
    ];
    for (const words of [["lake.yaml"], nozzle])
      expect(await space.shoal("run", ...words, "--threads", "1")).toMatchObject({ code: 0 });
  });

  withReader("gdal")("in GDAL", () => {
    test("the maps have their system, place, unit and values, and dry land has none", () => {
      const info = JSON.parse(run("gdalinfo", ["-json", path("lake-out/max-depth.tif")]));
      expect(info).toMatchObject({
        size: [40, 20],
        geoTransform: [EAST, 2, 0, NORTH + 40, 0, -2],
        stac: { "proj:epsg": 32756 },
        metadata: { "": { TIFFTAG_IMAGEDESCRIPTION: TITLE } },
        bands: [{ description: "Greatest depth", unit: "m", noDataValue: "NaN" }],
      });
      const places = [
        [11, 5],
        [11, 35],
        [41, 5],
        [75, 35],
      ].map(([x, y]) => [EAST + x, NORTH + y]);
      const read = (name) =>
        run(
          "gdallocationinfo",
          ["-valonly", "-geoloc", path(`lake-out/${name}.tif`)],
          places.map((place) => `${place.join(" ")}\n`).join(""),
        )
          .trim()
          .split("\n")
          .map(Number);
      const whereWet = (value) => [
        ...places.slice(0, 3).map((place) => expect.closeTo(value(...place), 5)),
        NaN,
      ];
      expect(read("max-depth")).toEqual(whereWet(depthAt));
      for (const [name, value] of Object.entries({
        "max-level": 2.5,
        "max-speed": 0,
        "max-depth-speed": 0,
        duration: 1,
      }))
        expect([name, read(name)]).toEqual([name, whereWet(() => value)]);
      expect(read("arrival-time")).toEqual([NaN, NaN, NaN, NaN]);
    });

    test("the outline, brought back from degrees, has the lake's area and corner", () => {
      const table = run("ogr2ogr", [
        "-f",
        "GeoJSON",
        "-t_srs",
        "EPSG:32756",
        "/vsistdout/",
        path("lake-out/flood-outline.geojson"),
      ]);
      const [ring] = JSON.parse(table).features[0].geometry.coordinates;
      const points = ring.map(([x, y]) => [x - EAST, y - NORTH]);
      const area = points
        .slice(1)
        .reduce((sum, [x, y], n) => sum + (points[n][0] * y - x * points[n][1]) / 2, 0);
      expect(area / (40 * 42)).toBeCloseTo(1, 1);
      expect([0, 1].map((axis) => Math.min(...points.map((point) => point[axis])))).toEqual([
        expect.closeTo(0, 2),
        expect.closeTo(0, 2),
      ]);
    });
  });

  withReader("netcdf")("in ncdump", () => {
    test("the snapshots are UGRID, with the system, the times and the depths", () => {
      const file = "lake-out/snapshots.nc";
      const header = run("ncdump", ["-h", path(file)]);
      for (const part of [
        'Conventions = "CF-1.8 UGRID-1.0"',
        'cf_role = "mesh_topology"',
        "UTM zone 56S",
        'depth:location = "node"',
        "velocity_y(",
      ])
        expect(header).toContain(part);
      expect(variable(file, "time")).toEqual([0, 0.4, 0.8, 1]);
      const [x, y, depth] = ["mesh_node_x", "mesh_node_y", "depth"].map((name) => variable(file, name));
      expect(depth.slice(-x.length)).toEqual(
        x.map((east, n) => expect.closeTo(Math.max(depthAt(east, y[n]), 0), 5)),
      );
    });

    test("a nozzle is a network of edges", () => {
      const file = "nozzle-out/snapshots.nc";
      expect(run("ncdump", ["-h", path(file)])).toContain("topology_dimension = 1");
      expect(variable(file, "density").slice(0, 64)).toEqual(Array(64).fill(expect.closeTo(1.140912, 5)));
    });
  });

  withReader("meshio")("in meshio", () => {
    test("the snapshots are quadratic triangles with the depths", () => {
      const snapshots = snapshotsOf("lake-out/snapshots.pvd");
      expect(snapshots.map(({ time }) => time)).toEqual([0, 0.4, 0.8, 1]);
      const { cells, points, values } = snapshots[3];
      expect(cells).toEqual([["VTK_LAGRANGE_TRIANGLE", [64, 6]]]);
      expect(values.depth.flat()).toEqual(
        points.map(([x, y]) => expect.closeTo(Math.max(depthAt(x, y), 0), 5)),
      );
    });

    test("a nozzle is cubic curves with its area", () => {
      const [{ cells, values }] = snapshotsOf("nozzle-out/snapshots.pvd");
      expect([cells, values.area.flat()[0]]).toEqual([[["VTK_LAGRANGE_CURVE", [16, 4]]], 2.5]);
    });
  });
});
