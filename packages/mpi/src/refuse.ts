import { fstatSync, writeSync } from "node:fs";
import type { Launch } from "./launch.js";
import { sleep } from "./wait.js";

/** Time for rank 0 to start, find the same fault and end the job. */
const patienceMs = 5000;
/** The launcher drops output that it has not forwarded when the job is aborted. */
export const forwardingMs = 100;

/**
 * Ends a job in which this rank could not join. Rank 0 writes the message at once. Another does so only if it is still
 * alive some seconds later, as when its host alone lacks the library.
 */
export function refuseLaunch({ family, rank }: Launch, message: string, exitCode: number): never {
  try {
    if (rank > 0) sleep(patienceMs);
    writeSync(2, `${message}\n`);
    // Hydra overlooks the exit of a rank that never spoke to it, so it is sent PMI's own command.
    const channel = Number(process.env.PMI_FD);
    if (family === "mpich" && channel > 2 && fstatSync(channel).isSocket()) {
      sleep(forwardingMs);
      writeSync(channel, `cmd=abort exitcode=${exitCode}\n`);
    }
  } finally {
    process.exit(exitCode);
  }
}
