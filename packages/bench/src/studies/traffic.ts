import type { PlanarProblem } from "@shoal/dg";
import type { GpuRuntime, Usage } from "@shoal/gpu";
import type { Runtime } from "@shoal/kernel";
import { basin, STEP, trial } from "../basin.js";
import { tableOf } from "../exhibits.js";
import type { Machine } from "../machine.js";
import { announce, type Study } from "../study.js";

/** The time loop also stops to show progress, by the wall clock. On this runtime it does not. */
function withoutPauses(runtime: Runtime): Runtime {
  const load: Runtime["load"] = async (kernels) => {
    const program = await runtime.load(kernels);
    return {
      ...program,
      run: (sequence, repetition) =>
        program.run(sequence, repetition && { ...repetition, maxRounds: Infinity }),
    };
  };
  return { ...runtime, load };
}

async function usageOf(
  problem: PlanarProblem,
  runtime: GpuRuntime,
  signal?: AbortSignal,
): Promise<Usage & { steps: number }> {
  const usages: Usage[] = [];
  const take = (): number => usages.push(runtime.takeUsage());
  const { summary } = await trial(problem, withoutPauses(runtime), { signal, before: take, after: take });
  return { ...usages[1], steps: summary.steps };
}

export const traffic: Study<{ steps: number }> = {
  name: "traffic",
  title: "Dispatches and read-backs",
  groups: ["gpu"],
  only: "gpu",
  about:
    "What the host asks of the device, which does not depend on the hardware. A run also stops to show progress, about ten " +
    "times a second, and that is left out here. A mesh of more than 2,048 elements takes one more dispatch in each stage.",
  sizes: { quick: { steps: 1000 }, full: { steps: 4000 } },
  async run(session, { steps }) {
    const runtime = await (session as Required<Machine>).gpu({});
    const plain = basin({ degree: 1 }, 4, steps);
    const problems: Record<string, PlanarProblem> = {
      "default scheme": plain,
      "with a level series, rain and a gauge every 10 steps": {
        ...plain,
        boundaries: {
          ...plain.boundaries,
          left: { level: { times: [0, plain.time.end], values: [1.02, 1] } },
        },
        rain: 1e-5,
        gauges: { every: 10 * STEP, points: [{ name: "middle", x: 1, y: 0.5 }] },
      },
      modal: { ...plain, scheme: { degree: 1, method: "modal" } },
    };
    const rows = [];
    for (const [label, problem] of Object.entries(problems)) {
      announce(session, label);
      rows.push({ label, ...(await usageOf(problem, runtime, session.signal)) });
    }
    return {
      table: tableOf(`Over ${steps} steps`, rows, {
        run: ({ label }) => label,
        "stages per step": (row) => row.rounds / row.steps,
        // Rounding down leaves out the few dispatches that end a run.
        "dispatches per step": (row) =>
          Math.floor(row.dispatches / (row.rounds + row.idleRounds)) * (row.rounds / row.steps),
        "with idle ones": (row) => row.dispatches / row.steps,
        "submissions per 1000 steps": (row) => (1e3 * row.submissions) / row.steps,
        "read-backs per 1000 steps": (row) => (1e3 * row.readBacks) / row.steps,
      }),
    };
  },
};
