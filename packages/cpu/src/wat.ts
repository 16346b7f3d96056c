/** Pieces of WebAssembly text. */

export const i32 = (value: number): string => `(i32.const ${value})`;
export const get = (local: string): string => `(local.get ${local})`;
export const set = (local: string, value: string): string => `(local.set ${local} ${value})`;
export const plus = (a: string, b: string): string => `(i32.add ${a} ${b})`;
export const times = (a: string, factor: number): string =>
  factor === 1 ? a : `(i32.mul ${a} ${i32(factor)})`;

/** Runs the body at least once, and again while the counter, advanced by `step`, is below `end`. */
export function doWhileBelow(counter: string, step: number, end: string, body: readonly string[]): string {
  const advanced = `(local.tee ${counter} ${plus(get(counter), i32(step))})`;
  return `(loop\n${body.join("\n")}\n(br_if 0 (i32.lt_u ${advanced} ${end})))`;
}
