import { expect, test } from "@jest/globals";
import { launchOf, MpiError } from "../src/index.js";
import { shortName } from "../src/library.js";

const batch = { SLURM_JOB_ID: "12", SLURM_NTASKS: "8", SLURM_PROCID: "0" };
const step = { ...batch, SLURM_STEP_ID: "0", SLURM_STEP_NUM_TASKS: "4", SLURM_PROCID: "3" };
const openMpi = { OMPI_COMM_WORLD_RANK: "5", OMPI_COMM_WORLD_SIZE: "6", PMIX_RANK: "5" };
const hydra = { PMI_RANK: "5", PMI_SIZE: "6", MPI_LOCALNRANKS: "2" };

test.each([
  ["Open MPI", openMpi, "open-mpi", 5, 6],
  ["Hydra", hydra, "mpich", 5, 6],
  ["Open MPI whose daemons srun started", { ...step, ...openMpi }, "open-mpi", 5, 6],
  ["Hydra whose daemons srun started", { ...step, ...hydra }, "mpich", 5, 6],
  ["srun with PMI-2", { ...step, PMI_RANK: "3", PMI_SIZE: "4" }, "slurm-pmi2", 3, 4],
  ["srun with PMIx", { ...step, PMIX_RANK: "3" }, "slurm-pmix", 3, 4],
  ["srun with neither, whose tasks must not run alone", step, "slurm", 3, 4],
])("%s is a launch", (_, env, family, rank, size) => {
  expect(launchOf(env)).toEqual({ family, rank, size });
});

test.each([
  ["a plain shell", {}],
  ["a batch script", batch],
  ["salloc's shell", { ...step, SLURM_STEP_ID: "4294967290" }],
  ["a step of one task", { ...step, SLURM_STEP_NUM_TASKS: "1", SLURM_PROCID: "0" }],
  ["one rank inside a larger step", { ...step, PMI_RANK: "0", PMI_SIZE: "1" }],
])("%s is not a launch", (_, env) => {
  expect(launchOf(env)).toBeUndefined();
});

test("a further rank of a job of unknown size is refused", () => {
  expect(() => launchOf({ PMIX_RANK: "1" })).toThrow(MpiError);
});

test.each([
  ["MPICH Version:\t4.0.2\nMPICH Release date:\tThu Apr  7", "MPICH 4.0.2"],
  ["Open MPI v4.1.4, package: Debian OpenMPI", "Open MPI 4.1.4"],
  ["Intel(R) MPI Library 2021.9 for Linux* OS\n", "Intel(R) MPI 2021.9"],
  ["MPI VERSION    : CRAY MPICH version 8.1.25.17 (ANL base 3.4a2)", "CRAY MPICH 8.1.25.17"],
  ["Other MPI 1.0, built today", "Other MPI 1.0"],
])("%j is shortened", (description, name) => {
  expect(shortName(description)).toBe(name);
});
