import { mapReals, math, type Real, type Reals } from "@shoal/kernel";

/**
 * A direction scaled by the size of what it crosses. Its length comes along, so that no flux takes a root.
 * In one dimension y is 0.
 */
export type Normal = Reals<"x" | "y" | "length">;

/**
 * A system of balance laws with an entropy. In one dimension, conserved quantities are per unit of width or area,
 * while fluxes, forces and the entropy are for the whole section.
 */
export interface Equations<State extends Reals = Reals, Conserved extends Reals = Reals> {
  readonly kind: string;
  /** U, the quantities that are evolved. */
  conserved(state: State): Conserved;
  /** The physical flux through n. */
  flux(state: State, n: Normal): Conserved;
  /** The pressure force within `flux`, per unit of n. Fluxes in jump form leave it out. */
  ownForce(state: State): Real;
  /** The convex entropy. For water it is the total energy. */
  entropy(state: State): Real;
  /** The physical flux of the entropy through n. */
  entropyFlux(state: State, n: Normal): Real;
  /** The derivative of the entropy by each conserved quantity. */
  entropyVariables(state: State): Conserved;
}

/** A velocity, which has no v in one dimension. */
export type Velocity = Reals<"u"> & { readonly v?: Real };

/** The normal with these components. */
export const normal = (x: Real, y: Real = 0): Normal => ({
  x,
  y,
  length: y === 0 ? math`abs(${x})` : math`sqrt(${x}^2 + ${y}^2)`,
});
/** The normal as the other side sees it. */
export const reversed = ({ x, y, length }: Normal): Normal => ({ x: math`-${x}`, y: math`-${y}`, length });

/** {z} = (z_L + z_R) / 2. */
export const mean = (a: Real, b: Real): Real => math`(${a} + ${b}) / 2`;

/** u · n, which scales with n. */
export const normalVelocity = ({ u, v = 0 }: Velocity, n: Normal): Real =>
  math`${u} * ${n.x} + ${v} * ${n.y}`;

/** The faster of the two sides' waves along n, times the length of n. */
export function waveSpeed(own: Velocity & Reals<"c">, other: Velocity & Reals<"c">, n: Normal): Real {
  const fastest = (side: typeof own): Real => math`abs(${normalVelocity(side, n)}) + ${side.c} * ${n.length}`;
  return math`max(${fastest(own)}, ${fastest(other)})`;
}

/** A flux less the penalty ½ λ × jump. */
export function penalised<Part extends string>(
  flux: Reals<Part>,
  lambda: Real,
  jump: Reals<Part>,
): Reals<Part> {
  return mapReals(flux, (central, part) => math`${central} - ${lambda} / 2 * ${jump[part]}`);
}

export function scaled<Part extends string>(factor: Real, values: Reals<Part>): Reals<Part> {
  return mapReals(values, (value) => math`${factor} * ${value}`);
}

/** [z] = z_R − z_L, part by part. */
export function jumpOf<Part extends string>(left: Reals<Part>, right: Reals<Part>): Reals<Part> {
  return mapReals(left, (value, part) => math`${right[part]} - ${value}`);
}
