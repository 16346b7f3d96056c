import { math, type Real, type Reals } from "@shoal/kernel";
import type { Channel, ChannelConserved, ChannelFlux, ChannelState } from "./channel.js";
import { type Normal, scaled } from "./equations.js";
import type { Nozzle, NozzleConserved, NozzleFlux, NozzleState } from "./nozzle.js";

/**
 * f(u_L, u_R) as paper 3 writes it: along x, with its pressure, and for the node on the side of `own`. Only a
 * penalty needs n, which is 1 where `other` lies to the right and −1 where it lies to the left.
 */
export type AxialFlux<State, Conserved, System> = (
  own: State,
  other: State,
  n: Real,
  equations: System,
) => Conserved;

/**
 * Takes away the force that the flux has in own's state at rest, however its pressure is written. That force
 * cancels around a node, so the scheme stays the same. Its product with the entropy variable of momentum is the
 * potential ψ of paper 3 (4) and (5), which therefore hold with ψ just when the jump form obeys them with 0.
 */
function withoutOwnForce<State extends Reals<"u">, Part extends string, System>(
  flux: AxialFlux<State, Reals<Part>, System>,
  momentum: NoInfer<Part>,
): (own: State, other: State, n: Normal, equations: System) => Reals<Part> {
  return (own, other, n, equations) => {
    const side = math`${n.x} < 0 ? -1 : 1`;
    const resting = { ...own, u: 0 };
    const force = flux(resting, resting, side, equations)[momentum];
    const whole = flux(own, other, side, equations);
    return scaled(n.x, { ...whole, [momentum]: math`${whole[momentum]} - ${force}` });
  };
}

/** Turns a channel's flux as paper 3 (6) and (22) write it into the jump form that schemes and laws take. */
export const inChannelJumpForm = (flux: AxialFlux<ChannelState, ChannelConserved, Channel>): ChannelFlux =>
  withoutOwnForce(flux, "hu");

/** Turns a nozzle's flux as paper 3 (7) and (22) write it into the jump form that schemes and laws take. */
export const inNozzleJumpForm = (flux: AxialFlux<NozzleState, NozzleConserved, Nozzle>): NozzleFlux =>
  withoutOwnForce(flux, "rhou");
