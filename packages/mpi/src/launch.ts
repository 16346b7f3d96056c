import { MpiError } from "./error.js";

/** A process's place in a job, as its launcher tells it. */
export interface Launch {
  /** `mpich` is Hydra or any launcher that speaks PMI. Plain `slurm` is an srun that shows neither PMI-2 nor PMIx. */
  readonly family: "open-mpi" | "mpich" | "slurm-pmi2" | "slurm-pmix" | "slurm";
  readonly rank: number;
  readonly size: number;
}

/** Such as `process.env`. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** Slurm numbers the steps of batch scripts and of salloc's shell from here. */
const firstReservedStep = 0xfffffff0;

/** How a launcher started this process, or undefined if it runs alone. Loads nothing. */
export function launchOf(env: Environment): Launch | undefined {
  const launch = innermostLaunch(env);
  if (launch) return launch.size > 1 ? launch : undefined;
  const rank = Number(env.PMIX_RANK ?? env.PMI_RANK ?? env.PMI_ID);
  if (rank > 0) {
    throw new MpiError(
      `This process was started as rank ${rank} by a launcher that does not say how many ranks there are. ` +
        "Use the mpirun of Open MPI or of MPICH (without -pmi-port), or srun.",
    );
  }
  return undefined;
}

/** Inside an allocation mpirun starts its daemons with srun, so its own variables come first. */
function innermostLaunch(env: Environment): Launch | undefined {
  const launch = (family: Launch["family"], rank: string | undefined, size: string): Launch => ({
    family,
    rank: Number(rank ?? 0),
    size: Number(size),
  });
  if (env.OMPI_COMM_WORLD_SIZE) return launch("open-mpi", env.OMPI_COMM_WORLD_RANK, env.OMPI_COMM_WORLD_SIZE);
  const tasks = Number(env.SLURM_STEP_ID) < firstReservedStep ? env.SLURM_STEP_NUM_TASKS : undefined;
  if (env.PMI_SIZE)
    return launch(tasks && !env.MPI_LOCALNRANKS ? "slurm-pmi2" : "mpich", env.PMI_RANK, env.PMI_SIZE);
  return tasks ? launch(env.PMIX_RANK ? "slurm-pmix" : "slurm", env.SLURM_PROCID, tasks) : undefined;
}
