import { constants } from "node:os";
import type { Job } from "./ranks.js";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;
type Signal = (typeof SIGNALS)[number];

/** Launchers such as npx pass a Ctrl-C on, so one press can arrive twice. */
const REPEAT_MILLISECONDS = 1000;

class Interruption extends Error {
  constructor(readonly signal: Signal) {
    super(`stopped by ${signal}`);
  }
}

/** For an abort by `Interruptions`: as shells report a command that a signal ended. */
export function exitCodeOf({ reason }: AbortSignal): number {
  return 128 + constants.signals[(reason as Interruption).signal];
}

/** Turns Ctrl-C and SIGTERM into an abort. */
export class Interruptions {
  readonly #controller = new AbortController();

  /** Listens while `use` lasts. A later signal ends the process at once. */
  async during<Result>(use: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
    const stopListening = (): void => {
      for (const signal of SIGNALS) process.off(signal, interrupt);
    };
    const interrupt = (signal: Signal): void => {
      this.#controller.abort(new Interruption(signal));
      setTimeout(stopListening, REPEAT_MILLISECONDS).unref();
    };
    for (const signal of SIGNALS) process.on(signal, interrupt);
    try {
      return await use(this.#controller.signal);
    } finally {
      // The repeat of a signal must not cut short what is left to do.
      if (this.#controller.signal.aborted) setTimeout(stopListening, REPEAT_MILLISECONDS).unref();
      else stopListening();
    }
  }

  /** The job, in which each rank's answers to rank 0 carry its signal, so that a signal to any rank stops the run. */
  sharedIn(job: Job): Job {
    const gather = <Value>(value: Value): Value[] => {
      const own: Interruption | undefined = this.#controller.signal.reason;
      const answers = job.team.gather({ value, signal: own?.signal });
      for (const { signal } of answers) if (signal) this.#controller.abort(new Interruption(signal));
      return answers.map((answer) => answer.value);
    };
    return { ...job, team: { ...job.team, gather } };
  }
}
