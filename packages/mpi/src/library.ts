import { abiOf, bind, type Mpi } from "./binding.js";
import { MpiError } from "./error.js";
import type { Launch } from "./launch.js";
import { loadFirst, loadKoffi, type NativeLibrary, reasonOf } from "./native.js";

const isMac = process.platform === "darwin";
const openMpi = isMac ? ["libmpi.40.dylib"] : ["libmpi.so.40"];
// Debian's name comes last, so that a cluster's module wins over the system's package.
const mpich = isMac ? ["libmpi.12.dylib"] : ["libmpi.so.12", "libmpi_cray.so.12", "libmpich.so.12"];

const candidates: Readonly<Record<Launch["family"], readonly string[]>> = {
  "open-mpi": openMpi,
  mpich,
  "slurm-pmix": [...openMpi, ...mpich],
  "slurm-pmi2": [...mpich, ...openMpi],
  slurm: [...mpich, ...openMpi],
};

export const chooseLibrary = "set SHOAL_MPI_LIBRARY to the path of the launcher's own MPI library";

export function loadMpi({ family }: Launch): Mpi {
  try {
    loadKoffi();
  } catch (cause) {
    throw new MpiError(
      `MPI needs the optional package koffi, which did not load (${reasonOf(cause)}). ` +
        "Install again with optional dependencies, or run without a launcher.",
      { cause },
    );
  }
  // UCX, which both libraries may use, would take SIGHUP, and the SIGSEGV by which WebAssembly checks its bounds.
  process.env.UCX_ERROR_SIGNALS ??= "";
  process.env.UCX_DEBUG_SIGNO ??= "0";
  // As it loads, it would also patch mmap and move the end of the heap, which is safe only before threads exist.
  process.env.UCX_MEM_EVENTS ??= "no";

  const chosen = process.env.SHOAL_MPI_LIBRARY;
  const subject = chosen ? `SHOAL_MPI_LIBRARY (${chosen})` : "The MPI library";
  let library: NativeLibrary;
  try {
    // MPI's plug-ins look for its symbols among the global ones.
    library = loadFirst(chosen ? [chosen] : candidates[family], { global: true });
  } catch (cause) {
    throw new MpiError(
      `${subject} did not load (${reasonOf(cause)}). Install MPI or load its module, or ${chooseLibrary}.`,
      { cause },
    );
  }
  const abi = abiOf(library);
  if (!abi) throw new MpiError(`${subject} is neither Open MPI nor compatible with MPICH: ${chooseLibrary}.`);
  return bind(library, abi);
}

/** Such as "MPICH 4.0.2", from the several lines in which a library describes itself. */
export function shortName(description: string): string {
  const [, name, version] =
    /(Open MPI|Intel\(R\) MPI|CRAY MPICH|MVAPICH2?|MPICH)\D*(\d[\w.]*)/.exec(description) ?? [];
  return name ? `${name} ${version}` : description.split(/[,\n]/)[0].trim();
}
