import { expect } from "@jest/globals";
import fc from "fast-check";
import { mapToElement, rectangleMesh, type TriangleMesh, triangleMesh } from "../src/index.js";

export function corner(mesh: TriangleMesh, element: number, index: number) {
  const vertex = mesh.triangles[3 * element + (index % 3)];
  return { x: mesh.vertices[2 * vertex], y: mesh.vertices[2 * vertex + 1] };
}

export function faceEnds(mesh: TriangleMesh, face: number) {
  return [0, 1].map((end) => corner(mesh, Math.floor(face / 3), (face % 3) + end));
}

/** The reference point at t in [-1, 1] along a face. */
export function onFace(face: number, t: number) {
  return [
    [t, -1],
    [-t, t],
    [-1, -t],
  ][face % 3] as [number, number];
}

/** Faces end at their vertices and agree at t from both sides. Outer ones with level ends stay level. */
export function expectExactFaces(mesh: TriangleMesh, t: number) {
  const at = (face: number, position: number) =>
    mapToElement(mesh, Math.floor(face / 3), ...onFace(face, position));
  mesh.neighbours.forEach((other, face) => {
    const [start, end] = faceEnds(mesh, face);
    expect([at(face, -1), at(face, 1)]).toEqual([start, end]);
    if (other >= 0) expect(at(face, t)).toEqual(at(other, -t));
    else if (start.x === end.x) expect(at(face, t).x).toBe(start.x);
    else if (start.y === end.y) expect(at(face, t).y).toBe(start.y);
  });
}

export const origins = fc.constantFrom([0, 0], [-0.3, -0.7], [500_000.1, 5_000_000.3]);

export const rectangles = fc
  .record({
    origin: origins,
    cells: fc.tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 5 })),
  })
  .map(({ origin: [x, y], cells }) => ({ x: [x, x + 5.488] as const, y: [y, y + 3.402] as const, cells }));

/** Rectangles with moved interior vertices, and with each triangle listed from any corner in either direction. */
export const irregularMeshes = fc
  .tuple(rectangles, fc.array(fc.nat(599), { minLength: 72, maxLength: 72 }))
  .map(([rectangle, noise]) => {
    const regular = rectangleMesh(rectangle);
    const vertices = regular.vertices.map((value, i) =>
      (i % 2 === 0 ? rectangle.x : rectangle.y).includes(value) ? value : value + (noise[i] - 300) / 3000,
    );
    const triangles = regular.triangles.map((_, i) => {
      const element = Math.floor(i / 3);
      const direction = 1 + (noise[element] % 2);
      return regular.triangles[3 * element + ((noise[element] + direction * i) % 3)];
    });
    return triangleMesh({ vertices, triangles });
  });
