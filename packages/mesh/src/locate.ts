import Flatbush from "flatbush";
import { evaluateNet } from "./bernstein.js";
import { checkDimension } from "./checks.js";
import { type DerivativeNets, derivativeNets } from "./factors.js";
import {
  axes,
  displacementNet,
  type ElementGeometry,
  elementGeometry,
  meshExtent,
  roundOff,
} from "./geometry.js";
import type { Curvature, TriangleMesh } from "./mesh.js";

/** An element, and a point of the reference triangle. */
export interface MeshLocation {
  readonly element: number;
  readonly r: number;
  readonly s: number;
}

/** Finds a point in a mesh, or gives `undefined` outside it. */
export type PointLocator = (x: number, y: number) => MeshLocation | undefined;

/** The point of the reference triangle for a physical point, and whether the element holds that point. */
interface Preimage {
  readonly r: number;
  readonly s: number;
  readonly inside: boolean;
}

/** Inverts an element's map at a point that is given relative to the element's vertex 0. */
type Inverter = (element: number, dx: number, dy: number, isThorough: boolean) => Preimage | undefined;

/** Small tree nodes suit queries for single points. */
const boxesPerNode = 8;

/** In a strongly bent element, Newton's method can stall on a face. It then starts again from the next of these. */
const newtonStarts = [
  [-1 / 3, -1 / 3],
  [-1, -1],
  [1, -1],
  [-1, 1],
  [0, -1],
  [0, 0],
  [-1, 0],
];
const newtonSteps = 30;

/** Longer steps can carry it from corner to corner for ever. */
const longestStep = 0.25;

/** In reference coordinates, and far above round-off. */
const clearance = 1e-4;

/** Convergence is quadratic, so a step this small leaves only round-off. */
const settledStep = 1e-10;

/**
 * Indexes a mesh for point queries. A point within round-off of an edge, a vertex or the outer boundary
 * belongs to the lowest-numbered element that holds it. A point outside the mesh gives `undefined`.
 */
export function pointLocator(mesh: TriangleMesh): PointLocator {
  checkDimension(mesh, 2, "locateInInterval");
  const { vertices, triangles, curvature } = mesh;
  const tolerance = roundOff(meshExtent(mesh));
  const bulges = Float64Array.from({ length: mesh.elementCount }, (_, element) =>
    curvature ? bulge(curvature, element) : 0,
  );
  const boxes = new Flatbush(mesh.elementCount, boxesPerNode);
  // Not by `extentOf`: after its long loop over the mesh, V8 can deoptimise it anew in each of a thousand short calls.
  const bound = (pick: typeof Math.min, element: number, axis: number): number =>
    pick(
      vertices[2 * triangles[3 * element] + axis],
      vertices[2 * triangles[3 * element + 1] + axis],
      vertices[2 * triangles[3 * element + 2] + axis],
    );
  bulges.forEach((margin, element) => {
    boxes.add(
      bound(Math.min, element, 0) - margin,
      bound(Math.min, element, 1) - margin,
      bound(Math.max, element, 0) + margin,
      bound(Math.max, element, 1) + margin,
    );
  });
  boxes.finish();
  // The displacement adds its own round-off.
  const invert: Inverter = curvature
    ? curvedInverter(mesh, curvature, bulges, 2 * tolerance)
    : (element, dx, dy) => invertAffine(elementGeometry(mesh, element), dx, dy, tolerance);
  return (x, y) => {
    // NaN would pass the test of every box.
    if (Number.isNaN(x + y)) return undefined;
    const candidates = boxes
      .search(x - tolerance, y - tolerance, x + tolerance, y + tolerance)
      .sort((a, b) => a - b);
    const lowest = (isThorough: boolean): MeshLocation | undefined => {
      for (const element of candidates) {
        const origin = 2 * triangles[3 * element];
        const found = invert(element, x - vertices[origin], y - vertices[origin + 1], isThorough);
        if (found?.inside) return { element, r: found.r, s: found.s };
      }
      return undefined;
    };
    const quick = lowest(false);
    // A point well inside one element is in no other.
    const isClear = quick && Math.min(1 + quick.r, 1 + quick.s, -quick.r - quick.s) > clearance;
    return isClear || !curvature ? quick : lowest(true);
  };
}

/** No point of the element is further than this from its straight triangle, in x or in y. */
function bulge(curvature: Curvature, element: number): number {
  return Math.max(
    ...axes.map((axis) => Math.max(...displacementNet(curvature, axis, element).map(Math.abs))),
  );
}

function invertAffine(
  { xr, xs, yr, ys, jacobian }: ElementGeometry,
  dx: number,
  dy: number,
  tolerance: number,
): Preimage {
  // Each is the distance inside one face times half the length of that face.
  const insideFace0 = xr * dy - yr * dx;
  const insideFace2 = ys * dx - xs * dy;
  const insideFace1 = 2 * jacobian - insideFace0 - insideFace2;
  const slack0 = tolerance * (Math.abs(xr) + Math.abs(yr));
  const slack2 = tolerance * (Math.abs(xs) + Math.abs(ys));
  const inside = insideFace0 >= -slack0 && insideFace2 >= -slack2 && insideFace1 >= -(slack0 + slack2);
  // A point outside goes onto a face, so that neither callers nor Newton's method extrapolate.
  const r = Math.min(Math.max(insideFace2 / jacobian - 1, -1), 1);
  const s = Math.min(Math.max(insideFace0 / jacobian - 1, -1), -r);
  return { r, s, inside };
}

/** Newton's method: each step inverts the affine map that is tangent to the element's at the last point. */
function curvedInverter(
  mesh: TriangleMesh,
  curvature: Curvature,
  bulges: Float64Array,
  tolerance: number,
): Inverter {
  const { degree } = curvature;
  const netsOf = derivativeNets(mesh);
  return (element, dx, dy, isThorough) => {
    const flat = elementGeometry(mesh, element);
    const straight = invertAffine(flat, dx, dy, tolerance + bulges[element]);
    if (flat.jacobian > 0 && !straight.inside) return undefined;
    const nets = netsOf(element);
    const [netX, netY] = axes.map((axis) => displacementNet(curvature, axis, element));
    const starts = isThorough ? newtonStarts : [[straight.r, straight.s]];
    return iterateFromEachStart(starts, (r, s) => {
      const tangent = tangentAt(degree - 1, nets, r, s);
      const x =
        dx -
        evaluateNet(degree, netX, r, s) +
        (tangent.xr - flat.xr) * (1 + r) +
        (tangent.xs - flat.xs) * (1 + s);
      const y =
        dy -
        evaluateNet(degree, netY, r, s) +
        (tangent.yr - flat.yr) * (1 + r) +
        (tangent.ys - flat.ys) * (1 + s);
      return invertAffine(tangent, x, y, tolerance);
    });
  };
}

function tangentAt(degree: number, nets: DerivativeNets, r: number, s: number): ElementGeometry {
  const [xr, xs, yr, ys] = [nets.xr, nets.xs, nets.yr, nets.ys].map((net) => evaluateNet(degree, net, r, s));
  return { xr, xs, yr, ys, jacobian: xr * ys - xs * yr };
}

function iterateFromEachStart(
  starts: readonly number[][],
  improve: (r: number, s: number) => Preimage,
): Preimage | undefined {
  for (let [r, s] of starts) {
    for (let step = 0; step < newtonSteps; step++) {
      const next = improve(r, s);
      const length = Math.abs(next.r - r) + Math.abs(next.s - s);
      if (length < settledStep) {
        if (next.inside) return next;
        break;
      }
      const share = Math.min(1, longestStep / length);
      [r, s] = [r + share * (next.r - r), s + share * (next.s - s)];
    }
  }
  return undefined;
}
