import { math } from "../formula/math.js";
import type { Elementary } from "../formula/operations.js";
import { apply, type Real } from "../formula/real.js";
import type { Precision } from "../runtime.js";

/** The range of normal numbers, and how many terms or iterations reach round-off. */
const formats = {
  f64: { maxExponent: 1023, bits: 53, expTerms: 13, logTerms: 10, sineTerms: 11, cbrtSteps: 3 },
  f32: { maxExponent: 127, bits: 24, expTerms: 7, logTerms: 5, sineTerms: 7, cbrtSteps: 2 },
} as const;

type Format = (typeof formats)[Precision];

// Constants in parts whose leading ones have few bits, so that their whole multiples are exact (Cody and Waite).
const ln2Parts = [0.693359375, -2.1219444005469057e-4];
const piParts = [3.140625, 9.675025939941406e-4, 1.5099579897537296e-7, 1.2246467991473532e-16];

const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));
const nearestWhole = (x: Real): Real => math`floor(${x} + 0.5)`;
const powerOfTwo = (n: Real): Real => apply("powerOfTwo", n);

const lessMultiple = (x: Real, multiple: Real, parts: readonly number[]): Real =>
  parts.reduce<Real>((rest, part) => math`${rest} - ${multiple} * ${part}`, x);

function polynomial(x: Real, terms: number, coefficient: (power: number) => number): Real {
  let sum: Real = coefficient(terms - 1);
  for (let power = terms - 2; power >= 0; power--) sum = math`${sum} * ${x} + ${coefficient(power)}`;
  return sum;
}

/** exp(x) − 1 for |x| ≤ ½ ln 2. */
const smallExpm1 = (x: Real, format: Format): Real =>
  math`${x} * ${polynomial(x, format.expTerms, (power) => 1 / factorial(power + 1))}`;

function exp(x: Real, format: Format): Real {
  const limit = (format.maxExponent + format.bits + 2) * Math.LN2;
  const bounded = math`${x} > ${limit} ? ${limit} : ${x} < -${limit} ? -${limit} : ${x}`;
  const n = nearestWhole(math`${bounded} * ${Math.LOG2E}`);
  // Scaling in two halves overflows and underflows as the true value would.
  const half = math`floor(${n} / 2)`;
  const reduced = smallExpm1(lessMultiple(bounded, n, ln2Parts), format);
  return math`(1 + ${reduced}) * ${powerOfTwo(half)} * ${powerOfTwo(math`${n} - ${half}`)}`;
}

/** A positive x as mantissa × 2^exponent, with the mantissa in [1, 2). */
function split(x: Real, format: Format): { mantissa: Real; exponent: Real } {
  // The scaling lifts subnormal numbers into range, and keeps the power of two below normal.
  const shift = math`${x} < 1 ? ${format.bits} : -2`;
  const scaled = math`${x} * ${powerOfTwo(shift)}`;
  const exponent = apply("exponent", scaled);
  return {
    mantissa: math`${scaled} * ${powerOfTwo(math`-${exponent}`)}`,
    exponent: math`${exponent} - ${shift}`,
  };
}

function log(x: Real, format: Format): Real {
  const { mantissa, exponent } = split(x, format);
  const isHigh = math`${mantissa} > ${Math.SQRT2}`;
  const m = math`${isHigh} ? ${mantissa} / 2 : ${mantissa}`;
  const z = math`(${m} - 1) / (${m} + 1)`;
  const atanh = math`${z} * ${polynomial(math`${z}^2`, format.logTerms, (power) => 1 / (2 * power + 1))}`;
  const finite = math`(${exponent} + ${isHigh}) * ${Math.LN2} + 2 * ${atanh}`;
  return math`${x} > 0 ? (${x} < ${Infinity} ? ${finite} : ${x}) : ${x} == 0 ? ${-Infinity} : ${Number.NaN}`;
}

function cbrt(x: Real, format: Format): Real {
  const { mantissa, exponent } = split(math`abs(${x})`, format);
  const third = math`floor((${exponent} + 0.5) * ${1 / 3})`;
  const cube = math`${mantissa} * ${powerOfTwo(math`${exponent} - 3 * ${third}`)}`;
  // Halley's iteration, from a parabola that is within 4 % of the root on [1, 8).
  let root = math`0.8017 + ${cube} * (0.2479 - 0.0127 * ${cube})`;
  for (let step = 0; step < format.cbrtSteps; step++) {
    root = math`${root} + ${root} * (${cube} - ${root}^3) / (2 * ${root}^3 + ${cube})`;
  }
  const magnitude = math`${root} * ${powerOfTwo(third)}`;
  return math`${x} == 0 || abs(${x}) == ${Infinity} ? ${x} : ${x} < 0 ? -${magnitude} : ${magnitude}`;
}

/** sin(x + π × halfTurns) */
function shiftedSine(x: Real, halfTurns: number, format: Format): Real {
  const n = nearestWhole(math`${x} * ${1 / Math.PI} + ${halfTurns}`);
  const r = lessMultiple(x, math`${n} - ${halfTurns}`, piParts);
  const series = polynomial(math`${r}^2`, format.sineTerms, (k) => (-1) ** k / factorial(2 * k + 1));
  return math`${r} * ${series} * (1 - 2 * (${n} - 2 * floor(${n} / 2)))`;
}

function tanh(x: Real, format: Format): Real {
  const twice = math`-2 * abs(${x})`;
  const expm1 = math`${twice} > ${-Math.LN2 / 2} ? ${smallExpm1(twice, format)} : exp(${twice}) - 1`;
  return math`(${x} < 0 ? ${expm1} : -${expm1}) / (${expm1} + 2)`;
}

function wholePower(x: Real, n: number): Real {
  if (n < 0) return math`1 / ${wholePower(x, -n)}`;
  if (n < 2) return n === 0 ? 1 : x;
  const half = wholePower(x, Math.floor(n / 2));
  return n % 2 === 0 ? math`${half} * ${half}` : math`${half} * ${half} * ${x}`;
}

function power(x: Real, y: Real): Real {
  if (typeof y === "number" && Number.isInteger(y)) return wholePower(x, y);
  if (typeof y === "number" && Number.isInteger(2 * y)) return wholePower(math`sqrt(${x})`, 2 * y);
  const sign = math`${y} == floor(${y}) ? 1 - 2 * (${y} - 2 * floor(${y} / 2)) : ${Number.NaN}`;
  return math`${y} == 0 ? 1 : exp(${y} * log(abs(${x}))) * (${x} < 0 ? ${sign} : 1)`;
}

const expansions: Record<Elementary, (operands: readonly Real[], format: Format) => Real> = {
  exp: ([x], format) => exp(x, format),
  log: ([x], format) => log(x, format),
  cbrt: ([x], format) => cbrt(x, format),
  sin: ([x], format) => shiftedSine(x, 0, format),
  cos: ([x], format) => shiftedSine(x, 0.5, format),
  tan: ([x]) => math`sin(${x}) / cos(${x})`,
  tanh: ([x], format) => tanh(x, format),
  cosh: ([x]) => math`(exp(${x}) + exp(-${x})) / 2`,
  power: ([x, y]) => power(x, y),
};

/** An elementary function in terms of simpler operations, so that every back end computes the same thing. */
export function expand(operation: Elementary, operands: readonly Real[], precision: Precision): Real {
  return expansions[operation](operands, formats[precision]);
}
