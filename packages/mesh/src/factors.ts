import { bernsteinRows, multiplyRows, netIndex, netSize } from "./bernstein.js";
import { displacementNet, elementGeometry } from "./geometry.js";
import type { TriangleMesh } from "./mesh.js";

const derivatives = ["xr", "xs", "yr", "ys"] as const;

export type DerivativeNets = Readonly<Record<(typeof derivatives)[number], Float64Array>>;

/** The derivatives of an element's map, and their determinant, at each of some reference points. */
export interface GeometricFactors {
  readonly xr: Float64Array;
  readonly xs: Float64Array;
  readonly yr: Float64Array;
  readonly ys: Float64Array;
  readonly jacobian: Float64Array;
}

/** The degree of the derivatives of a mesh's maps. */
export function derivativeDegree({ curvature }: TriangleMesh): number {
  return (curvature?.degree ?? 1) - 1;
}

/**
 * Evaluates the derivatives of any element's map at the given reference points. Every call of the returned
 * function overwrites the same arrays, so copy what you keep.
 */
export function geometricFactors(
  mesh: TriangleMesh,
  r: ArrayLike<number>,
  s: ArrayLike<number>,
): (element: number) => GeometricFactors {
  if (r.length !== s.length) {
    throw new RangeError(`Geometric factors need as many r as s, not ${r.length} and ${s.length}.`);
  }
  const rows = bernsteinRows(derivativeDegree(mesh), r, s);
  const netsOf = derivativeNets(mesh);
  const [xr, xs, yr, ys, jacobian] = Array.from({ length: 5 }, () => new Float64Array(r.length));
  const factors = { xr, xs, yr, ys, jacobian };
  return (element) => {
    const nets = netsOf(element);
    for (const name of derivatives) multiplyRows(rows, nets[name], factors[name]);
    for (let i = 0; i < jacobian.length; i++) jacobian[i] = xr[i] * ys[i] - xs[i] * yr[i];
    return factors;
  };
}

/** The Bernstein nets of the derivatives of any element's map, in arrays that each call overwrites. */
export function derivativeNets(mesh: TriangleMesh): (element: number) => DerivativeNets {
  const [xr, xs, yr, ys] = derivatives.map(() => new Float64Array(netSize(derivativeDegree(mesh))));
  const nets = { xr, xs, yr, ys };
  const { curvature } = mesh;
  return (element) => {
    const straight = elementGeometry(mesh, element);
    for (const name of derivatives) nets[name].fill(straight[name]);
    if (curvature !== undefined) {
      addGradient(curvature.degree, displacementNet(curvature, "x", element), xr, xs);
      addGradient(curvature.degree, displacementNet(curvature, "y", element), yr, ys);
    }
    return nets;
  };
}

function addGradient(degree: number, net: Float64Array, dr: Float64Array, ds: Float64Array): void {
  for (let j = 0, to = 0; j < degree; j++) {
    for (let i = 0; i + j < degree; i++, to++) {
      const here = net[netIndex(degree, i, j)];
      dr[to] += (degree / 2) * (net[netIndex(degree, i + 1, j)] - here);
      ds[to] += (degree / 2) * (net[netIndex(degree, i, j + 1)] - here);
    }
  }
}
