import { type Remote, wrap } from "comlink";
import type { Solver } from "../solver/main.js";

/** A worker with a solver. Ending it cancels whatever it does, and frees all that it holds. */
export class SolverThread {
  private readonly worker = new Worker(new URL("solver.js", import.meta.url), { type: "module" });
  private readonly solver = wrap<Solver>(this.worker);
  private readonly crash = new Promise<never>((_, reject) => {
    this.worker.onerror = ({ message = "its script did not load" }) =>
      reject(new Error(`The solver stopped: ${message}.\nCheck the connection, and try again.`));
  });

  /** Never settles if the thread is ended first. */
  ask<Result>(question: (solver: Remote<Solver>) => Promise<Result>): Promise<Result> {
    return Promise.race([question(this.solver), this.crash]);
  }

  end(): void {
    this.worker.terminate();
  }
}
