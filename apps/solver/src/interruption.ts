import { constants } from "node:os";
import type { Job } from "./ranks.js";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;
type Signal = (typeof SIGNALS)[number];

/** Launchers such as npx pass a Ctrl-C on, so one press can arrive twice. */
const REPEAT_MILLISECONDS = 1000;

export class Interruption extends Error {
  /** As shells report a command that a signal ended. */
  readonly exitCode: number;

  constructor(readonly signal: Signal) {
    super(`stopped by ${signal}`);
    this.exitCode = 128 + constants.signals[signal];
  }
}

/** Turns Ctrl-C and SIGTERM into an abort with an `Interruption`. */
export class Interruptions {
  readonly #controller = new AbortController();

  /** A later signal ends the process at once. */
  listen(): AbortSignal {
    for (const signal of SIGNALS) {
      const interrupt = (): void => {
        this.#controller.abort(new Interruption(signal));
        setTimeout(() => process.off(signal, interrupt), REPEAT_MILLISECONDS).unref();
      };
      process.on(signal, interrupt);
    }
    return this.#controller.signal;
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
