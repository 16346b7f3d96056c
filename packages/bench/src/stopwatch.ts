import type { Kernel, Program, Repetition, Runtime } from "@shoal/kernel";
import { basin, type Scheme, type Trial, trial } from "./basin.js";
import type { GpuChoice } from "./machine.js";
import { announce, type Session } from "./study.js";

export type KernelTimes = ReadonlyMap<string, { readonly runs: number; readonly seconds?: number }>;

/** A runtime that times its kernels. */
export interface Stopwatch {
  readonly runtime: Runtime;
  /** By name, since the last call. */
  take(): KernelTimes;
}

/** For a runtime whose `run` returns when the work is done: it takes a round's kernels one at a time. */
export function byWallClock(runtime: Runtime, clock = (): number => performance.now() / 1e3): Stopwatch {
  let times = new Map<string, { runs: number; seconds: number }>();
  async function run<Name extends string>(
    program: Program,
    kernels: readonly Kernel[],
    repetition?: Repetition<Name>,
  ): Promise<void> {
    for (let round = 0; round < (repetition?.maxRounds ?? 1); round++) {
      if (repetition && (await program.read(repetition.field, { items: 1 }))[repetition.component][0] === 0)
        return;
      for (const kernel of kernels) {
        const started = clock();
        await program.run([kernel]);
        const { runs, seconds } = times.get(kernel.name) ?? { runs: 0, seconds: 0 };
        times.set(kernel.name, { runs: runs + 1, seconds: seconds + clock() - started });
      }
    }
  }
  const load: Runtime["load"] = async (kernels) => {
    const program = await runtime.load(kernels);
    return { ...program, run: (sequence, repetition) => run(program, sequence, repetition) };
  };
  return {
    runtime: { ...runtime, load },
    take() {
      const taken = times;
      times = new Map();
      return taken;
    },
  };
}

/** On the back end under study: timestamp queries on a GPU, and the wall clock on the CPU. */
export async function stopwatchOf({ runtime, gpu }: Session, choice: GpuChoice = {}): Promise<Stopwatch> {
  if (!gpu) return byWallClock(runtime);
  const timed = await gpu({ ...choice, timed: true });
  return { runtime: timed, take: () => timed.takeUsage().kernels };
}

export interface Workload extends GpuChoice {
  readonly scheme: Scheme;
  readonly elements: number;
  readonly steps: number;
}

export interface Profile extends Trial {
  readonly workload: Workload;
  /** Of each kernel in one stage. */
  readonly kernelSeconds: ReadonlyMap<string, number>;
  /** Their sum. */
  readonly seconds: number;
}

export function schemeName({ method = "sbp", limiter }: Scheme): string {
  if (method === "modal") return method;
  return limiter === "none" ? "SBP" : `SBP, ${limiter ?? "shoreline"}`;
}

/** Times each kernel of the basin's time loop. */
export async function profile(session: Session, workload: Workload): Promise<Profile> {
  const { scheme, elements, steps, ...choice } = workload;
  announce(session, `${schemeName(scheme)}, degree ${scheme.degree}, ${elements} elements`);
  const { runtime, take } = await stopwatchOf(session, choice);
  let times: KernelTimes = new Map();
  const found = await trial(basin(scheme, elements, steps), runtime, {
    signal: session.signal,
    before: take,
    after: () => {
      times = take();
    },
  });
  const kernelSeconds = new Map(Array.from(times, ([name, { runs, seconds = 0 }]) => [name, seconds / runs]));
  return { ...found, workload, kernelSeconds, seconds: [...kernelSeconds.values()].reduce((a, b) => a + b) };
}
