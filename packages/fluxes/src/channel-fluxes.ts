import { math, type Real } from "@shoal/kernel";
import { type ChannelFlux, type ChannelState, inStrip, lengthwise } from "./channel.js";
import { hydrostaticFlux, levelPenalty } from "./entropy-stable.js";
import { jumpOf, mean, penalised, scaled, waveSpeed } from "./equations.js";
import { levelJump, type TwoPointFlux } from "./shallow-water.js";
import { wetDryFlux } from "./wet-dry.js";

/**
 * A flux of the plane, through the narrower of two sections. It keeps its positivity, entropy inequality and balance
 * at rest, and no jump in width makes it stiff.
 */
export function throughNarrowerSection(flux: TwoPointFlux): ChannelFlux {
  return (L, R, n, { strip }) =>
    scaled(math`min(${L.a}, ${R.a})`, lengthwise(flux(inStrip(L), inStrip(R), n, strip)));
}

const discharge = ({ a, h, u }: ChannelState): Real => math`${a} * ${h} * ${u}`;

/** Paper 3 (6): ({ahu}, {ahu}{u} + ½ g a_L h_L [h + b]). */
const entropyConservative: ChannelFlux = (L, R, n, { gravity: g }) => {
  const mass = math`${mean(discharge(L), discharge(R))} * ${n.x}`;
  return {
    h: mass,
    hu: math`${mass} * ${mean(L.u, R.u)} + ${g} / 2 * ${L.a} * ${L.h} * ${levelJump(L, R)} * ${n.x}`,
  };
};

/** f − ½λ {a} ([h + b], {u}[h + b] + {h}[u]). */
const laxFriedrichs: ChannelFlux = (L, R, n, equations) => {
  const jump = scaled(mean(L.a, R.a), lengthwise(levelPenalty(inStrip(L), inStrip(R))));
  return penalised(entropyConservative(L, R, n, equations), waveSpeed(L, R, n), jump);
};

/** Paper 3 (22): f − ½λ[U]. */
const plainPenalty: ChannelFlux = (L, R, n, equations) => {
  const jump = jumpOf(scaled(L.a, equations.conserved(L)), scaled(R.a, equations.conserved(R)));
  return penalised(entropyConservative(L, R, n, equations), waveSpeed(L, R, n), jump);
};

/** f − ½λ (∂v/∂U)[v], with the matrix under paper 3 (27). */
const printedPenalty: ChannelFlux = (L, R, n, equations) => {
  const [h, u, ah] = [mean(L.h, R.h), mean(L.u, R.u), mean(math`${L.a} * ${L.h}`, math`${R.a} * ${R.h}`)];
  // [v] from the jump in level, since the matrix would magnify the round-off of a high datum.
  const faster = math`${R.u} - ${L.u}`;
  const v = { h: math`${equations.gravity} * ${levelJump(L, R)} - ${u} * ${faster}`, hu: faster };
  const jump = {
    h: math`((${equations.gravity} * ${h} + ${u}^2) * ${v.h} - ${u} * ${v.hu}) / ${ah}`,
    hu: math`(${v.hu} - ${u} * ${v.h}) / ${ah}`,
  };
  return penalised(entropyConservative(L, R, n, equations), waveSpeed(L, R, n), jump);
};

/** Two-point fluxes for `channel`, all in jump form. */
export const channelFluxes = {
  /** Paper 3 (6). It conserves entropy for any width and bed. */
  entropyConservative,
  /** With the penalty ½λ (∂U/∂v)[v] at the mean state, which dissipates entropy at any jump. For wet faces. */
  laxFriedrichs,
  /** With the penalty ½λ[U] of paper 3 (22). Where width or bed jumps, it produces entropy and moves a lake. */
  plainPenalty,
  /** With the matrix printed under paper 3 (27), which is ∂v/∂U. It is stable, but stiff, and its units are wrong. */
  printedPenalty,
  /** `hydrostaticFlux` in the narrower section. */
  hydrostatic: throughNarrowerSection(hydrostaticFlux),
  /** `wetDryFlux` in the narrower section. */
  wetDry: throughNarrowerSection(wetDryFlux),
} as const;
