import { type Device, refused } from "./device.js";
import type { Gate } from "./gate.js";
import { computeStage } from "./limits.js";
import type { Storage } from "./storage.js";
import { bindings, type Shader } from "./wgsl/shader.js";

export interface Pipelines {
  /** One serves every shader. */
  readonly bindGroup: GPUBindGroup;
  readonly compiled: ReadonlyMap<Shader, GPUComputePipeline>;
}

export async function compile(
  device: Device,
  shaders: readonly Shader[],
  gate: Gate,
  { tables, buffers }: Storage,
): Promise<Pipelines> {
  const { handle } = device;
  const resources: { binding: number; type: GPUBufferBindingType; resource: GPUBufferBinding }[] = [
    { binding: bindings.gate, type: "uniform", resource: gate.binding },
    { binding: bindings.tables, type: "read-only-storage", resource: { buffer: tables } },
    ...buffers.map((buffer, n) => ({
      binding: bindings.memory(n),
      type: "storage" as const,
      resource: { buffer },
    })),
  ];
  const { bindGroup, pending } = device.watch(() => {
    const groupLayout = handle.createBindGroupLayout({
      entries: resources.map(({ binding, type }) => ({
        binding,
        visibility: computeStage,
        buffer: { type },
      })),
    });
    const layout = handle.createPipelineLayout({ bindGroupLayouts: [groupLayout] });
    const entries = resources.map(({ binding, resource }) => ({ binding, resource }));
    return {
      bindGroup: handle.createBindGroup({ layout: groupLayout, entries }),
      pending: shaders.map(({ label, code }) => {
        const module = handle.createShaderModule({ label, code });
        return handle.createComputePipelineAsync({ label, layout, compute: { module } });
      }),
    };
  });
  const pipelines = await device.outcome(Promise.all(pending), refused);
  return { bindGroup, compiled: new Map(shaders.map((shader, n) => [shader, pipelines[n]])) };
}
