import { math, type Real } from "@shoal/kernel";

/** With f² below 1/100, these terms of artanh(f) / f reach the round-off of f64. */
const seriesTerms = 8;

/**
 * (b − a) / (ln b − ln a) of positive numbers, to a few units in the last place of f64 or f32, and symmetric to the
 * bit. Near a = b it is the mean over artanh(f) / f, with f = (b − a) / (b + a), as Ismail and Roe proposed.
 */
export function logarithmicMean(a: Real, b: Real): Real {
  const [low, high] = [math`min(${a}, ${b})`, math`max(${a}, ${b})`];
  const squared = math`((${high} - ${low}) / (${high} + ${low}))^2`;
  let series: Real = 1 / (2 * seriesTerms - 1);
  for (let k = seriesTerms - 2; k >= 0; k--) series = math`${1 / (2 * k + 1)} + ${squared} * ${series}`;
  const isNear = math`${squared} < 0.01`;
  return math`(${isNear} ? (${high} + ${low}) / 2 : ${high} - ${low}) / (${isNear} ? ${series} : log(${high} / ${low}))`;
}
