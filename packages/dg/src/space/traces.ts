import { dot, fitWeights } from "./rule.js";
import type { Space } from "./space.js";

/** Nodal values at all of the rule's points, element by element. Face points that are not nodes take the fit. */
export function atAllPoints(space: Space, values: Float64Array): Float64Array {
  const { rule, nodesPerElement } = space;
  const elements = values.length / nodesPerElement;
  const { r, s } = rule.points;
  if (r.length === nodesPerElement) return values;
  const rows = Array.from(r.subarray(nodesPerElement), (at, n) =>
    fitWeights(rule, at, s[nodesPerElement + n]),
  );
  const result = new Float64Array(elements * r.length);
  for (let element = 0; element < elements; element++) {
    const nodal = space.within(values, element);
    const changes = nodal.map((value) => value - nodal[0]);
    result.set([...nodal, ...rows.map((row) => nodal[0] + dot(row, changes))], element * r.length);
  }
  return result;
}

/** The position in such an array of a point of a face, where faces are numbered through the mesh. */
export function facePoint({ rule }: Space, face: number, point: number): number {
  const { faceNodes, pointsPerFace, points, dimension } = rule;
  const faces = dimension + 1;
  return Math.floor(face / faces) * points.r.length + faceNodes[(face % faces) * pointsPerFace + point];
}
