import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Summary } from "@shoal/dg";
import { type LocalLauncher, localLaunchers } from "@shoal/mpi/internal";
import { repository } from "../packaging/workspace.js";

const HOUR = 3_600_000;

/** Makes each process say, as it ends, its rank and the most memory that it held. */
const PEAK_REPORT = `data:text/javascript,${encodeURIComponent(
  `process.on("exit", () => console.error("peak", process.env.PMI_RANK ?? process.env.OMPI_COMM_WORLD_RANK, process.resourceUsage().maxRSS))`,
)}`;

export function installedLauncher(): LocalLauncher {
  const launcher = localLaunchers.find(({ absence }) => !absence);
  if (!launcher) throw new Error(localLaunchers.map(({ absence }) => absence).join(". "));
  return launcher;
}

export async function inScratchFolder<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), "shoal-ranks-"));
  return use(folder).finally(() => rmSync(folder, { recursive: true }));
}

/** What Node prints, on ranks of this machine. Throws if the job fails. */
export async function nodeOnRanks(
  launcher: LocalLauncher,
  ranks: number,
  args: readonly string[],
): Promise<{ stdout: string; stderr: string }> {
  const { code, stdout, stderr } = await launcher.start(ranks, [process.execPath, ...args], { timeout: HOUR })
    .ended;
  if (code !== 0)
    throw new Error(`${ranks} ranks under ${launcher.name} ended with ${code}.\n${stdout}${stderr}`);
  return { stdout, stderr };
}

/** `shoal run` with one thread a rank. `peakBytes` has each rank's greatest resident memory. */
export async function runOnRanks(
  launcher: LocalLauncher,
  ranks: number,
  args: readonly string[],
  out: string,
): Promise<{ summary: Summary; peakBytes: number[] }> {
  const shoal = ["--import", PEAK_REPORT, join(repository, "apps/solver/bin/shoal.js")];
  const { stderr } = await nodeOnRanks(launcher, ranks, [
    ...shoal,
    "run",
    ...args,
    "--threads",
    "1",
    "--out",
    out,
  ]);
  const peakBytes: number[] = [];
  for (const [, rank, kibibytes] of stderr.matchAll(/peak (\d+) (\d+)/g))
    peakBytes[Number(rank)] = 1024 * Number(kibibytes);
  return { summary: JSON.parse(readFileSync(join(out, "summary.json"), "utf8")), peakBytes };
}
