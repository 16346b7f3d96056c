import { readFileSync } from "node:fs";
import { availableParallelism, hostname } from "node:os";
import { joinTeam, type Launch, MpiError, type MpiTeam, metisParts, refuseLaunch } from "@shoal/mpi";
import { exitCodes } from "../flags.js";

/** This process as one of several that a launcher started. */
export interface Job {
  readonly team: MpiTeam;
  readonly partitioner: typeof metisParts;
  /** This rank's share of the cores that it may use. */
  readonly cores: number;
}

/** Joins the other ranks for `command`. All end with rank 0's exit code, once it has printed everything. */
export async function asRank(launch: Launch, command: (job: Job) => Promise<number>): Promise<number> {
  let team: MpiTeam;
  try {
    team = joinTeam(launch);
  } catch (error) {
    if (!(error instanceof MpiError)) throw error;
    return refuseLaunch(launch, `error: ${error.message}`, exitCodes.badInput);
  }
  const own = await command({ team, partitioner: metisParts, cores: coresOf(team) });
  for (const stream of [process.stdout, process.stderr]) await new Promise((done) => stream.write("", done));
  const exitCode = team.broadcast(own);
  team.leave();
  return exitCode;
}

/** A launcher may bind each rank to cores of its own, or several to the same ones, or none. */
function coresOf(team: MpiTeam): number {
  const status = process.platform === "linux" ? readFileSync("/proc/self/status", "utf8") : "";
  const own = `${hostname()} ${/^Cpus_allowed_list:.*/m.exec(status)}`;
  const sharers = team.allGather(own).filter((cores) => cores === own).length;
  return Math.max(1, Math.floor(availableParallelism() / Math.min(sharers, team.localSize)));
}
