import { specialValues } from "./arithmetic.js";
import { block, type Code } from "./text.js";
import { gridOf } from "./workgroup.js";

/** One dispatch. */
export interface Shader {
  readonly label: string;
  readonly code: string;
  readonly grid: readonly [number, number];
}

export const bindings = { gate: 0, tables: 1, memory: (buffer: number): number => 2 + buffer } as const;

export const memoryDeclaration = (buffer: number): string =>
  `@group(0) @binding(${bindings.memory(buffer)}) var<storage, read_write> memory${buffer}: array<u32>;`;

export interface ShaderParts {
  readonly workgroups: number;
  readonly threads: number;
  /** The length of each array in workgroup memory. */
  readonly arrays: Readonly<Record<string, number>>;
  /** It knows its `group` and its `thread` in it. */
  readonly body: Code;
}

/** The gate is a uniform, so a whole workgroup leaves at once and its barriers stay in uniform control flow. */
export function shader(label: string, { workgroups, threads, arrays, body }: ShaderParts): Shader {
  const grid = gridOf(workgroups);
  const buffers = new Set(Array.from(body.join().matchAll(/memory(\d+)\[/g), ([, buffer]) => Number(buffer)));
  const lines = [
    "struct Gate { isOpen: u32, infinityBits: u32 }",
    `@group(0) @binding(${bindings.gate}) var<uniform> gate: Gate;`,
    `@group(0) @binding(${bindings.tables}) var<storage, read> tables: array<u32>;`,
    ...Array.from(buffers, memoryDeclaration),
    ...Object.entries(arrays).flatMap(([name, length]) =>
      length > 0 ? [`var<workgroup> ${name}: array<f32, ${length}>;`] : [],
    ),
    "",
    `@compute @workgroup_size(${threads})`,
    ...block("fn main(@builtin(workgroup_id) place: vec3u, @builtin(local_invocation_index) thread: u32)", [
      `let group = place.y * ${grid[0]} + place.x;`,
      `if (gate.isOpen == 0 || group >= ${workgroups}) { return; }`,
      ...specialValues,
      ...body,
    ]),
  ];
  return { label, code: lines.join("\n"), grid };
}
