import { mapReals, math, type Real } from "@shoal/kernel";
import { type Normal, normalVelocity, reversed, waveSpeed } from "./equations.js";
import { carrying, levelJump, type State, type TwoPointFlux, withForce } from "./shallow-water.js";

/** Twice the mass flux that one side sends through n, which is never negative, and the depth that carries it. */
function outflow(own: State, other: State, n: Normal, lambda: Real): { sent: Real; depth: Real } {
  // Audusse's hydrostatic depth, with its floor raised from 0 to the lesser depth. The two sides' values then
  // agree in a lake at rest and also in a uniform sheet on a slope, and neither is diffused.
  const star = math`max(${own.h} - max(${other.b} - ${own.b}, 0), min(${own.h}, ${other.h}))`;
  const diffused = math`${lambda} * ${star}`;
  const un = normalVelocity(own, n);
  // The whole depth is carried, unless the other side's bed holds most of it back.
  const unblocked = math`min(${own.h}, 4 * ${star})`;
  const sent = math`${diffused} + ${unblocked} * ${un}`;
  return { sent: math`max(${sent}, 0)`, depth: math`${sent} < 0 ? ${diffused} / abs(${un}) : ${unblocked}` };
}

/**
 * A flux for wet, dry and drying ground. It keeps depths from going negative, dissipates entropy over any bed,
 * and balances a lake against a dry bank. Each side's pressure force is in proportion to its own depth, so a thin
 * film cannot be shot away. On a flat bed it is Rusanov's flux, with the pressure ½ g h_L h_R.
 */
export const wetDryFlux: TwoPointFlux = (L, R, n, { gravity: g }) => {
  const lambda = waveSpeed(L, R, n);
  const out = outflow(L, R, n, lambda);
  const back = carrying(outflow(R, L, reversed(n), lambda).sent, R);
  const net = mapReals(carrying(out.sent, L), (sent, part) => math`(${sent} - ${back[part]}) / 2`);
  return withForce(net, math`${g} / 2 * ${levelJump(L, R)} * ${out.depth}`, n);
};
