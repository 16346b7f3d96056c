import type { Kernel } from "@shoal/kernel";
import { lower } from "@shoal/kernel/internal";
import { Layout } from "./layout.js";
import { wordBytes } from "./limits.js";
import { type EmittedKernel, emitKernel } from "./wgsl/emit-kernel.js";
import type { ChooseElements } from "./wgsl/workgroup.js";

export interface Assembly {
  readonly layout: Layout;
  readonly kernels: ReadonlyMap<Kernel, EmittedKernel>;
}

/** Lays out the kernels' data and writes their shaders. It needs no device. */
export function assemble(kernels: readonly Kernel[], bufferBytes: number, choose?: ChooseElements): Assembly {
  const lowered = kernels.map((kernel) => lower(kernel, "f32"));
  const skipping = lowered.find(({ skipsWork }) => skipsWork);
  if (skipping)
    throw new Error(
      `Kernel "${skipping.name}" has conditions, or slots that differ between items. Those are for the CPU.`,
    );
  const layout = new Layout(
    new Set(lowered.flatMap(({ fields }) => [...fields])),
    new Set(lowered.flatMap(({ links }) => [...links])),
    Math.floor(bufferBytes / wordBytes),
  );
  return {
    layout,
    kernels: new Map(kernels.map((kernel, n) => [kernel, emitKernel(lowered[n], layout, choose)])),
  };
}
