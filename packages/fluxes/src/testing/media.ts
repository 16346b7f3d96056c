import type fc from "fast-check";
import { depth, heldEqual, type Interface, onBothSides, positive, type Side, signed } from "./samples.js";
import type { System } from "./types.js";

/** All that the laws must know of a system beyond its equations. */
export interface Medium {
  /** Each conserved quantity, mass first, with its power of speed. Those with power 1 are momenta, in order of axis. */
  readonly parts: Readonly<Record<string, number>>;
  /** What a state is made of. */
  readonly quantities: Readonly<Record<string, fc.Arbitrary<number>>>;
  /** The quantities that are fixed in time, by the names that users know. */
  readonly ground: Readonly<Record<string, string>>;
  /** What the first part is called, what rests, and how a flux is brought into jump form. */
  readonly words: { readonly amount: string; readonly rest: string; readonly wrapper: string };
  /** The sizes of the terms in a flux: mass per volume, speed, and entropy per mass. */
  sizes(sample: Interface): { readonly amount: number; readonly speed: number; readonly entropy: number };
  /** A state of rest near the sample. */
  atRest(sample: Interface, continuous: readonly string[]): Interface;
}

const flowSpeed = ({ left, right }: Interface): number =>
  Math.hypot(left.u, left.v ?? 0, right.u, right.v ?? 0);

function water(gravity: number): Pick<Medium, "sizes" | "atRest"> {
  const still = (side: Side): Side => ({
    ...side,
    u: 0,
    ...("v" in side && { v: 0 }),
    b: side.h > 0 ? -side.h : Math.abs(side.b),
  });
  return {
    sizes(sample) {
      const { left, right } = sample;
      const amount = Math.max(left.h, right.h) + Math.abs(left.b) + Math.abs(right.b);
      const speed = flowSpeed(sample) + Math.sqrt(gravity * amount);
      return { amount, speed, entropy: speed ** 2 };
    },
    atRest: (sample, continuous) =>
      onBothSides(continuous.includes("b") ? heldEqual(sample, ["h"]) : sample, still),
  };
}

function gas(gamma: number): Pick<Medium, "sizes" | "atRest"> {
  return {
    sizes(sample) {
      const { left, right } = sample;
      const temperatures = [left.p / left.rho, right.p / right.rho];
      const speed = flowSpeed(sample) + Math.sqrt(gamma * Math.max(...temperatures));
      const entropy = (1 + speed ** 2 / Math.min(...temperatures)) / (gamma - 1);
      return { amount: Math.max(left.rho, right.rho), speed, entropy };
    },
    atRest: (sample) => onBothSides(heldEqual(sample, ["rho", "p"]), (side) => ({ ...side, u: 0 })),
  };
}

export function mediumOf(equations: System, dry: boolean): Medium {
  switch (equations.kind) {
    case "shallow-water":
      return {
        ...water(equations.gravity),
        parts: { h: 0, hu: 1, hv: 1 },
        quantities: { h: depth(dry), u: signed, v: signed, b: signed },
        ground: { bed: "b" },
        words: { amount: "depth", rest: "Still water", wrapper: "inJumpForm" },
      };
    case "channel":
      return {
        ...water(equations.gravity),
        parts: { h: 0, hu: 1 },
        quantities: { h: depth(dry), u: signed, b: signed, a: positive(2) },
        ground: { bed: "b", width: "a" },
        words: { amount: "depth", rest: "Still water", wrapper: "inChannelJumpForm" },
      };
    case "nozzle":
      if (dry) throw new RangeError("A nozzle has no dry states. Leave out the option dry.");
      return {
        ...gas(equations.gamma),
        parts: { rho: 0, rhou: 1, E: 2 },
        quantities: { rho: positive(2), u: signed, p: positive(2), a: positive(2) },
        ground: { area: "a" },
        words: { amount: "density", rest: "Uniform gas at rest", wrapper: "inNozzleJumpForm" },
      };
    default:
      throw new TypeError("The equations must come from shallowWater(), channel() or nozzle().");
  }
}
