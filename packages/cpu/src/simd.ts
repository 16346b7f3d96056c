import type { Precision } from "@shoal/kernel";
import type { Primitive } from "@shoal/kernel/internal";

/** Bytes in a SIMD vector. Loop counters step by this much, so that they serve as offsets. */
export const vectorBytes = 16;

/** How one precision is spelled in WebAssembly text. Each lane holds one item. */
export interface Simd {
  readonly lanes: number;
  readonly laneBytes: number;
  readonly scalar: Precision;
  readonly floats: string;
  readonly integers: string;
  readonly mantissaBits: number;
  readonly exponentBias: number;
}

export const simdFormats: Record<Precision, Simd> = {
  f64: {
    lanes: 2,
    laneBytes: 8,
    scalar: "f64",
    floats: "f64x2",
    integers: "i64x2",
    mantissaBits: 52,
    exponentBias: 1023,
  },
  f32: {
    lanes: 4,
    laneBytes: 4,
    scalar: "f32",
    floats: "f32x4",
    integers: "i32x4",
    mantissaBits: 23,
    exponentBias: 127,
  },
};

/** Written as bits, so that no decimal text stands between the number and the code. */
export function constant(value: number, simd: Simd): string {
  const floats = simd.scalar === "f64" ? new Float64Array(2) : new Float32Array(4);
  return `(v128.const i32x4 ${new Int32Array(floats.fill(value).buffer).join(" ")})`;
}

export function operation(name: Primitive, [a, b, c]: readonly string[], simd: Simd): string {
  const { floats, integers, mantissaBits, exponentBias } = simd;
  // Added to a whole number, 2^mantissaBits moves it into the lowest bits, since SIMD has no 64-bit conversion.
  const shifter = 2 ** mantissaBits;
  const biasedShifter = (): string => constant(shifter + exponentBias, simd);
  const float = (instruction: string, ...operands: string[]): string =>
    `(${floats}.${instruction} ${operands.join(" ")})`;
  const spellings: Record<Primitive, () => string> = {
    add: () => float("add", a, b),
    subtract: () => float("sub", a, b),
    multiply: () => float("mul", a, b),
    divide: () => float("div", a, b),
    negate: () => float("neg", a),
    abs: () => float("abs", a),
    sqrt: () => float("sqrt", a),
    floor: () => float("floor", a),
    // One machine instruction each, where min and max take eight to sort out NaN and signed zeros.
    min: () => float("pmin", a, b),
    max: () => float("pmax", a, b),
    less: () => float("lt", a, b),
    lessOrEqual: () => float("le", a, b),
    equal: () => float("eq", a, b),
    not: () => `(v128.not ${a})`,
    and: () => `(v128.and ${a} ${b})`,
    or: () => `(v128.or ${a} ${b})`,
    select: () => `(v128.bitselect ${b} ${c} ${a})`,
    exponent: () =>
      float(
        "sub",
        `(v128.or (${integers}.shr_u ${a} (i32.const ${mantissaBits})) ${constant(shifter, simd)})`,
        biasedShifter(),
      ),
    powerOfTwo: () => `(${integers}.shl ${float("add", a, biasedShifter())} (i32.const ${mantissaBits}))`,
  };
  return spellings[name]();
}
