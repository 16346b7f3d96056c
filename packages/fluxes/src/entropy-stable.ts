import { math } from "@shoal/kernel";
import { jumpOf, mean, penalised, waveSpeed } from "./equations.js";
import {
  type Conserved,
  carrying,
  levelJump,
  type State,
  type TwoPointFlux,
  withForce,
} from "./shallow-water.js";

/**
 * Conserves entropy over any bed, and balances a lake that is wet throughout. Paper 1 (2.36) and (2.37): the
 * pressure ½ g h_L h_R there becomes ½ g h_L [h + b] in jump form.
 */
export const entropyConservativeFlux: TwoPointFlux = (L, R, n, { gravity: g }) => {
  const hu = math`${L.h} * ${L.u} + ${R.h} * ${R.u}`;
  const hv = math`${L.h} * ${L.v} + ${R.h} * ${R.v}`;
  const mass = math`(${hu} * ${n.x} + ${hv} * ${n.y}) / 2`;
  const advected = carrying(mass, { u: mean(L.u, R.u), v: mean(L.v, R.v) });
  return withForce(advected, math`${g} / 2 * ${L.h} * ${levelJump(L, R)}`, n);
};

/** (∂U/∂v)[v] at the mean state: the jump in U, with that in level in place of that in depth. */
export function levelPenalty(L: State, R: State): Conserved {
  const rise = levelJump(L, R);
  return {
    h: rise,
    hu: math`${mean(L.u, R.u)} * ${rise} + ${mean(L.h, R.h)} * (${R.u} - ${L.u})`,
    hv: math`${mean(L.v, R.v)} * ${rise} + ${mean(L.h, R.h)} * (${R.v} - ${L.v})`,
  };
}

/**
 * The entropy-conservative flux with a local Lax-Friedrichs penalty, for wet faces. Over a continuous bed the
 * penalty is the papers' ½λ[U]. It is written with the jump in level, so that it dissipates entropy and keeps a
 * lake at rest where the bed jumps, too.
 */
export const laxFriedrichsFlux: TwoPointFlux = (L, R, n, equations) =>
  penalised(entropyConservativeFlux(L, R, n, equations), waveSpeed(L, R, n), levelPenalty(L, R));

/**
 * The papers' penalised flux between Audusse's hydrostatic depths. Over a continuous bed it is `laxFriedrichsFlux`,
 * and it keeps depths positive at a step too. As a low-order scheme it holds back a thin sheet on a slope.
 */
export const hydrostaticFlux: TwoPointFlux = (L, R, n, equations) => {
  // Each side keeps its celerity, so the penalty has the speed of the states themselves.
  const onHigherBed = (own: State, other: State): State => ({
    ...own,
    h: math`max(0, ${own.h} - max(${other.b} - ${own.b}, 0))`,
    b: 0,
  });
  const [left, right] = [onHigherBed(L, R), onHigherBed(R, L)];
  const jump = jumpOf(equations.conserved(left), equations.conserved(right));
  return penalised(entropyConservativeFlux(left, right, n, equations), waveSpeed(L, R, n), jump);
};

/** Turns a flux as textbooks write it, with its pressure and for a flat bed, into the jump form that schemes take. */
export function inJumpForm(textbookFlux: TwoPointFlux): TwoPointFlux {
  return (L, R, n, equations) => {
    const g = equations.gravity;
    const bedForce = math`${g} / 2 * ${L.h} * (${R.b} - ${L.b})`;
    return withForce(textbookFlux(L, R, n, equations), math`${bedForce} - ${equations.ownForce(L)}`, n);
  };
}
