import type { Partition } from "@shoal/case";
import { type EquationsKind, type ErrorNorms, type Progress, SimulationError, type Summary } from "@shoal/dg";
import type { AdapterDescription } from "@shoal/gpu";
import { type Folder, putWhole, type Ending as ReportEnding } from "@shoal/outputs";
import { adapterText } from "./backend.js";
import { messageOf } from "./failure.js";
import { Interruption } from "./interruption.js";
import { version } from "./version.js";
import { printRows, type Row, rounded, stepCount } from "./wording.js";

/** The content of summary.json. */
export type RunSummary = Summary & Ending;

interface Ending {
  readonly formatVersion: 1;
  readonly status: "finished" | "failed" | "interrupted";
  readonly resumedFrom: number;
  readonly adapter?: AdapterDescription;
  /** The library's name and version. */
  readonly mpi?: string;
  readonly partition?: Partition;
  readonly error?: ErrorNorms;
  readonly failure?: {
    readonly message: string;
    readonly time?: number;
    readonly x?: number;
    readonly y?: number;
  };
  readonly warnings: readonly string[];
}

/** What is left to say once the device or a thread that held the flow is lost. */
export type LastKnown = Progress & Pick<Summary, "elements" | "nodes" | "backend" | "precision" | "ranks">;

interface Circumstances extends Pick<Ending, "adapter" | "mpi" | "partition" | "error" | "warnings"> {
  /** What ended the run early or kept a result from being written, in order. */
  readonly stops: readonly unknown[];
  readonly resumedFrom?: number;
}

export function runSummary<Known extends LastKnown>(
  summary: Known,
  { stops, resumedFrom = 0, adapter, mpi, partition, error, warnings }: Circumstances,
): Known & Ending {
  const stop = stops.find((each) => !(each instanceof Interruption));
  const status = stop !== undefined ? "failed" : stops.length > 0 ? "interrupted" : "finished";
  const place = stop instanceof SimulationError ? { time: stop.time, ...stop.near } : {};
  const failure = status === "failed" ? { message: messageOf(stop), ...place } : undefined;
  const head = { formatVersion: 1, status, resumedFrom } as const;
  const tail: Pick<Ending, "adapter" | "mpi" | "partition" | "error" | "failure" | "warnings"> = {
    adapter,
    mpi,
    partition,
    error,
    failure,
    warnings,
  };
  return { ...head, ...summary, ...tail };
}

export function writeSummary(folder: Folder, summary: LastKnown & Ending): Promise<void> {
  return putWhole(folder, "summary.json", [`${JSON.stringify(summary, null, 2)}\n`]);
}

export function reportEnding(summary: RunSummary): ReportEnding {
  const { status, time, steady, failure, warnings, adapter, precision, threads, ranks } = summary;
  const { message = "", x, y } = failure ?? {};
  const place = x === undefined ? undefined : { x, y };
  // The page gives the time and the place in its own words.
  const cause = place ? message.slice(message.indexOf(": ") + 2) : message;
  const machine = adapter
    ? `GPU (${adapterText(adapter)})`
    : `CPU, ${threads} ${threads === 1 ? "thread" : "threads"}`;
  return {
    status:
      status === "failed"
        ? { kind: status, time, place, cause }
        : { kind: steady?.reached ? "steady" : status, time },
    summary,
    warnings,
    version,
    runtime: `${ranks > 1 ? `${ranks} ranks, each on ` : ""}${machine}, ${precision}`,
  };
}

/** The name of the first number in `value` that is not finite. JSON would write it as null. */
export function firstNonFinite(value: object): string | undefined {
  let name: string | undefined;
  JSON.stringify(value, (key, entry) => {
    if (typeof entry === "number" && !Number.isFinite(entry)) name ??= key;
    return entry;
  });
  return name;
}

export function printSummary(kind: EquationsKind, summary: RunSummary): void {
  const { status, time, steps, loopSeconds, steady, error } = summary;
  const finished = steady?.reached ? "Reached a steady state" : "Finished";
  const heading = { finished, failed: "Failed", interrupted: "Interrupted" }[status];
  console.log(
    `${heading} at t = ${rounded(time, 8)} s, after ${stepCount(steps)} in ${loopSeconds.toFixed(1)} s`,
  );
  const rows = kind === "nozzle" ? gasRows(summary) : waterRows(summary);
  const l1 = kind === "nozzle" ? "l1 of the density" : "l1Depth";
  if (error) rows.push(["error", `${l1} ${error.l1Depth.toExponential(3)}, l2 ${error.l2.toExponential(3)}`]);
  printRows(rows);
}

function waterRows({ maxDepth, maxSpeed, volume }: Summary): Row[] {
  return [
    ["greatest", `depth ${rounded(maxDepth)} m, speed ${rounded(maxSpeed)} m/s`],
    ["volume", budget(volume, "m³")],
  ];
}

function gasRows({ minDepth, maxDepth, maxSpeed, minPressure = 0, volume }: Summary): Row[] {
  return [
    ["greatest", `density ${rounded(maxDepth)} kg/m³, speed ${rounded(maxSpeed)} m/s`],
    ["least", `density ${rounded(minDepth)} kg/m³, pressure ${rounded(minPressure)} Pa`],
    ["mass", budget(volume, "kg")],
  ];
}

function budget({ final, error }: Summary["volume"], unit: string): string {
  return `${rounded(final)} ${unit}, relative error ${error.toExponential(1)}`;
}
