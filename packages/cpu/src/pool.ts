import { type SchedulerExports, words } from "./scheduler.js";

/** What a worker needs. It instantiates the module on `{ host: { memory } }` and calls `serve(thread)`. */
export interface WorkerTask {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly thread: number;
}

/** A worker that has been started, such as a `Worker` of the web. */
export interface WorkerHandle {
  terminate(): unknown;
}

/** Starts a worker on a task, and reports if it fails or ends. */
export type StartWorker = (task: WorkerTask, onFailure: (cause: Error) => void) => WorkerHandle;

/** How long the calling thread blocks before it lets events through, such as the death of a worker. */
const patienceMilliseconds = 100;

/** Worker threads, and the calling thread's side of the scheduler. The calling thread works too. */
export class Pool {
  private readonly shared: Int32Array;
  private readonly workers: WorkerHandle[] = [];
  private failure: Error | undefined;

  constructor(
    private readonly scheduler: SchedulerExports,
    private readonly threads: number,
    task: Omit<WorkerTask, "thread">,
    startWorker: StartWorker,
  ) {
    this.shared = new Int32Array(task.memory.buffer, 0, words.ticket(threads) / 4);
    for (let thread = 1; thread < threads; thread++) {
      const worker = startWorker({ ...task, thread }, (cause) => {
        this.failure ??= new Error(`Worker thread ${thread} failed: ${cause.message}`, { cause });
      });
      this.workers.push(worker);
    }
  }

  /** Runs a kernel on all threads. If it returns false, some chunks are late: await `finish`. */
  dispatch(kernel: number, chunksPerThread: number): boolean {
    if (this.failure) throw this.failure;
    Atomics.store(this.shared, words.pending / 4, this.threads * chunksPerThread);
    for (let thread = 0; thread < this.threads; thread++) {
      Atomics.store(this.shared, words.ticket(thread) / 4, (kernel << 16) | chunksPerThread);
    }
    this.wake();
    this.scheduler.work(0);
    return this.waitBriefly();
  }

  async finish(): Promise<void> {
    do {
      await new Promise((resume) => setTimeout(resume));
      if (this.failure) throw this.failure;
    } while (!this.waitBriefly());
  }

  /** Workers leave their loop before they are terminated, which not every engine can do in mid-wait. */
  async stop(): Promise<void> {
    this.failure ??= new Error("The program has been disposed of.");
    Atomics.store(this.shared, words.stop / 4, 1);
    this.wake();
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  private wake(): void {
    Atomics.add(this.shared, words.epoch / 4, 1);
    Atomics.notify(this.shared, words.epoch / 4);
  }

  private waitBriefly(): boolean {
    for (;;) {
      const pending = Atomics.load(this.shared, words.pending / 4);
      if (pending === 0) return true;
      if (this.scheduler.spin(words.pending, pending) !== pending) continue;
      if (Atomics.wait(this.shared, words.pending / 4, pending, patienceMilliseconds) === "timed-out")
        return false;
    }
  }
}
