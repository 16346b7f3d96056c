import { plain } from "@shoal/kernel";
import { waveSpeed } from "../equations.js";
import type { Nozzle } from "../nozzle.js";
import { fromRight, heldEqual, type Interface, onBothSides } from "./samples.js";
import { fail, normalOf, short, type Trial, type Values } from "./trial.js";

// Each law takes one sample, and throws if the flux breaks it there.

export function compilation(trial: Trial, sample: Interface): void {
  // Equal states are where a flux is likeliest to make a choice.
  for (const each of [sample, { ...sample, right: sample.left }]) {
    const fault = trial.tracingFault(each);
    if (fault) fail(each, `Not compiled as written: ${fault}. Make every choice inside math, as c ? a : b`);
  }
}

export function consistency(trial: Trial, { left, n }: Interface): void {
  const sample = { left, right: left, n };
  const law = `Not consistent (wrap a flux that includes the pressure in ${trial.medium.words.wrapper})`;
  trial.expect(sample, trial.at(sample), trial.withPressure(trial.physical(sample), sample, -1), law);
}

export function conservation(trial: Trial, sample: Interface): void {
  const [leaving, returning] = [trial.at(sample), trial.at(fromRight(sample))];
  for (const part of trial.parts.filter((each) => !trial.momenta.includes(each))) {
    const law = `${part === trial.parts[0] ? "Mass" : "Energy"} is not conserved. Seen from the right`;
    trial.expect(sample, { ...leaving, [part]: -returning[part] }, leaving, law);
  }
  const even = heldEqual(sample, Object.values(trial.medium.ground));
  const [sent, back] = [even, fromRight(even)].map((side) => trial.withPressure(trial.at(side), side));
  const received = trial.values((part) => -back[part]);
  trial.expect(even, received, sent, "Momentum is not conserved. Seen from the right, with pressure");
}

const entropyLaw =
  (measure: (produced: number) => number, verdict: string) =>
  (trial: Trial, sample: Interface): void => {
    const produced = trial.entropyProduced(sample);
    if (measure(produced) <= trial.allowance(sample, 0) * trial.medium.sizes(sample).entropy) return;
    fail(sample, `${verdict} at a rate of ${short(produced)}`);
  };

export const entropyConservation = entropyLaw(Math.abs, "Entropy changes");
export const entropyDissipation = entropyLaw((produced) => produced, "Entropy is produced");

/** The flux follows a change of frame, and scales with the normal. */
function frameInvariance(
  trial: Trial,
  sample: Interface,
  move: (vector: readonly number[]) => number[],
  law: string,
): void {
  const moved = (values: Values, names: readonly string[]): Values => {
    const vector = move(names.map((name) => values[name]));
    return { ...values, ...Object.fromEntries(names.map((name, axis) => [name, vector[axis]])) };
  };
  const velocity = ["u", "v"].slice(0, sample.n.length);
  const flux = trial.at(sample);
  const found = trial.at({ ...onBothSides(sample, (side) => moved(side, velocity)), n: move(sample.n) });
  trial.expect(sample, found, moved(flux, trial.momenta), law);
  const doubled = trial.at({ ...sample, n: sample.n.map((component) => 2 * component) });
  const twice = trial.values((part) => 2 * flux[part]);
  trial.expect(sample, doubled, twice, "Not in proportion to the normal. With n doubled");
}

export function rotationInvariance(trial: Trial, sample: Interface, degrees: number): void {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const law = `Not rotation invariant. Turned by ${degrees}°`;
  frameInvariance(trial, sample, ([x, y]) => [cos * x - sin * y, sin * x + cos * y], law);
}

export function mirrorSymmetry(trial: Trial, sample: Interface): void {
  frameInvariance(trial, sample, ([x]) => [-x], "Not mirror symmetric. With u and n reversed");
}

export function datumInvariance(trial: Trial, sample: Interface, rise: number): void {
  const raised = onBothSides(sample, (side) => ({ ...side, b: side.b + rise }));
  const law = `It depends on the datum. With both beds raised by ${rise}`;
  trial.expect(sample, trial.at(raised), trial.at(sample), law);
}

export function balanceAtRest(trial: Trial, resting: Interface): void {
  const none = trial.values(() => 0);
  trial.expect(resting, trial.at(resting), none, `${trial.medium.words.rest} is set in motion`);
}

/**
 * ½(λU + f·n) of the left side. Around a node these sum to what it holds over the step that λ allows, so a state
 * stays physical if each face takes no more than this.
 */
function available(trial: Trial, sample: Interface, speedFactor = 1): Values {
  const [left, right] = [sample.left, sample.right].map(trial.equations.state);
  const lambda = speedFactor * plain(waveSpeed(left, right, normalOf(sample)));
  const [held, carried] = [trial.equations.conserved(left), trial.physical(sample)];
  return trial.values((part) => (lambda * (sample.left.a ?? 1) * plain(held[part]) + carried[part]) / 2);
}

export function positivity(trial: Trial, sample: Interface): void {
  const [mass] = trial.parts;
  const [lost, most] = [trial.at(sample)[mass], available(trial, sample)[mass]];
  if (lost <= most + trial.allowance(sample, 0)) return;
  const bound = `½${"a" in sample.left ? "a " : ""}${mass}(λ + u·n) = ${short(most)}`;
  const { amount } = trial.medium.words;
  fail(sample, `The ${amount} may go negative: the left side loses ${short(lost)}, above ${bound}`);
}

export function pressurePositivity(trial: Trial, sample: Interface, gas: Nozzle): void {
  // Gas that moves away from a step in the wall expands, and loses pressure faster than mass.
  const speedFactor = sample.left.a > sample.right.a ? 2 * gas.gamma - 1 : 1;
  const [lost, most] = [trial.withPressure(trial.at(sample), sample), available(trial, sample, speedFactor)];
  const { rho, rhou, E } = trial.values((part) => most[part] - lost[part]);
  const pressure = plain(gas.pressure({ rho: rho + trial.allowance(sample, 0), rhou, E }));
  if (pressure >= -trial.allowance(sample, 2)) return;
  fail(
    sample,
    `The pressure may go negative: ½(λU + f·n) less the flux has a pressure of ${short(pressure)}`,
  );
}
