import { type Normal, normal } from "@shoal/fluxes";
import { type Index, math, type Program, type Real, type Reals, table } from "@shoal/kernel";
import type { EdgeOperator } from "@shoal/operators";
import type { Space } from "../space/space.js";

export type PlainNormal = Readonly<Record<keyof Normal, number>>;

/** The shape of the elements, as kernels see it. Its values are formed in f64 and rounded last. */
export interface Geometry {
  /** What a stable step is measured in: the length of an interval, or the leg of a right triangle that is as stiff. */
  readonly size: Real;
  jacobian(node: Index): Real;
  /** The normal between the points of each pair: twice the operator's entry, mapped as in paper 1 (2.34). */
  pairNormals(operator: EdgeOperator): (pair: Index) => Normal;
  /** The same for a sparse operator, which on a curved element needs a correction to keep a uniform flow. */
  edgeNormals(operator: EdgeOperator): (edge: Index) => Normal;
  /** The outward normal at a face point, scaled by its share of the face. */
  facePointNormal(point: Index): Normal;
  load(program: Program, space: Space): LoadedGeometry;
}

export interface LoadedGeometry {
  readonly smallestSize: number;
  /** `facePointNormal`, for a face that is numbered through the mesh. */
  normalAt(face: number, point: number): PlainNormal;
}

export function mappedNormals(
  operator: EdgeOperator,
  factorsOf: (pair: Index) => Reals<"xr" | "xs" | "yr" | "ys">,
): (pair: Index) => Normal {
  const [r, s] = [operator.r, operator.s].map((entries) => table(entries.map((entry) => 2 * entry)));
  return (pair) => {
    const { xr, xs, yr, ys } = factorsOf(pair);
    return normal(
      math`${ys} * ${r(pair)} - ${yr} * ${s(pair)}`,
      math`${xr} * ${s(pair)} - ${xs} * ${r(pair)}`,
    );
  };
}

/** By a triangle's least height or its inradius, whichever is less, given its Jacobian and half of each side. */
export function triangleSize(jacobian: number, halfSides: readonly number[]): number {
  const area = 2 * jacobian;
  const inradius = area / (halfSides[0] + halfSides[1] + halfSides[2]);
  return Math.min((Math.SQRT2 * area) / Math.max(...halfSides), (2 + Math.SQRT2) * inradius);
}
