import type { Kernel, Repetition } from "@shoal/kernel";
import type { Assembly } from "./assemble.js";
import { Forecast } from "./forecast.js";
import type { Gate } from "./gate.js";
import type { Column } from "./layout.js";
import type { Pipelines } from "./pipelines.js";
import type { Queue } from "./queue.js";
import type { Storage } from "./storage.js";
import type { Timer } from "./timer.js";
import { countRuns, type Usage } from "./usage.js";
import type { EmittedKernel } from "./wgsl/emit-kernel.js";

export interface RunnerParts extends Pipelines {
  readonly kernels: Assembly["kernels"];
  readonly queue: Queue;
  readonly storage: Storage;
  readonly gate: Gate;
  readonly timer: Timer | undefined;
  readonly usage: Usage;
}

type Round = readonly (EmittedKernel & { readonly name: string })[];

/** Keeps a command buffer to some thousands of dispatches. */
const mostRoundsPerSubmission = 1024;

/** Turns runs into submissions. */
export class Runner {
  private readonly forecasts = new Map<Column, Forecast>();

  constructor(private readonly parts: RunnerParts) {}

  async run<Name extends string>(sequence: readonly Kernel[], repetition?: Repetition<Name>): Promise<void> {
    const round = sequence.map((kernel) => {
      const emitted = this.parts.kernels.get(kernel);
      if (!emitted) throw new Error(`Kernel "${kernel.name}" was not loaded.`);
      return { ...emitted, name: kernel.name };
    });
    if (repetition) return this.repeat(round, repetition);
    const most = this.parts.timer?.mostPasses ?? Infinity;
    for (let first = 0; first < round.length; first += most) {
      const part = round.slice(first, first + most);
      this.beforeWork();
      const times = this.submit(part, 1);
      this.count(part, 1, times && (await times));
    }
  }

  private async repeat<Name extends string>(round: Round, repetition: Repetition<Name>): Promise<void> {
    const { storage, queue, gate, timer, usage } = this.parts;
    const { field, component, maxRounds } = repetition;
    const flag = storage.layout.columnOf(field, field.components.indexOf(component));
    const forecast = this.forecasts.get(flag) ?? new Forecast();
    this.forecasts.set(flag, forecast);
    const most = Math.min(
      mostRoundsPerSubmission,
      Math.floor((timer?.mostPasses ?? Infinity) / round.length),
    );
    let done = 0;
    for (let wanted = forecast.rounds; done < maxRounds; wanted *= 2) {
      const rounds = Math.min(wanted, Math.max(most, 1), Math.ceil(maxRounds - done));
      this.beforeWork();
      // These reads go with the submission. They bring all control fields, which the host will ask for next.
      const [flags, counted, times] = await Promise.all([
        storage.read(field, { items: 1 }),
        queue.read(gate.rounds),
        this.submit(round, rounds, flag),
      ]);
      const [ran] = new Uint32Array(counted);
      this.count(round, ran, times);
      usage.rounds += ran;
      usage.idleRounds += rounds - ran;
      done += ran;
      if (flags[component][0] === 0) break;
    }
    forecast.record(done);
  }

  private beforeWork(): void {
    this.parts.queue.sendReads();
    this.parts.storage.markChanged();
  }

  /** A timed runtime gives the seconds of each kernel in each round. */
  private submit(round: Round, rounds: number, flag?: Column): Promise<number[]> | undefined {
    const { queue, gate, timer } = this.parts;
    const times = timer?.read(queue, rounds * round.length);
    queue.submit((encoder) => {
      gate.reset();
      this.encode(encoder, round, rounds, flag);
      timer?.resolve(encoder, rounds * round.length);
    });
    return times;
  }

  /** Everything goes in one pass, unless each kernel needs its own for its timestamps. */
  private encode(encoder: GPUCommandEncoder, round: Round, rounds: number, flag?: Column): void {
    const { gate, timer, usage, bindGroup, compiled } = this.parts;
    const latch = flag && gate.latchOn(flag);
    const common = timer ? undefined : encoder.beginComputePass();
    for (let n = 0; n < rounds; n++) {
      if (latch) {
        const pass = common ?? encoder.beginComputePass();
        pass.setPipeline(latch.pipeline);
        pass.setBindGroup(0, latch.bindGroup);
        pass.dispatchWorkgroups(1);
        usage.dispatches++;
        if (!common) pass.end();
      }
      round.forEach(({ shaders }, k) => {
        const pass = common ?? (timer as Timer).begin(encoder, n * round.length + k);
        if (!common || k === 0) pass.setBindGroup(0, bindGroup);
        for (const shader of shaders) {
          pass.setPipeline(compiled.get(shader) as GPUComputePipeline);
          gate.dispatch(pass, shader, latch !== undefined);
        }
        usage.dispatches += shaders.length;
        if (!common) pass.end();
      });
    }
    common?.end();
  }

  private count(round: Round, rounds: number, times: readonly number[] | undefined): void {
    round.forEach(({ name, workgroup }, k) => {
      const own = times?.filter((_, pass) => pass % round.length === k).slice(0, rounds);
      const seconds = own?.reduce((sum, time) => sum + time, 0);
      countRuns(this.parts.usage, name, workgroup, rounds, seconds);
    });
  }
}
