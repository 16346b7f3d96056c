import type { Column } from "../layout.js";

/** Lines of WGSL. */
export type Code = readonly string[];

export const block = (head: string, body: Code): Code => [
  `${head} {`.trimStart(),
  ...body.map((line) => `  ${line}`),
  "}",
];

export const loop = (counter: string, from: string, to: number | string, by: number, body: Code): Code =>
  block(
    `for (var ${counter} = ${from}; ${counter} < ${to}; ${by === 1 ? `${counter}++` : `${counter} += ${by}`})`,
    body,
  );

export const plus = (...terms: readonly (string | number)[]): string =>
  terms.filter((term) => `${term}` !== "0").join(" + ") || "0";

export function times(term: string, factor: number): string {
  if (factor === 1 || term === "0") return term;
  return term.includes(" + ") ? `(${term}) * ${factor}` : `${term} * ${factor}`;
}

/** Memory is declared as integers, since a link's target could be flushed to zero if it were loaded as a float. */
export const word = ({ buffer, start }: Column, ...offsets: readonly (string | number)[]): string =>
  `memory${buffer}[${plus(start, ...offsets)}]`;

export const asFloat = (bits: string): string => `bitcast<f32>(${bits})`;
export const asBits = (float: string): string => `bitcast<u32>(${float})`;
