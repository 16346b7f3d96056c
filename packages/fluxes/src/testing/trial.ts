import { plain, type Real, type Reals } from "@shoal/kernel";
import { recordOf, tracingFault } from "@shoal/kernel/internal";
import { type Equations, type Normal, normal } from "../equations.js";
import type { Medium } from "./media.js";
import { fromRight, type Interface, type Side } from "./samples.js";

/** A state with its velocity and celerity, in any system. */
type AnyState = Reals & Reals<"u" | "c">;
export type AnyEquations = Equations<AnyState> & { state(side: Side): AnyState };
export type AnyFlux = (own: AnyState, other: AnyState, n: Normal, equations: AnyEquations) => Reals;
export type Values = Readonly<Record<string, number>>;

export const short = (value: Real): number => Number(plain(value).toPrecision(6));
export const normalOf = ({ n: [x, y] }: Interface): Normal => normal(x, y);

/** A flux with its equations, evaluated on samples and judged to a tolerance. */
export class Trial {
  readonly parts: readonly string[];
  readonly momenta: readonly string[];

  constructor(
    private readonly flux: AnyFlux,
    readonly equations: AnyEquations,
    readonly medium: Medium,
    private readonly tolerance: number,
  ) {
    this.parts = Object.keys(medium.parts);
    this.momenta = this.parts.filter((part) => medium.parts[part] === 1);
  }

  values(value: (part: string) => Real): Values {
    return recordOf(this.parts, (part) => plain(value(part)));
  }

  at(sample: Interface): Values {
    const { equations } = this;
    const flux = this.flux(
      equations.state(sample.left),
      equations.state(sample.right),
      normalOf(sample),
      equations,
    );
    const missing = this.parts.find((part) => flux?.[part] === undefined);
    if (missing) fail(sample, `The flux must give { ${this.parts.join(", ")} }, but has no ${missing}`);
    return this.values((part) => flux[part]);
  }

  tracingFault(sample: Interface): string | undefined {
    const { equations, flux } = this;
    const [left, right] = [sample.left, sample.right].map(equations.state);
    return tracingFault((own, other, n) => flux(own, other, n, equations), left, right, normalOf(sample));
  }

  /** The left side's own flux, with its pressure. */
  physical(sample: Interface): Values {
    const flux = this.equations.flux(this.equations.state(sample.left), normalOf(sample));
    return this.values((part) => flux[part]);
  }

  /** Adds the left side's own pressure force, or with a sign of -1 takes it away. */
  withPressure(flux: Values, { left, n }: Interface, sign = 1): Values {
    const force = sign * plain(this.equations.ownForce(this.equations.state(left)));
    return this.values((part) => flux[part] + force * (n[this.momenta.indexOf(part)] ?? 0));
  }

  /** The round-off in a mass flux times a speed to the given power. */
  allowance(sample: Interface, power: number): number {
    const { amount, speed } = this.medium.sizes(sample);
    const section = Math.max(sample.left.a ?? 1, sample.right.a ?? 1);
    return this.tolerance * Math.hypot(...sample.n) * section * amount * speed ** (1 + power);
  }

  expect(sample: Interface, found: Values, expected: Values, law: string): void {
    const agrees = (part: string): boolean =>
      Math.abs(found[part] - expected[part]) <=
      this.allowance(sample, this.medium.parts[part]) +
        this.tolerance * Math.min(Math.abs(found[part]), Math.abs(expected[part]));
    if (this.parts.every(agrees)) return;
    const printed = (flux: Values): string => `(${this.parts.map((part) => short(flux[part])).join(", ")})`;
    fail(
      sample,
      `${law}: (${this.parts.join(", ")}) should be ${printed(expected)}, but is ${printed(found)}`,
    );
  }

  /** Paper 3 (4), right side less left, which needs no symmetry. In jump form the entropy potential is zero. */
  entropyProduced(sample: Interface): number {
    const removed = (side: Interface): number => {
      const variables = this.equations.entropyVariables(this.equations.state(side.left));
      const flux = this.at(side);
      return this.parts.reduce((sum, part) => sum + plain(variables[part]) * flux[part], 0);
    };
    return -removed(sample) - removed(fromRight(sample));
  }
}

export function fail({ left, right, n }: Interface, verdict: string): never {
  const listed = (side: Side): string =>
    Object.entries(side)
      .map(([name, value]) => `${name} = ${value}`)
      .join(", ");
  throw new Error(
    `${verdict}.\n  left:  ${listed(left)}\n  right: ${listed(right)}\n  n = (${n.join(", ")})`,
  );
}
