import { evaluateNet, faceIndex, netSize } from "./bernstein.js";
import { axes, displacementNet, matchTolerance } from "./geometry.js";
import { type Curvature, faceElement, faceEnd, type TriangleMesh } from "./mesh.js";

/**
 * Gives each pair of neighbouring faces the very same curve, so that their normals agree to round-off. Throws
 * what `mismatch` returns if the two differ in shape by more than the error of their coordinates.
 */
export function weldFaces(
  mesh: TriangleMesh,
  mismatch: (face: number, other: number, gap: number) => Error,
): TriangleMesh {
  const tolerance = 2 * matchTolerance(mesh);
  const curvature = mesh.curvature && {
    ...mesh.curvature,
    x: mesh.curvature.x.slice(),
    y: mesh.curvature.y.slice(),
  };
  mesh.neighbours.forEach((other, face) => {
    if (other < face) return;
    const gap = Math.max(chordGap(mesh, face, other), curvature ? copyCurve(curvature, face, other) : 0);
    if (!(gap <= tolerance)) throw mismatch(face, other, gap);
  });
  return curvature ? { ...mesh, curvature } : mesh;
}

/** Zero unless the faces are periodic, since others share their vertices. */
function chordGap({ vertices, triangles }: TriangleMesh, face: number, other: number): number {
  const chord = (of: number, axis: number): number =>
    vertices[2 * faceEnd(triangles, of) + axis] - vertices[2 * triangles[of] + axis];
  return Math.max(Math.abs(chord(face, 0) + chord(other, 0)), Math.abs(chord(face, 1) + chord(other, 1)));
}

/** Returns how far the copy moved the equispaced points of `to`. Coefficients would exaggerate that. */
function copyCurve(curvature: Curvature, from: number, to: number): number {
  const { degree } = curvature;
  const change = new Float64Array(netSize(degree));
  let gap = 0;
  for (const axis of axes) {
    const [source, target] = [from, to].map((face) => displacementNet(curvature, axis, faceElement(face)));
    for (let step = 1; step < degree; step++) {
      const value = source[faceIndex(degree, from % 3, degree - step)];
      const index = faceIndex(degree, to % 3, step);
      change[step] = value - target[index];
      target[index] = value;
    }
    for (let step = 1; step < degree; step++) {
      gap = Math.max(gap, Math.abs(evaluateNet(degree, change, (2 * step) / degree - 1, -1)));
    }
  }
  return gap;
}
