/** 1 or 0, or NaN where neither holds, so that a condition never hides a NaN. */
const verdict = (holds: boolean, fails: boolean): number => (holds ? 1 : fails ? 0 : Number.NaN);
const isTrue = (x: number): boolean => x < 0 || x > 0;

/** What each operation means on plain numbers. Every back end implements these. */
export const primitives = {
  add: (a: number, b: number): number => a + b,
  subtract: (a: number, b: number): number => a - b,
  multiply: (a: number, b: number): number => a * b,
  divide: (a: number, b: number): number => a / b,
  negate: (a: number): number => -a,
  abs: (a: number): number => Math.abs(a),
  sqrt: (a: number): number => Math.sqrt(a),
  floor: (a: number): number => Math.floor(a),
  min: (a: number, b: number): number => Math.min(a, b),
  max: (a: number, b: number): number => Math.max(a, b),
  less: (a: number, b: number): number => verdict(a < b, a >= b),
  lessOrEqual: (a: number, b: number): number => verdict(a <= b, a > b),
  equal: (a: number, b: number): number => verdict(a === b, a < b || a > b),
  not: (a: number): number => verdict(a === 0, isTrue(a)),
  and: (a: number, b: number): number => verdict(isTrue(a) && isTrue(b), a === 0 || b === 0),
  or: (a: number, b: number): number => verdict(isTrue(a) || isTrue(b), a === 0 && b === 0),
  select: (condition: number, a: number, b: number): number =>
    isTrue(condition) ? a : condition === 0 ? b : Number.NaN,
  /** ⌊log₂ a⌋ of a positive normal number. */
  exponent: (a: number): number => {
    const estimate = Math.round(Math.log2(a));
    return 2 ** estimate > a ? estimate - 1 : estimate;
  },
  /** 2ⁿ for a whole n within the range of normal numbers. */
  powerOfTwo: (n: number): number => 2 ** n,
} as const;

/** Operations that kernels build from the primitives, since WebAssembly has none of them. */
export const elementary = {
  exp: Math.exp,
  log: Math.log,
  cbrt: Math.cbrt,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  tanh: Math.tanh,
  cosh: Math.cosh,
  power: (base: number, exponent: number): number => base ** exponent,
} as const;

export type Primitive = keyof typeof primitives;
export type Elementary = keyof typeof elementary;
export type Operation = Primitive | Elementary;

export const operations: Readonly<Record<Operation, (...operands: number[]) => number>> = {
  ...primitives,
  ...elementary,
};
