import { type Remote, wrap } from "comlink";
import type { Solver } from "../solver/main.js";

interface Started {
  readonly worker: Worker;
  readonly solver: Remote<Solver>;
  readonly crash: Promise<never>;
}

/** A worker that has served before has its code compiled, and sets a case up in half the time. */
let spare: Started | undefined;

function start(): Started {
  const worker = new Worker(new URL("solver.js", import.meta.url), { type: "module" });
  const crash = new Promise<never>((_, reject) => {
    worker.onerror = ({ message = "its script did not load" }) =>
      reject(new Error(`The solver stopped: ${message}.\nCheck the connection, and try again.`));
  });
  return { worker, solver: wrap<Solver>(worker), crash };
}

/** The use of a worker with a solver, from the first question until it is ended or released. */
export class SolverThread {
  private started: Started | undefined;
  private isOver = false;

  /** Never settles if the thread is ended first. */
  async ask<Result>(question: (solver: Remote<Solver>) => Promise<Result>): Promise<Result> {
    // One event may change its mind, and then no worker need be spent.
    await Promise.resolve();
    if (this.isOver) return new Promise(() => {});
    if (!this.started) [this.started, spare] = [spare ?? start(), undefined];
    return Promise.race([question(this.started.solver), this.started.crash]);
  }

  /** Cancels whatever it does, and frees all that it holds at once. */
  end(): void {
    this.started?.worker.terminate();
    [this.started, this.isOver] = [undefined, true];
  }

  /** For a worker that is sound and idle. */
  release(): void {
    if (!spare) [spare, this.started] = [this.started, undefined];
    this.end();
  }
}
