import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { Environment } from "./launch.js";

/**
 * Keeps either library on shared memory and loopback, also when a test gives it to the other's launcher. Each mpirun
 * still opens its own control port on all interfaces.
 */
const onThisMachine = {
  UCX_TLS: "self,sm",
  FI_PROVIDER: "shm",
  // Looking at the hardware would otherwise try X displays.
  HWLOC_COMPONENTS: "-gl",
  OMPI_MCA_pml: "ob1",
  OMPI_MCA_btl: "self,vader",
  OMPI_MCA_osc: "sm",
  OMPI_MCA_plm: "isolated",
  OMPI_MCA_oob_tcp_if_include: "lo",
  OMPI_MCA_ess_singleton_isolated: "1",
  PMIX_MCA_ptl_tcp_if_include: "lo",
};

const kinds = [
  {
    name: "MPICH",
    family: "mpich",
    program: "mpirun.mpich",
    debian: "mpich",
    options: () => ["-launcher", "fork", "-hosts", "127.0.0.1", "-iface", "lo"],
  },
  {
    name: "Open MPI",
    family: "open-mpi",
    program: "mpirun.openmpi",
    debian: "openmpi-bin",
    options: (ranks: number) => [
      ...(process.getuid?.() === 0 ? ["--allow-run-as-root"] : []),
      ...["--host", `localhost:${ranks}`, "--oversubscribe", "--bind-to", "none"],
      ...["--mca", "mpi_yield_when_idle", "1"],
    ],
  },
];

interface Command {
  readonly command: string;
  readonly args: readonly string[];
  readonly env: Environment;
}

interface Settings {
  readonly env?: Environment;
  readonly cwd?: string;
  readonly timeout?: number;
}

interface Ended {
  readonly code: number | null;
  readonly signal: string | null;
  readonly stdout: string;
  readonly stderr: string;
}

interface Started {
  /** The launcher's process. */
  readonly child: { readonly exitCode: number | null; kill(signal: "SIGINT"): boolean };
  readonly ended: Promise<Ended>;
}

/** Starts ranks on this machine only, for tests and benchmarks. */
export interface LocalLauncher {
  readonly name: string;
  readonly family: string;
  /** Why it cannot be used, if it is not installed. */
  readonly absence?: string;
  start(ranks: number, argv: readonly string[], settings?: Settings): Started;
}

/** Debian's two, installed or not. */
export const localLaunchers: readonly LocalLauncher[] = kinds.map(
  ({ name, family, program, debian, options }) => {
    const path = (process.env.PATH ?? "")
      .split(delimiter)
      .map((folder) => join(folder, program))
      .find(existsSync);
    const commandFor = (ranks: number, argv: readonly string[], env?: Environment): Command => ({
      command: path ?? program,
      args: [...options(ranks), "-n", String(ranks), ...argv],
      env: { ...process.env, ...onThisMachine, ...env },
    });
    return {
      name,
      family,
      absence: path ? undefined : `${program} is not installed; Debian has it in ${debian}`,
      start: (ranks, argv, settings = {}) => started(commandFor(ranks, argv, settings.env), settings),
    };
  },
);

/** A job that hangs is ended after `timeout` milliseconds, and `ended` then rejects. */
function started({ command, args, env }: Command, { cwd, timeout = 90_000 }: Settings): Started {
  const child = spawn(command, args, { cwd, env, timeout, stdio: ["ignore", "pipe", "pipe"] });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      output[stream] += text;
    });
  }
  const start = performance.now();
  const ended = new Promise<Ended>((resolve, reject) => {
    child.on("error", reject).on("close", (code, signal) => {
      if (performance.now() - start < timeout) resolve({ code, signal, ...output });
      else reject(new Error(`The job did not end within ${timeout} ms.\n${output.stdout}${output.stderr}`));
    });
  });
  return { child, ended };
}
