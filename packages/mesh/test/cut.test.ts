import { expect, test } from "@jest/globals";
import {
  cutMesh,
  joinPeriodic,
  type Polyline,
  rectangleMesh,
  type TriangleMesh,
  warpMesh,
} from "../src/index.js";
import { faceEnds } from "./meshes.js";

const basin = rectangleMesh({ x: [0, 4], y: [0, 4], cells: [4, 4] });
const line = (...xy: number[]): Polyline =>
  xy.flatMap((x, i) => (i % 2 === 0 ? [[x, xy[i + 1]] as const] : []));
const damFaces = (mesh: TriangleMesh) =>
  [...mesh.faceBoundary.keys()].filter((face) => mesh.boundaryNames[mesh.faceBoundary[face]] === "dam");

test("a dam with a gap parts both sides of its edges, and nothing else", () => {
  const mesh = cutMesh(basin, "dam", [line(2, 0, 2, 1), line(2, 4, 2, 2, 3, 1), line(2, 2, 2, 3)]);
  const faces = damFaces(mesh);
  const middles = faces
    .map((face) => faceEnds(mesh, face))
    .map(([a, b]) => `${(a.x + b.x) / 2} ${(a.y + b.y) / 2}`);
  expect(middles.sort()).toEqual(
    ["2 0.5", "2 2.5", "2 3.5", "2.5 1.5"].flatMap((middle) => [middle, middle]),
  );
  expect(mesh.neighbours).toEqual(basin.neighbours.map((other, face) => (faces.includes(face) ? -1 : other)));
  expect(faces.every((face) => basin.neighbours[face] >= 0)).toBe(true);
});

test("a cut survives periodic pairing and warping", () => {
  const cut = cutMesh(basin, "dam", [line(2, 0, 2, 4)]);
  const mesh = warpMesh(joinPeriodic(cut, "left", "right"), 2, (x, y) => ({ x: x + (y * y) / 25, y }));
  expect(damFaces(mesh)).toEqual(damFaces(cut));
});

test("decimal points find the vertices that they mean, at map coordinates too", () => {
  const mesh = rectangleMesh({ x: [500_000.1, 500_001.1], y: [5_000_000, 5_000_000.7], cells: [10, 7] });
  expect(damFaces(cutMesh(mesh, "dam", [line(500_000.4, 5_000_000.6, 500_000.9, 5_000_000.1)]))).toHaveLength(
    10,
  );
});

test.each([
  [[line(2, 0, 2, 1.4)], /\(2, 1.4\), which is not a vertex.*nearest vertex is \(2, 1\)/],
  [[line(2, 0, 2, 1), line(1, 2, 2, 3)], /Polyline 1 .* leaves the edges.*nearest vertex .* is \(1, 2\)/],
  [[line(0, 0, 2, 0)], /already in the boundary "bottom"/],
  [[line(2, 2, 2, 2)], /no length/],
  [[line(2, 2, Number.NaN, 2)], /finite/],
  [[], /no polyline/],
])("bad cut %# is refused", (polylines, message) => {
  expect(() => cutMesh(basin, "dam", polylines)).toThrow(message);
});

test("a name in use and a curved mesh are refused", () => {
  expect(() => cutMesh(basin, "left", [line(2, 0, 2, 1)])).toThrow(/already has a boundary "left"/);
  const curved = warpMesh(basin, 2, (x, y) => ({ x, y }));
  expect(() => cutMesh(curved, "dam", [line(2, 0, 2, 1)])).toThrow(/before curving/);
});
