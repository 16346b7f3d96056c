import { math, type Real } from "@shoal/kernel";
import { jumpOf, mean, type Normal, penalised, scaled, waveSpeed } from "./equations.js";
import { logarithmicMean } from "./logarithmic-mean.js";
import type { NozzleFlux, NozzleState } from "./nozzle.js";

const pressureForce = (L: NozzleState, R: NozzleState, n: Normal): Real =>
  math`(${R.p} - ${L.p}) / 2 * ${n.x}`;

/**
 * Paper 3 (7), with ⟨z⟩ the logarithmic mean: f₁ = ⟨ρ⟩{au}, f₂ = f₁{u} + ½ a_L [p], and
 * f₃ = f₁ (½ u_L u_R + 1 / ((γ − 1)⟨ρ/p⟩)) + ½ (p_L a_R u_R + p_R a_L u_L).
 */
const entropyConservative: NozzleFlux = (L, R, n, { gamma }) => {
  const [sweptL, sweptR] = [math`${L.a} * ${L.u}`, math`${R.a} * ${R.u}`];
  const mass = math`${logarithmicMean(L.rho, R.rho)} * ${mean(sweptL, sweptR)} * ${n.x}`;
  const coldness = logarithmicMean(math`${L.rho} / ${L.p}`, math`${R.rho} / ${R.p}`);
  const work = math`(${L.p} * ${sweptR} + ${R.p} * ${sweptL}) / 2 * ${n.x}`;
  return {
    rho: mass,
    rhou: math`${mass} * ${mean(L.u, R.u)} + ${L.a} * ${pressureForce(L, R, n)}`,
    E: math`${mass} * (${L.u} * ${R.u} / 2 + ${1 / (gamma - 1)} / ${coldness}) + ${work}`,
  };
};

/** f − ½λ {a} [U / a]. */
const laxFriedrichs: NozzleFlux = (L, R, n, equations) => {
  const jump = scaled(mean(L.a, R.a), jumpOf(equations.conserved(L), equations.conserved(R)));
  return penalised(entropyConservative(L, R, n, equations), waveSpeed(L, R, n), jump);
};

/** Paper 3 (22): f − ½λ[U]. */
function plainPenaltyWith(speed: (L: NozzleState, R: NozzleState, n: Normal) => Real): NozzleFlux {
  return (L, R, n, equations) => {
    const jump = jumpOf(scaled(L.a, equations.conserved(L)), scaled(R.a, equations.conserved(R)));
    return penalised(entropyConservative(L, R, n, equations), speed(L, R, n), jump);
  };
}

/** min(a_L, a_R) ({f / a} − ½λ[U / a]). */
const rusanov: NozzleFlux = (L, R, n, equations) => {
  const [left, right] = [equations.conserved(L), equations.conserved(R)];
  const central = {
    rho: math`${mean(left.rhou, right.rhou)} * ${n.x}`,
    rhou: math`(${left.rhou} * ${L.u} + ${right.rhou} * ${R.u}) / 2 * ${n.x} + ${pressureForce(L, R, n)}`,
    E: math`(${L.u} * (${left.E} + ${L.p}) + ${R.u} * (${right.E} + ${R.p})) / 2 * ${n.x}`,
  };
  return scaled(math`min(${L.a}, ${R.a})`, penalised(central, waveSpeed(L, R, n), jumpOf(left, right)));
};

/** Two-point fluxes for `nozzle`, all in jump form. */
export const nozzleFluxes = {
  /** Paper 3 (7). It conserves entropy for any area. */
  entropyConservative,
  /** With a penalty on the jump per unit area, which dissipates entropy where the area jumps, too. */
  laxFriedrichs,
  /** With the penalty ½λ[U] of paper 3 (22). Where the area jumps, it produces entropy and moves still gas. */
  plainPenalty: plainPenaltyWith(waveSpeed),
  /** The same with λ = max|u| + max c, as in the paper's tables. */
  plainPenaltySummedSpeed: plainPenaltyWith(
    (L, R, n) => math`(max(abs(${L.u}), abs(${R.u})) + max(${L.c}, ${R.c})) * ${n.length}`,
  ),
  /** Rusanov's flux in the narrower section. It keeps density positive, and no jump in area makes it stiff. */
  rusanov,
} as const;
