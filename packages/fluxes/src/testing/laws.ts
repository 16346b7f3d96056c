import { mapReals, plain } from "@shoal/kernel";
import fc from "fast-check";
import { normal, normalVelocity, waveSpeed } from "../equations.js";
import { type Conserved, type ShallowWater, shallowWater, type TwoPointFlux } from "../shallow-water.js";
import { type Interface, interfaces, tenths, type Water } from "./samples.js";
import { fail, fromRight, short, Trial } from "./trial.js";

export interface LawOptions {
  readonly equations?: ShallowWater;
  /** Whether the laws must hold with dry states too. The default is false. */
  readonly dry?: boolean;
  /** The round-off allowed, relative to the size of the terms. The default is 1e-12. */
  readonly tolerance?: number;
}

/** Check one with `fc.assert(law)`. */
export type Law = fc.IProperty<unknown[]>;

export interface FluxLaws {
  /** Between equal states the flux is the physical one, in jump form. */
  readonly consistency: Law;
  /** What leaves one side enters the other: mass over any bed, and momentum over a flat one. */
  readonly conservation: Law;
  readonly entropyConservation: Law;
  /** Entropy is never produced. */
  readonly entropyDissipation: Law;
  /** The flux turns with the frame, and scales with the normal. */
  readonly rotationInvariance: Law;
  /** Raising both beds alike changes nothing. */
  readonly datumInvariance: Law;
  /** Level, still water has no flux; with `dry`, nor has still water against a dry bank. */
  readonly balanceAtRest: Law;
  /** No side loses more than the automatic time step allows for. */
  readonly positivity: Law;
}

function consistency(trial: Trial, { left, n }: Interface): void {
  const sample = { left, right: left, n };
  const physical = trial.equations.flux(trial.equations.state(left), normal(...n));
  const law = "Not consistent (wrap a flux that includes the pressure ½gh² in inJumpForm)";
  trial.expect(sample, trial.at(sample), trial.withPressure(physical, sample, -1), law);
}

function conservation(trial: Trial, sample: Interface): void {
  const leaving = trial.at(sample);
  const arriving = { ...leaving, h: -plain(trial.at(fromRight(sample)).h) };
  trial.expect(sample, arriving, leaving, "Mass is not conserved. Seen from the right");
  const flat = { ...sample, right: { ...sample.right, b: sample.left.b } };
  const whole = (side: Interface): Conserved => trial.withPressure(trial.at(side), side);
  const received = mapReals(whole(fromRight(flat)), (part) => -plain(part));
  trial.expect(flat, received, whole(flat), "Momentum is not conserved. Seen from the right, with pressure");
}

function rotationInvariance(trial: Trial, sample: Interface, degrees: number): void {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const turn = (x: number, y: number): [number, number] => [cos * x - sin * y, sin * x + cos * y];
  const turned = (water: Water): Water => {
    const [u, v] = turn(water.u, water.v);
    return { ...water, u, v };
  };
  const flux = trial.at(sample);
  const [hu, hv] = turn(plain(flux.hu), plain(flux.hv));
  const found = trial.at({ left: turned(sample.left), right: turned(sample.right), n: turn(...sample.n) });
  trial.expect(sample, found, { h: flux.h, hu, hv }, `Not rotation invariant. Turned by ${degrees}°`);
  const doubled = trial.at({ ...sample, n: [2 * sample.n[0], 2 * sample.n[1]] });
  const twice = mapReals(flux, (part) => 2 * plain(part));
  trial.expect(sample, doubled, twice, "Not in proportion to the normal. With n doubled");
}

function datumInvariance(trial: Trial, sample: Interface, rise: number): void {
  const raise = (water: Water): Water => ({ ...water, b: water.b + rise });
  const raised = trial.at({ ...sample, left: raise(sample.left), right: raise(sample.right) });
  trial.expect(sample, raised, trial.at(sample), `It depends on the datum. With both beds raised by ${rise}`);
}

function balanceAtRest(trial: Trial, { left, right, n }: Interface): void {
  const still = ({ h, b }: Water): Water => ({ h, u: 0, v: 0, b: h > 0 ? -h : Math.abs(b) });
  const sample = { left: still(left), right: still(right), n };
  trial.expect(sample, trial.at(sample), { h: 0, hu: 0, hv: 0 }, "Still water is set in motion");
}

function positivity(trial: Trial, sample: Interface): void {
  const [left, right, n] = [
    trial.equations.state(sample.left),
    trial.equations.state(sample.right),
    normal(...sample.n),
  ];
  const most = (sample.left.h * (plain(waveSpeed(left, right, n)) + plain(normalVelocity(left, n)))) / 2;
  const lost = plain(trial.at(sample).h);
  if (lost <= most + trial.allowance(sample, 0)) return;
  fail(
    sample,
    `The depth may go negative: the left side loses ${short(lost)}, above ½h(λ + u·n) = ${short(most)}`,
  );
}

/** The laws of a two-point flux, as fast-check properties. Assert those that your flux is meant to obey. */
export function fluxLaws(
  flux: TwoPointFlux,
  { equations = shallowWater(), dry = false, tolerance = 1e-12 }: LawOptions = {},
): FluxLaws {
  const trial = new Trial(flux, equations, tolerance);
  const law = (
    check: (trial: Trial, sample: Interface, extra: number) => void,
    ...extra: fc.Arbitrary<number>[]
  ): Law =>
    fc.property(interfaces(dry), ...extra, (sample, ...drawn) => check(trial, sample, drawn[0])) as Law;
  const entropyLaw = (measure: (produced: number) => number, verdict: string): Law =>
    law((_, sample) => {
      const produced = trial.entropyProduced(sample);
      if (!(measure(produced) <= trial.allowance(sample, 2)))
        fail(sample, `${verdict} at a rate of ${short(produced)}`);
    });
  return {
    consistency: law(consistency),
    conservation: law(conservation),
    entropyConservation: entropyLaw(Math.abs, "Entropy changes"),
    entropyDissipation: entropyLaw((produced) => produced, "Entropy is produced"),
    rotationInvariance: law(
      rotationInvariance,
      fc.integer({ min: -12, max: 12 }).map((n) => 15 * n),
    ),
    datumInvariance: law(datumInvariance, tenths(10)),
    balanceAtRest: law(balanceAtRest),
    positivity: law(positivity),
  };
}
