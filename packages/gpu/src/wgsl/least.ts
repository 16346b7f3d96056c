import type { Column, Layout } from "../layout.js";
import { accumulate, combine } from "./arithmetic.js";
import { type Shader, shader } from "./shader.js";
import { asBits, asFloat, type Code, loop, word } from "./text.js";

/** The threads that share a search, and how many values each takes before more workgroups are worth a dispatch. */
export const searchThreads = 64;
const valuesPerThread = 32;
const mostForOneWorkgroup = searchThreads * valuesPerThread;

/** All of a workgroup's threads find the least of a column, from `first` on in strides. Needs the array `minima`. */
export function search(
  name: string,
  column: Column,
  threads: number,
  { first = "thread", stride = threads } = {},
): Code {
  return [
    `var ${name} = infinity;`,
    ...loop("n", first, column.words, stride, [
      `let value = ${asFloat(word(column, "n"))};`,
      accumulate("min", name, "value"),
    ]),
    `minima[thread] = ${name};`,
    "workgroupBarrier();",
    ...loop("n", "0u", threads, 1, [combine("min", name, "minima[n]")]),
    "workgroupBarrier();",
  ];
}

/** A column that one workgroup can search and that has the same least value, with the dispatch that fills it. */
export function shortened(
  label: string,
  column: Column,
  layout: Layout,
): { column: Column; shaders: Shader[] } {
  if (column.words <= mostForOneWorkgroup) return { column, shaders: [] };
  const workgroups = Math.min(Math.ceil(column.words / mostForOneWorkgroup), mostForOneWorkgroup);
  const minima = layout.reserve(workgroups);
  const share = { first: `group * ${searchThreads} + thread`, stride: workgroups * searchThreads };
  const body = [
    ...search("least", column, searchThreads, share),
    `if (thread == 0) { ${word(minima, "group")} = ${asBits("least")}; }`,
  ];
  const parts = { workgroups, threads: searchThreads, arrays: { minima: searchThreads }, body };
  return { column: minima, shaders: [shader(label, parts)] };
}
