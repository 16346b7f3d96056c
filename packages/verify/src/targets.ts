import { figure, percent } from "./numbers.js";

/** What a measured value must be. No target accepts NaN. */
export interface Target {
  /** Such as "0.0447 ± 15 %". */
  readonly text: string;
  accepts(measured: number): boolean;
}

/** Within a share of the expected value: 0.15 is 15 %. */
export function within(expected: number, share: number): Target {
  return {
    text: `${figure(expected)} ± ${percent(share)}`,
    accepts: (measured) => Math.abs(measured - expected) <= share * Math.abs(expected),
  };
}

/** Within a distance of the expected value. */
export function near(expected: number, distance: number): Target {
  return {
    text: `${figure(expected, 11)} ± ${figure(distance)}`,
    accepts: (measured) => Math.abs(measured - expected) <= distance,
  };
}

export function between(least: number, most: number): Target {
  return {
    text: `${figure(least)} to ${figure(most)}`,
    accepts: (measured) => measured >= least && measured <= most,
  };
}

export function below(limit: number): Target {
  return { text: `< ${figure(limit)}`, accepts: (measured) => measured < limit };
}

export function above(limit: number): Target {
  return { text: `> ${figure(limit)}`, accepts: (measured) => measured > limit };
}

export function atMost(limit: number): Target {
  return { text: `≤ ${figure(limit)}`, accepts: (measured) => measured <= limit };
}

export function atLeast(limit: number): Target {
  return { text: `≥ ${figure(limit)}`, accepts: (measured) => measured >= limit };
}
