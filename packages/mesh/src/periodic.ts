import Flatbush from "flatbush";
import { checkDimension } from "./checks.js";
import { extentOf, matchTolerance } from "./geometry.js";
import {
  describeFace,
  describePoint,
  faceElement,
  faceEnd,
  MeshError,
  type Point,
  type TriangleMesh,
  vertexAt,
} from "./mesh.js";
import { weldFaces } from "./seams.js";

/**
 * Makes neighbours of the faces of two boundaries, one a translation of the other. The result shares the
 * vertices and triangles of `mesh`, and lacks the two names.
 */
export function joinPeriodic(mesh: TriangleMesh, nameA: string, nameB: string): TriangleMesh {
  checkDimension(mesh, 2, "joinEnds");
  const neighbours = mesh.neighbours.slice();
  for (const [a, b] of matchFaces(mesh, nameA, nameB)) {
    neighbours[a] = b;
    neighbours[b] = a;
  }
  const boundaryNames = mesh.boundaryNames.filter((name) => name !== nameA && name !== nameB);
  const renumbered = mesh.boundaryNames.map((name) => boundaryNames.indexOf(name));
  const faceBoundary = mesh.faceBoundary.map((index) => (index < 0 ? -1 : renumbered[index]));
  const joined = { ...mesh, neighbours, faceBoundary, boundaryNames };
  if (mesh.curvature === undefined) return joined;
  return weldFaces(joined, (face, other, gap) =>
    notPeriodic(
      nameA,
      nameB,
      `the ${describeFace(mesh, face)}, of element ${faceElement(face)}, differs in shape by ${gap.toPrecision(2)} from that of element ${faceElement(other)}`,
    ),
  );
}

function notPeriodic(nameA: string, nameB: string, cause: string): MeshError {
  return new MeshError(
    `"${nameA}" and "${nameB}" cannot be periodic: ${cause}. Pair opposite sides, meshed so that one is a shifted copy of the other.`,
  );
}

function matchFaces(mesh: TriangleMesh, nameA: string, nameB: string): [number, number][] {
  const mismatch = (cause: string): MeshError => notPeriodic(nameA, nameB, cause);
  if (nameA === nameB) throw mismatch("they are the same boundary");
  const [facesA, facesB] = [facesNamed(mesh, nameA), facesNamed(mesh, nameB)];
  if (facesA.length !== facesB.length || facesA.length === 0) {
    throw mismatch(`they have ${facesA.length} and ${facesB.length} edges`);
  }
  const [cornerA, cornerB] = [lowerLeft(mesh, facesA), lowerLeft(mesh, facesB)];
  const shift = { x: cornerB.x - cornerA.x, y: cornerB.y - cornerA.y };
  const findOpposite = oppositeFaceFinder(mesh, facesB, shift);
  const taken = new Set<number>();
  return facesA.map((face) => {
    const opposite = findOpposite(face);
    if (opposite === undefined || taken.has(opposite)) {
      const edge = describeFace(mesh, face);
      throw mismatch(`shifted by ${describePoint(shift)}, the ${edge} faces no edge of "${nameB}"`);
    }
    taken.add(opposite);
    return [face, opposite];
  });
}

function facesNamed({ boundaryNames, faceBoundary }: TriangleMesh, name: string): number[] {
  const index = boundaryNames.indexOf(name);
  if (index < 0) {
    const known = boundaryNames.map((other) => `"${other}"`).join(", ") || "none";
    throw new MeshError(`The mesh has no boundary "${name}" to make periodic. It has ${known}.`);
  }
  const faces: number[] = [];
  for (let face = 0; face < faceBoundary.length; face++) {
    if (faceBoundary[face] === index) faces.push(face);
  }
  return faces;
}

function endsOf({ triangles }: TriangleMesh, face: number): [start: number, end: number] {
  return [triangles[face], faceEnd(triangles, face)];
}

function lowerLeft(mesh: TriangleMesh, faces: readonly number[]): Point {
  const { x, y } = extentOf(
    mesh.vertices,
    faces.flatMap((face) => endsOf(mesh, face)),
  );
  return { x: x[0], y: y[0] };
}

/** Finds the candidate that a face covers, running the other way, once it is shifted. */
function oppositeFaceFinder(
  mesh: TriangleMesh,
  candidates: readonly number[],
  shift: Point,
): (face: number) => number | undefined {
  const tolerance = matchTolerance(mesh);
  const pointsOf = (face: number): Point[] =>
    endsOf(mesh, face).map((vertex) => vertexAt(mesh.vertices, vertex));
  const starts = new Flatbush(candidates.length);
  for (const face of candidates) {
    const [{ x, y }] = pointsOf(face);
    starts.add(x, y);
  }
  starts.finish();
  return (face) => {
    const [start, end] = pointsOf(face).map(({ x, y }) => ({ x: x + shift.x, y: y + shift.y }));
    return starts
      .search(end.x - tolerance, end.y - tolerance, end.x + tolerance, end.y + tolerance)
      .map((found) => candidates[found])
      .find((candidate) => {
        const [, { x, y }] = pointsOf(candidate);
        return Math.hypot(x - start.x, y - start.y) <= tolerance;
      });
  };
}
