import Flatbush from "flatbush";
import { elementGeometry, extentOf, meshExtent, roundOff } from "./geometry.js";
import type { TriangleMesh } from "./mesh.js";

/** An element, and a point of the reference triangle. */
export interface MeshLocation {
  readonly element: number;
  readonly r: number;
  readonly s: number;
}

export type PointLocator = (x: number, y: number) => MeshLocation | undefined;

/** Small tree nodes suit queries for single points. */
const boxesPerNode = 8;

/**
 * Indexes a mesh for point queries. A point within round-off of an edge, a vertex or the outer boundary
 * belongs to the lowest-numbered element that holds it. A point outside the mesh gives `undefined`.
 */
export function pointLocator(mesh: TriangleMesh): PointLocator {
  const tolerance = roundOff(meshExtent(mesh));
  const boxes = new Flatbush(mesh.elementCount, boxesPerNode);
  for (let element = 0; element < mesh.elementCount; element++) {
    const { x, y } = extentOf(mesh.vertices, mesh.triangles.subarray(3 * element, 3 * element + 3));
    boxes.add(x[0], y[0], x[1], y[1]);
  }
  boxes.finish();
  return (x, y) => {
    // NaN would pass the test of every box.
    if (Number.isNaN(x + y)) return undefined;
    let lowest: MeshLocation | undefined;
    for (const element of boxes.search(x - tolerance, y - tolerance, x + tolerance, y + tolerance)) {
      if (lowest === undefined || element < lowest.element) {
        lowest = locateIn(mesh, element, x, y, tolerance) ?? lowest;
      }
    }
    return lowest;
  };
}

function locateIn(
  mesh: TriangleMesh,
  element: number,
  x: number,
  y: number,
  tolerance: number,
): MeshLocation | undefined {
  const { xr, xs, yr, ys, jacobian } = elementGeometry(mesh, element);
  const origin = 2 * mesh.triangles[3 * element];
  const dx = x - mesh.vertices[origin];
  const dy = y - mesh.vertices[origin + 1];
  // Each is the distance inside one face times half the length of that face.
  const insideFace0 = xr * dy - yr * dx;
  const insideFace2 = ys * dx - xs * dy;
  const insideFace1 = 2 * jacobian - insideFace0 - insideFace2;
  const slack0 = tolerance * (Math.abs(xr) + Math.abs(yr));
  const slack2 = tolerance * (Math.abs(xs) + Math.abs(ys));
  if (insideFace0 < -slack0 || insideFace2 < -slack2 || insideFace1 < -(slack0 + slack2)) return undefined;
  // A point that round-off left just outside goes onto the face, so that callers never extrapolate.
  const r = Math.min(Math.max(insideFace2 / jacobian - 1, -1), 1);
  const s = Math.min(Math.max(insideFace0 / jacobian - 1, -1), -r);
  return { element, r, s };
}
