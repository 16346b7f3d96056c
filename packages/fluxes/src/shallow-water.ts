import { math, type Real, type Reals } from "@shoal/kernel";

/** Depth and discharge per unit width: the conserved quantities, and so also the parts of a flux. */
export type Conserved = Reals<"h" | "hu" | "hv">;

/** Depth, velocity, bed elevation and celerity c = √(gh). Make one with `ShallowWater.state`. */
export type State = Reals<"h" | "u" | "v" | "b" | "c">;

/** A direction scaled by the size of what it crosses. Its length comes along, so that no flux takes a root. */
export type Normal = Reals<"x" | "y" | "length">;

/**
 * What leaves `own` towards `other`, in jump form: the bed slope is included, and own's hydrostatic force
 * ½gh² n is left out. That force sums to zero around a node, and without it still water has no flux at all.
 * The bed may be measured from any datum.
 */
export type TwoPointFlux = (own: State, other: State, n: Normal, equations: ShallowWater) => Conserved;

/** The two-dimensional shallow water equations, paper 1 (1.1) to (1.3). */
export interface ShallowWater {
  readonly gravity: number;
  state(water: { readonly h: Real; readonly u?: Real; readonly v?: Real; readonly b?: Real }): State;
  /** The physical flux through n. */
  flux(state: State, n: Normal): Conserved;
  /** The total energy, paper 1 (2.20). */
  entropy(state: State): Real;
  entropyFlux(state: State, n: Normal): Real;
  /** The derivative of the entropy by each conserved quantity, paper 1 (2.21) to (2.23). */
  entropyVariables(state: State): Conserved;
}

export const normal = (x: Real, y: Real): Normal => ({ x, y, length: math`sqrt(${x}^2 + ${y}^2)` });
export const reversed = ({ x, y, length }: Normal): Normal => ({ x: math`-${x}`, y: math`-${y}`, length });

export const normalVelocity = ({ u, v }: Reals<"u" | "v">, n: Normal): Real =>
  math`${u} * ${n.x} + ${v} * ${n.y}`;
export const speed = ({ u, v }: Reals<"u" | "v">): Real => math`sqrt(${u}^2 + ${v}^2)`;

/** The rise of the free surface from `own` to `other`. Differences come first, which keeps single precision exact. */
export const levelJump = (own: State, other: State): Real =>
  math`(${other.h} - ${own.h}) + (${other.b} - ${own.b})`;

/** The faster of the two sides' waves along n, times the length of n. */
export function waveSpeed(own: State, other: State, n: Normal): Real {
  const fastest = (side: State): Real => math`abs(${normalVelocity(side, n)}) + ${side.c} * ${n.length}`;
  return math`max(${fastest(own)}, ${fastest(other)})`;
}

/** A flux with a force per unit length, such as pressure, added along n. */
export function withForce(flux: Conserved, force: Real, n: Normal): Conserved {
  return { h: flux.h, hu: math`${flux.hu} + ${force} * ${n.x}`, hv: math`${flux.hv} + ${force} * ${n.y}` };
}

/** A mass flux with the momentum that it carries at the given velocity. */
export function carrying(mass: Real, { u, v }: Reals<"u" | "v">): Conserved {
  return { h: mass, hu: math`${mass} * ${u}`, hv: math`${mass} * ${v}` };
}

export const hydrostaticForce = ({ h }: State, g: number): Real => math`${g} / 2 * ${h}^2`;

export function shallowWater({ gravity: g = 9.81 }: { readonly gravity?: number } = {}): ShallowWater {
  if (!(g > 0 && g < Infinity)) throw new RangeError(`Gravity must be positive and finite, not ${g}.`);
  const discharge = (state: State, n: Normal): Real => math`${state.h} * ${normalVelocity(state, n)}`;
  const kinetic = ({ u, v }: State): Real => math`(${u}^2 + ${v}^2) / 2`;
  return {
    gravity: g,
    state: ({ h, u = 0, v = 0, b = 0 }) => ({ h, u, v, b, c: math`sqrt(${g} * ${h})` }),
    flux: (state, n) => withForce(carrying(discharge(state, n), state), hydrostaticForce(state, g), n),
    entropy: (state) => math`${state.h} * (${kinetic(state)} + ${g} * (${state.h} / 2 + ${state.b}))`,
    entropyFlux: (state, n) =>
      math`${discharge(state, n)} * (${kinetic(state)} + ${g} * (${state.h} + ${state.b}))`,
    entropyVariables: (state) => ({
      h: math`${g} * (${state.h} + ${state.b}) - ${kinetic(state)}`,
      hu: state.u,
      hv: state.v,
    }),
  };
}
