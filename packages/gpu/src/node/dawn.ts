import { GpuError, gist } from "../errors.js";

interface Dawn {
  create(flags: string[]): GPU;
  readonly globals: { [instances]?: Map<string, GPU> };
}

const instances: unique symbol = Symbol.for("@shoal/gpu instances");

/** Not a literal, so that neither the compiler nor a bundler needs the optional package. */
const packageName = "webgpu";

/**
 * Kernels use no workgroup memory before they write it, and clearing it takes four fifths of SwiftShader's time to
 * compile them. Rounded timestamps would hide a short kernel.
 */
const toggles = [
  "enable-dawn-features=disable_workgroup_init",
  "disable-dawn-features=timestamp_quantization",
];

async function loadDawn(): Promise<Dawn> {
  try {
    return await import(packageName);
  } catch (cause) {
    throw new GpuError(
      "no-package",
      `The package "${packageName}", which runs WebGPU in Node, did not load: ${gist(cause)}.`,
      `Install it with "npm install ${packageName}@0.6.2", or run on the CPU.`,
      { cause },
    );
  }
}

/**
 * The process aborts if an instance is collected before what it made. So instances hang on the native module, which
 * lives as long as the process, even where a test runner discards this one.
 */
export async function dawnInstance(flags: readonly string[] = []): Promise<GPU> {
  const { create, globals } = await loadDawn();
  globals[instances] ??= new Map();
  const key = flags.join();
  const gpu = globals[instances].get(key) ?? create([...toggles, ...flags]);
  globals[instances].set(key, gpu);
  return gpu;
}
