import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe } from "@jest/globals";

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
    options: (ranks) => [
      ...(process.getuid?.() === 0 ? ["--allow-run-as-root"] : []),
      ...["--host", `localhost:${ranks}`, "--oversubscribe", "--bind-to", "none"],
      ...["--mca", "mpi_yield_when_idle", "1"],
    ],
  },
];

/** A `describe` that skips, giving the reason, unless SHOAL_REQUIRE_MPI is set, as it is in CI. */
export function describeUnless(reason) {
  if (!reason) return describe;
  if (process.env.SHOAL_REQUIRE_MPI) throw new Error(`SHOAL_REQUIRE_MPI is set, but ${reason}.`);
  return (title, tests) => describe.skip(`${title} (skipped: ${reason})`, tests);
}

/**
 * Both launchers, installed or not:
 *
 *     for (const launcher of launchers)
 *       launcher.describe(launcher.name, () => test("…", async () => {
 *         const { code, stdout, stderr } = await launcher.start(2, [process.execPath, script]).ended;
 *
 * `commandFor` gives the `{ command, args, env }` that `start` spawns.
 */
export const launchers = kinds.map(({ name, family, program, debian, options }) => {
  const command = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);
  const commandFor = (ranks, argv = [], env = {}) => ({
    command,
    args: [...options(ranks), "-n", String(ranks), ...argv],
    env: { ...process.env, ...onThisMachine, ...env },
  });
  return {
    name,
    family,
    isInstalled: command !== undefined,
    describe: describeUnless(!command && `${program} is not installed; Debian has it in ${debian}`),
    commandFor,
    start: (ranks, argv, { env, ...settings } = {}) => started(commandFor(ranks, argv, env), settings),
  };
});

/** A job that hangs is ended after `timeout` milliseconds, and `ended` then rejects. */
function started({ command, args, env }, { cwd, timeout = 90_000 }) {
  const child = spawn(command, args, { cwd, env, timeout, stdio: ["ignore", "pipe", "pipe"] });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      output[stream] += text;
    });
  }
  const start = performance.now();
  const ended = new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code, signal) => {
      if (performance.now() - start < timeout) resolve({ code, signal, ...output });
      else reject(new Error(`The job did not end within ${timeout} ms.\n${output.stdout}${output.stderr}`));
    });
  });
  return { child, ended };
}
