import { plain, type Real } from "@shoal/kernel";
import { normal } from "../equations.js";
import { type Conserved, type ShallowWater, type TwoPointFlux, withForce } from "../shallow-water.js";
import type { Interface, Water } from "./samples.js";

const parts = ["h", "hu", "hv"] as const;
export const short = (value: Real): number => Number(plain(value).toPrecision(6));
const printed = (flux: Conserved): string => `(${parts.map((part) => short(flux[part])).join(", ")})`;
export const fromRight = ({ left, right, n: [x, y] }: Interface): Interface => ({
  left: right,
  right: left,
  n: [-x, -y],
});

/** A flux with its equations, evaluated on samples and judged to a tolerance. */
export class Trial {
  constructor(
    private readonly flux: TwoPointFlux,
    readonly equations: ShallowWater,
    private readonly tolerance: number,
  ) {}

  at({ left, right, n }: Interface): Conserved {
    const { equations } = this;
    return this.flux(equations.state(left), equations.state(right), normal(...n), equations);
  }

  /** Adds the left side's own pressure force, or with a sign of -1 takes it away. */
  withPressure(flux: Conserved, { left, n }: Interface, sign = 1): Conserved {
    const force = this.equations.ownForce(this.equations.state(left));
    return withForce(flux, sign * plain(force), normal(...n));
  }

  /** The round-off in a mass flux times a velocity to the given power. */
  allowance({ left, right, n }: Interface, power: number): number {
    const depth = Math.max(left.h, right.h) + Math.abs(left.b) + Math.abs(right.b);
    const velocity = Math.hypot(left.u, left.v, right.u, right.v) + Math.sqrt(this.equations.gravity * depth);
    return this.tolerance * Math.hypot(...n) * depth * velocity ** (1 + power);
  }

  expect(sample: Interface, found: Conserved, expected: Conserved, law: string): void {
    const agrees = (part: keyof Conserved): boolean =>
      Math.abs(plain(found[part]) - plain(expected[part])) <= this.allowance(sample, part === "h" ? 0 : 1);
    if (!parts.every(agrees))
      fail(sample, `${law}: (h, hu, hv) should be ${printed(expected)}, but is ${printed(found)}`);
  }

  /** In jump form the entropy potential of paper 1 (2.27) is zero. */
  entropyProduced(sample: Interface): number {
    const removed = (side: Interface): number => {
      const variables = this.equations.entropyVariables(this.equations.state(side.left));
      const flux = this.at(side);
      return parts.reduce((sum, part) => sum + plain(variables[part]) * plain(flux[part]), 0);
    };
    return -removed(sample) - removed(fromRight(sample));
  }
}

export function fail({ left, right, n }: Interface, verdict: string): never {
  const water = ({ h, u, v, b }: Water): string => `h = ${h}, u = ${u}, v = ${v}, b = ${b}`;
  throw new Error(`${verdict}.\n  left:  ${water(left)}\n  right: ${water(right)}\n  n = (${n.join(", ")})`);
}
