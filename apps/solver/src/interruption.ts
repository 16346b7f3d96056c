import { constants } from "node:os";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Launchers such as npx pass a Ctrl-C on, so one press can arrive twice. */
const REPEAT_MILLISECONDS = 1000;

export class Interruption extends Error {
  /** As shells report a command that a signal ended. */
  readonly exitCode: number;

  constructor(signal: (typeof SIGNALS)[number]) {
    super(`stopped by ${signal}`);
    this.exitCode = 128 + constants.signals[signal];
  }
}

/** Aborts with an `Interruption` on Ctrl-C or SIGTERM. A later signal ends the process at once. */
export function interruptionSignal(): AbortSignal {
  const controller = new AbortController();
  for (const signal of SIGNALS) {
    const interrupt = (): void => {
      controller.abort(new Interruption(signal));
      setTimeout(() => process.off(signal, interrupt), REPEAT_MILLISECONDS).unref();
    };
    process.on(signal, interrupt);
  }
  return controller.signal;
}
