import { CaseError } from "@shoal/case";
import { cpuRuntime } from "@shoal/cpu/node";
import type { AdapterDescription, GpuRuntime } from "@shoal/gpu";
import type { Runtime } from "@shoal/kernel";
import type { BackendFlags } from "../flags.js";
import type { Job } from "./ranks.js";

/** The runtime that the flags ask for. Nothing falls back to another. */
export async function chosenRuntime(flags: BackendFlags, job?: Job): Promise<Runtime> {
  const { backend, precision, threads, adapter, elementsPerWorkgroup } = flags;
  if (backend !== "gpu") {
    const gpuFlags = { "--adapter": adapter, "--elements-per-workgroup": elementsPerWorkgroup };
    for (const [flag, value] of Object.entries(gpuFlags)) {
      if (value !== undefined)
        throw new CaseError({}, `${flag} has no effect on the CPU`, "Add --backend gpu, or leave it out");
    }
    return cpuRuntime({ precision, threads: threads ?? job?.cores });
  }
  if (precision === "f64") {
    const remedy = "Leave out --precision, or use --backend cpu";
    throw new CaseError({}, "--backend gpu computes in f32, since WebGPU has no f64", remedy);
  }
  if (threads !== undefined)
    throw new CaseError({}, "--threads has no effect on the GPU", "Leave it out, or use --backend cpu");
  const names = job ? await adapterNames(flags) : [];
  return chosenGpu({ ...flags, adapter: names[(job?.team.localRank ?? 0) % names.length] ?? adapter });
}

/** Those that the ranks of a host take in turn. Software is among them only if there is nothing else. */
async function adapterNames({ adapter = "" }: BackendFlags): Promise<string[]> {
  const all = await (await import("@shoal/gpu/node")).listAdapters();
  const wanted = all.filter(({ name }) => name.toLowerCase().includes(adapter.toLowerCase()));
  return wanted.filter(({ isSoftware }) => isSoftware === wanted[0].isSoftware).map(({ name }) => name);
}

/** Dawn finds an adapter by its name alone. */
export async function gpuWarnings(flags: BackendFlags, { team }: Job): Promise<string[]> {
  const taken = (await adapterNames(flags)).slice(0, team.localSize);
  const twin = taken.find((name, place) => taken.indexOf(name) < place);
  if (!twin) return [];
  return [
    `several adapters are named "${twin}", and ranks can reach only the first. Let each rank see its own GPU only, as srun --gpus-per-task=1 does.`,
  ];
}

export async function chosenGpu(
  { adapter, elementsPerWorkgroup }: BackendFlags,
  timed = false,
): Promise<GpuRuntime> {
  const { elementsUpTo, gpuRuntime } = await import("@shoal/gpu/node");
  return gpuRuntime({
    adapter,
    timed,
    elementsPerWorkgroup: elementsPerWorkgroup === undefined ? undefined : elementsUpTo(elementsPerWorkgroup),
  });
}

export function adapterOf(runtime: Runtime): AdapterDescription | undefined {
  return (runtime as Partial<GpuRuntime>).adapter;
}
