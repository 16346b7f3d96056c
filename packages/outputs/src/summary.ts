import type { Partition } from "@shoal/case";
import { type ErrorNorms, type Progress, SimulationError, type Summary } from "@shoal/dg";
import type { Status } from "@shoal/report";
import { messageOf } from "./errors.js";
import { type Folder, putWhole } from "./folder.js";
import { FILES } from "./names.js";
import type { Ending } from "./report.js";
import { VERSION } from "./version.js";

/** The content of summary.json: the simulation's figures, and how the run ended. */
export interface RunSummary extends Summary {
  /** Of summary.json. Keys may be added within a version. */
  readonly formatVersion: 1;
  readonly status: "finished" | "failed" | "interrupted";
  /** The time of the checkpoint that the run went on from, or 0. */
  readonly resumedFrom: number;
  /** The GPU, if the caller named it. */
  readonly adapter?: { readonly name: string; readonly isSoftware: boolean };
  /** The MPI library's name and version. */
  readonly mpi?: string;
  readonly partition?: Partition;
  /** Against the case's `exact`, at the end. */
  readonly error?: ErrorNorms;
  readonly failure?: {
    readonly message: string;
    readonly time?: number;
    readonly x?: number;
    readonly y?: number;
  };
  readonly warnings: readonly string[];
}

export type Adapter = NonNullable<RunSummary["adapter"]>;

/** What is left to say once the device or a thread that held the flow is lost. */
export type LastKnown = Progress & Pick<Summary, "elements" | "nodes" | "backend" | "precision" | "ranks">;

export interface Circumstances
  extends Pick<RunSummary, "adapter" | "mpi" | "partition" | "error" | "warnings"> {
  /** What ended the run early or kept a result from being written, in order. */
  readonly failures: readonly unknown[];
  readonly isInterrupted: boolean;
  readonly resumedFrom?: number;
}

export function runSummary<Known extends LastKnown>(
  known: Known,
  { failures, isInterrupted, resumedFrom = 0, adapter, mpi, partition, error, warnings }: Circumstances,
): Known & Omit<RunSummary, keyof Summary> {
  const [first] = failures;
  const status = failures.length > 0 ? "failed" : isInterrupted ? "interrupted" : "finished";
  const place = first instanceof SimulationError ? { time: first.time, ...first.near } : {};
  const failure = status === "failed" ? { message: messageOf(first), ...place } : undefined;
  return {
    formatVersion: 1,
    status,
    resumedFrom,
    ...known,
    adapter,
    mpi,
    partition,
    error,
    failure,
    warnings,
  };
}

export function writeSummary(folder: Folder, summary: LastKnown): Promise<void> {
  return putWhole(folder, FILES.summary, [`${JSON.stringify(summary, null, 2)}\n`]);
}

export function adapterText({ name, isSoftware }: Adapter): string {
  return isSoftware ? `${name}; software, so its speed is not a GPU's` : name;
}

export function reportEnding(summary: RunSummary): Ending {
  const { warnings, backend, adapter, precision, threads, ranks } = summary;
  const machine =
    backend === "gpu"
      ? `GPU${adapter ? ` (${adapterText(adapter)})` : ""}`
      : `CPU, ${threads} ${threads === 1 ? "thread" : "threads"}`;
  const runtime = `${ranks > 1 ? `${ranks} ranks, each on ` : ""}${machine}, ${precision}`;
  return { status: statusOf(summary), summary, warnings, version: VERSION, runtime };
}

function statusOf({ status, time, steady, failure }: RunSummary): Status {
  if (status !== "failed") return { kind: steady?.reached ? "steady" : status, time };
  const { message = "", x, y } = failure ?? {};
  if (x === undefined) return { kind: status, time, cause: message };
  // The page gives the time and the place in its own words.
  return { kind: status, time, place: { x, y }, cause: message.slice(message.indexOf(": ") + 2) };
}
