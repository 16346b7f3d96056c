import type { Mpi, Requests } from "./binding.js";
import { loadKoffi } from "./native.js";

/** Returns once the requests are done. `bytes` is how much they move, where that may be much. */
export type Wait = (requests: Requests, bytes?: number) => void;

const looksInSpin = 32;
/** MPI moves a message along only when it is called, and some steps take several calls. */
const looksAfterPause = 8;
const yieldingMs = 1;
/** A slow network's rate. A long message travels in pieces, each of which would wait for a sleeper. */
const bytesPerMs = 1e5;
/** Sleeping for a share of the time waited so far lengthens a wait by no more than that share. */
const sleptShare = 1 / 32;
const longestSleepMs = 4;

const neverWoken = new Int32Array(new SharedArrayBuffer(4));
export const sleep = (ms: number): void => void Atomics.wait(neverWoken, 0, 0, ms);

/** MPI's own waits spin, which starves the awaited rank if it shares the core. This spins, then yields, then sleeps. */
export function waiting(mpi: Mpi): Wait {
  const yieldCore = loadKoffi().load(null).func("int sched_yield()");
  const areDoneWithin = (looks: number, requests: Requests): boolean => {
    for (let look = 0; look < looks; look++) if (mpi.areDone(requests)) return true;
    return false;
  };
  return (requests, bytes = 0) => {
    if (requests.length === 0 || areDoneWithin(looksInSpin, requests)) return;
    const start = performance.now();
    do {
      const waited = performance.now() - start;
      if (waited < yieldingMs + bytes / bytesPerMs) yieldCore();
      else sleep(Math.min(waited * sleptShare, longestSleepMs));
    } while (!areDoneWithin(looksAfterPause, requests));
  };
}
