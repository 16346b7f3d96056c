import { writeSync } from "node:fs";
import { type Collectives, collectives } from "./collectives.js";
import { MpiError } from "./error.js";
import { type Exchange, exchanges, type Peer } from "./exchange.js";
import type { Launch } from "./launch.js";
import { leastOverRanks } from "./least.js";
import { chooseLibrary, loadMpi, shortName } from "./library.js";
import { forwardingMs } from "./refuse.js";
import { sleep, waiting } from "./wait.js";

/** The ranks of a job. Every rank makes the same calls in the same order, from the thread that joined. */
export interface MpiTeam extends Collectives {
  readonly rank: number;
  readonly size: number;
  /** Among the ranks on this host. */
  readonly localRank: number;
  readonly localSize: number;
  /** Such as "Open MPI 4.1.4". */
  readonly library: string;
  /** In place: `Math.min` of each entry over all ranks. */
  least(values: Float64Array): void;
  /** Prepares a repeated exchange, which lives until `leave`. Only one may be in flight. */
  exchange(peers: readonly Peer[]): Exchange;
  /** Writes the message to standard error and ends the whole job. One rank may call it alone. */
  abort(message: string, exitCode: number): never;
  /** Waits for all ranks and finalises MPI. A rank that exits without it fails the job. */
  leave(): void;
}

let hasJoined = false;

/** Loads the launcher's MPI library and initialises it, which a process can do once. */
export function joinTeam(launch: Launch): MpiTeam {
  if (hasJoined) throw new MpiError("MPI can be initialised only once in a process. Keep the first team.");
  const mpi = loadMpi(launch);
  const library = shortName(mpi.version());
  hasJoined = true;
  const allowsThreads = mpi.initialise();
  const { rank, size } = mpi.placeInWorld();
  if (size !== launch.size) {
    mpi.finalise();
    const plugIn = launch.family.startsWith("slurm")
      ? "give srun the --mpi=pmix or --mpi=pmi2 it was built for, "
      : "";
    throw new MpiError(
      `The launcher started ${launch.size} ranks, but ${library} sees ${size}, so the two do not belong together. ` +
        `Use that library's mpirun, ${plugIn}or ${chooseLibrary}.`,
    );
  }
  if (!allowsThreads) {
    mpi.finalise();
    throw new MpiError(
      `${library} was built without threads, which Node has. Use a build with MPI_THREAD_FUNNELED.`,
    );
  }
  const host = mpi.placeOnHost();
  const wait = waiting(mpi);
  const halos = exchanges(mpi, wait, size);
  let hasLeft = false;
  // Hydra would stop the other ranks and report success.
  process.once("exit", (code) => {
    if (hasLeft || code !== 0) return;
    process.exitCode = 1;
    writeSync(2, `Rank ${rank} ended without leaving its team.\n`);
  });

  return {
    rank,
    size,
    localRank: host.rank,
    localSize: host.size,
    library,
    ...collectives(mpi, wait, rank, size),
    least: leastOverRanks(mpi, wait),
    exchange: halos.create,
    abort(message, exitCode) {
      try {
        if (message) writeSync(2, message.endsWith("\n") ? message : `${message}\n`);
        sleep(forwardingMs);
      } finally {
        if (!hasLeft) mpi.abort(exitCode);
      }
      return process.exit(exitCode);
    },
    leave() {
      if (hasLeft) return;
      halos.free();
      // MPI_Finalize may spin until the last rank arrives.
      const request = mpi.requests(1);
      mpi.barrier(request);
      wait(request);
      mpi.finalise();
      hasLeft = true;
    },
  };
}
