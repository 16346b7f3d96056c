import type { Conserved } from "@shoal/fluxes";
import { math, type Real } from "@shoal/kernel";
import type { Water } from "./water.js";

/** Rain adds water that is at rest. */
export function withRain(state: Conserved, rate: Real, dt: Real): Conserved {
  return { ...state, h: math`${state.h} + ${dt} * ${rate}` };
}

/**
 * The exact solution of the backward Euler step of dq/dt = −g n² |q| q / h^(7/3). It cannot reverse the flow, and
 * sets no limit on the step however thin the water is.
 */
export function withManningFriction({ h, hu, hv }: Conserved, n: Real, dt: Real, water: Water): Conserved {
  const g = water.equations.gravity;
  const drag = math`4 * ${dt} * ${g} * ${n}^2 * sqrt(${hu}^2 + ${hv}^2) / (${h}^2 * cbrt(${h}))`;
  const kept = math`${water.isMobile(h)} ? 2 / (1 + sqrt(1 + ${drag})) : 0`;
  return { h, hu: math`${kept} * ${hu}`, hv: math`${kept} * ${hv}` };
}
