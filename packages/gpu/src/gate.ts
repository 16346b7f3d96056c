import type { Device } from "./device.js";
import type { Column } from "./layout.js";
import { bufferUsage, wordBytes } from "./limits.js";
import type { Range } from "./uploads.js";
import { infinityBits } from "./wgsl/arithmetic.js";
import { bindings, memoryDeclaration, type Shader } from "./wgsl/shader.js";
import { block, word } from "./wgsl/text.js";

/** The first words of the gate's buffer. The grids of the large shaders follow. */
const header = { isOpen: 0, infinityBits: 1, rounds: 2, words: 4 } as const;

/** WebGPU checks an indirect dispatch with a small one of its own, so fewer workgroups than this had better start and leave. */
const fewWorkgroups = 256;

/** The dispatch that begins each round. */
export interface Latch {
  readonly pipeline: GPUComputePipeline;
  readonly bindGroup: GPUBindGroup;
}

/**
 * Lets the device end a repetition by itself. Before each round, a latch opens or shuts the gate by the flag, so a
 * round runs whole or not at all. Behind a shut gate, small shaders return at once and large ones get no workgroups.
 */
export class Gate {
  readonly buffer: GPUBuffer;
  private readonly large: readonly Shader[];
  private readonly latches = new Map<Column, Latch>();

  constructor(
    private readonly device: Device,
    private readonly memory: readonly GPUBuffer[],
    shaders: readonly Shader[],
  ) {
    const { uniform, storage, indirect, copySource, copyTarget } = bufferUsage;
    this.large = shaders.filter(({ grid }) => grid[0] > fewWorkgroups);
    const contents = Uint32Array.of(1, infinityBits, 0, 0, ...this.large.flatMap(({ grid }) => [...grid, 1]));
    this.buffer = device.buffer(
      "gate",
      contents.length,
      uniform | storage | indirect | copySource | copyTarget,
    );
    device.handle.queue.writeBuffer(this.buffer, 0, contents);
  }

  get binding(): GPUBufferBinding {
    return { buffer: this.buffer, size: header.words * wordBytes };
  }

  /** The count of the rounds that it has let through since it was reset. */
  get rounds(): Range {
    return { buffer: this.buffer, start: header.rounds, words: 1 };
  }

  reset(): void {
    this.device.handle.queue.writeBuffer(this.buffer, 0, Uint32Array.of(1, infinityBits, 0));
  }

  dispatch(pass: GPUComputePassEncoder, shader: Shader, isLatched: boolean): void {
    const n = isLatched ? this.large.indexOf(shader) : -1;
    if (n < 0) pass.dispatchWorkgroups(...shader.grid);
    else pass.dispatchWorkgroupsIndirect(this.buffer, (header.words + 3 * n) * wordBytes);
  }

  latchOn(flag: Column): Latch {
    const latch = this.latches.get(flag) ?? this.compile(flag);
    this.latches.set(flag, latch);
    return latch;
  }

  private compile(flag: Column): Latch {
    const { handle } = this.device;
    const code = [
      `@group(0) @binding(${bindings.gate}) var<storage, read_write> gate: array<u32>;`,
      memoryDeclaration(flag.buffer),
      "@compute @workgroup_size(1)",
      ...block("fn main()", [
        `let isOpen = u32((${word(flag)} & 0x7fffffff) != 0);`,
        `gate[${header.isOpen}] = isOpen;`,
        `gate[${header.rounds}] += isOpen;`,
        ...this.large.map(({ grid }, n) => `gate[${header.words + 3 * n}] = isOpen * ${grid[0]};`),
      ]),
    ].join("\n");
    const module = handle.createShaderModule({ label: "latch", code });
    const pipeline = handle.createComputePipeline({ label: "latch", layout: "auto", compute: { module } });
    const entries = [
      { binding: bindings.gate, resource: { buffer: this.buffer } },
      { binding: bindings.memory(flag.buffer), resource: { buffer: this.memory[flag.buffer] } },
    ];
    return {
      pipeline,
      bindGroup: handle.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }),
    };
  }
}
