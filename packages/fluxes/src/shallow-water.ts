import { math, type Real, type Reals } from "@shoal/kernel";
import { checkOptions } from "@shoal/kernel/internal";
import { type Equations, type Normal, normalVelocity } from "./equations.js";

/** Depth and discharge per unit width: the conserved quantities, and so also the parts of a flux. */
export type Conserved = Reals<"h" | "hu" | "hv">;

/** Depth, velocity, bed elevation and celerity c = √(gh). Make one with `ShallowWater.state`. */
export type State = Reals<"h" | "u" | "v" | "b" | "c">;

/**
 * What leaves `own` towards `other`, in jump form: the bed slope is included, and own's hydrostatic force
 * ½gh² n is left out. That force sums to zero around a node, and without it still water has no flux at all.
 * The bed may be measured from any datum.
 */
export type TwoPointFlux = (own: State, other: State, n: Normal, equations: ShallowWater) => Conserved;

/**
 * The two-dimensional shallow water equations, paper 1 (1.1) to (1.3). The entropy is the total energy (2.20), and its
 * variables are (2.21) to (2.23).
 */
export interface ShallowWater extends Equations<State, Conserved> {
  readonly kind: "shallow-water";
  readonly gravity: number;
  /** The state of some water. Velocities and the bed are 0 by default. */
  state(water: { readonly h: Real; readonly u?: Real; readonly v?: Real; readonly b?: Real }): State;
  /** The inverse of `entropyVariables`, over a bed at b. */
  fromEntropyVariables(variables: Conserved, b: Real): Conserved;
}

/** The rise of the free surface from `own` to `other`. Differences come first, which keeps single precision exact. */
export const levelJump = (own: Reals<"h" | "b">, other: Reals<"h" | "b">): Real =>
  math`(${other.h} - ${own.h}) + (${other.b} - ${own.b})`;

/** A flux with a force per unit length, such as pressure, added along n. */
export function withForce(flux: Conserved, force: Real, n: Normal): Conserved {
  return { h: flux.h, hu: math`${flux.hu} + ${force} * ${n.x}`, hv: math`${flux.hv} + ${force} * ${n.y}` };
}

/** A mass flux with the momentum that it carries at the given velocity. */
export function carrying(mass: Real, { u, v }: Reals<"u" | "v">): Conserved {
  return { h: mass, hu: math`${mass} * ${u}`, hv: math`${mass} * ${v}` };
}

/** The constants of the equations of water. */
export interface WaterOptions {
  /** The default is 9.81 m/s². */
  readonly gravity?: number;
}

/** The shallow water equations in the plane. */
export function shallowWater(options: WaterOptions = {}): ShallowWater {
  checkOptions("shallowWater", options, ["gravity"]);
  const { gravity: g = 9.81 } = options;
  if (!(Number.isFinite(g) && g > 0))
    throw new RangeError(`Gravity must be a positive, finite number, not ${g}.`);
  const ownForce = ({ h }: State): Real => math`${g} / 2 * ${h}^2`;
  const discharge = (state: State, n: Normal): Real => math`${state.h} * ${normalVelocity(state, n)}`;
  const kinetic = ({ u, v }: Reals<"u" | "v">): Real => math`(${u}^2 + ${v}^2) / 2`;
  return {
    kind: "shallow-water",
    gravity: g,
    state: ({ h, u = 0, v = 0, b = 0 }) => ({ h, u, v, b, c: math`sqrt(${g} * ${h})` }),
    conserved: (state) => carrying(state.h, state),
    flux: (state, n) => withForce(carrying(discharge(state, n), state), ownForce(state), n),
    ownForce,
    entropy: (state) => math`${state.h} * (${kinetic(state)} + ${g} * (${state.h} / 2 + ${state.b}))`,
    entropyFlux: (state, n) =>
      math`${discharge(state, n)} * (${kinetic(state)} + ${g} * (${state.h} + ${state.b}))`,
    entropyVariables: (state) => ({
      h: math`${g} * (${state.h} + ${state.b}) - ${kinetic(state)}`,
      hu: state.u,
      hv: state.v,
    }),
    fromEntropyVariables: ({ h: head, hu: u, hv: v }, b) =>
      carrying(math`(${head} + ${kinetic({ u, v })}) / ${g} - ${b}`, { u, v }),
  };
}
