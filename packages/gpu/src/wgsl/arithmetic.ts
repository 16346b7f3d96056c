import type { Primitive, Value } from "@shoal/kernel/internal";
import { asBits, asFloat, type Code } from "./text.js";

export const infinityBits = 0x7f80_0000;

/**
 * WGSL has no constant for infinity or NaN, and lets a compiler assume that neither occurs, so that it may turn
 * !(a < b) into a >= b. Their bits therefore come from a buffer, which no compiler can see through, and a comparison
 * tests its operands as integers.
 */
export const specialValues: Code = [
  "let infinityBits = gate.infinityBits;",
  `let infinity = ${asFloat("infinityBits")};`,
];

const isNumber = (float: string): string => `((${asBits(float)} & 0x7fffffff) <= infinityBits)`;

/** To be bound with `let`, since overflow among `const` values is an error in WGSL. */
export function constant(value: number): string {
  const rounded = Math.fround(value);
  if (Number.isNaN(rounded)) return asFloat("infinityBits | 0x400000");
  return Number.isFinite(rounded) ? `${rounded}f` : "infinity";
}

export const nameOf = ({ id }: Value): string => `v${id}`;

const mayBeNaN = ({ definition }: Value): boolean =>
  definition.kind !== "constant" || Number.isNaN(definition.value);

export function operation(name: Primitive, operands: readonly Value[]): string {
  const [a, b, c] = operands.map(nameOf);
  const comparison = (sign: string): string =>
    [`(${a} ${sign} ${b})`, ...operands.filter(mayBeNaN).map(nameOf).map(isNumber)].join(" & ");
  const spellings: Record<Primitive, () => string> = {
    add: () => `${a} + ${b}`,
    subtract: () => `${a} - ${b}`,
    multiply: () => `${a} * ${b}`,
    divide: () => `${a} / ${b}`,
    negate: () => `-${a}`,
    abs: () => `abs(${a})`,
    sqrt: () => `sqrt(${a})`,
    floor: () => `floor(${a})`,
    min: () => `min(${a}, ${b})`,
    max: () => `max(${a}, ${b})`,
    less: () => comparison("<"),
    lessOrEqual: () => comparison("<="),
    equal: () => comparison("=="),
    not: () => `!${a}`,
    and: () => `${a} & ${b}`,
    or: () => `${a} | ${b}`,
    select: () => `select(${c}, ${b}, ${a})`,
    exponent: () => `f32(i32(${asBits(a)} >> 23) - 127)`,
    powerOfTwo: () => asFloat(`u32(i32(${a}) + 127) << 23`),
  };
  return spellings[name]();
}

export const identities = { add: "0f", min: "infinity", max: "-infinity" } as const;
type Reducer = keyof typeof identities;

export const combine = (reducer: Reducer, total: string, term: string): string =>
  reducer === "add" ? `${total} += ${term};` : `${total} = ${reducer}(${total}, ${term});`;

/** As on the CPU, a least or greatest value passes over NaN. */
export const accumulate = (reducer: Reducer, total: string, term: string): string =>
  combine(reducer, total, reducer === "add" ? term : `select(${total}, ${term}, ${isNumber(term)})`);
