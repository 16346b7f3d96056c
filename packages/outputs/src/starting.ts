import { CaseError } from "@shoal/case";
import { ProblemError } from "@shoal/dg";
import { CHECKPOINT_FILES } from "@shoal/io/internal/results";
import { newestCheckpoint, type OutputMarks, type RunCheckpoint } from "./checkpoints.js";
import type { Folder, Standing } from "./folder.js";
import { startsAsMarked } from "./growing-table.js";
import { FILES, isBesideMap, mayWrite, vtuNumber } from "./names.js";
import { type Run, rounded } from "./run.js";
import { changedFile, NO_SNAPSHOTS } from "./snapshots.js";

/** What to do where the folder holds an earlier run. */
export type StartMode = "refuse" | "overwrite" | "resume";

export interface Start {
  readonly checkpoint?: RunCheckpoint;
  /** Of the files that go on. */
  readonly marks: OutputMarks;
  /** What this start found amiss. */
  readonly warnings: readonly string[];
  /** The earlier run's files that are to go, in that order. */
  readonly stale: readonly string[];
}

type Files = ReadonlyMap<string, Standing>;

const ELSEWHERE = "choose another folder with --out";

/** Restores the simulation if there is a checkpoint to resume, and changes no result. Refuses with a `CaseError`. */
export async function planStart(run: Run, mode: StartMode): Promise<Start> {
  const { folder, loaded } = run;
  const files = new Map(await folder.list());
  const { found, torn = [] } = mode === "resume" ? await newestCheckpoint(folder, files) : {};
  const instead = found ? `the run goes back to ${folder.pathOf(found.name)}` : "the run starts afresh";
  const warnings = torn.map(({ file, problem }) => `${file}: ${problem}; ${instead}.`);
  let marks: OutputMarks = { tables: {}, snapshots: NO_SNAPSHOTS, warnings: [] };
  if (found) {
    await restore(run, found.checkpoint, found.name);
    marks = await marksThatHold(folder, files, found.checkpoint);
  }

  // A whole checkpoint, and what it vouches for, are a run's own even if they were copied here without the record.
  const previous = files.get(CHECKPOINT_FILES[1]) === "own" ? [CHECKPOINT_FILES[1]] : [];
  const older = found ? [found.name, ...previous] : [];
  const growing = [...Object.keys(marks.tables), ...Object.keys(marks.snapshots.lastTimes)];
  const vouched = new Set<string>([...older, ...growing.map((key) => FILES[key as keyof typeof FILES])]);
  const goesOn = (name: string): boolean => vouched.has(name) || vtuNumber(name) < marks.snapshots.vtuFiles;
  const isWanted = mayWrite(loaded);
  for (const [name, standing] of files) {
    const isKnown = standing === "own" || (standing !== "input" && goesOn(name));
    if (!isKnown && isWanted(name)) throw inTheWay(folder, name, standing);
  }
  const own = [...files].flatMap(([name, standing]) => (standing === "own" ? [name] : []));
  if (mode === "refuse" && own.length > 0) {
    throw new CaseError(
      { file: folder.pathOf("") },
      `the folder holds the results of an earlier run, such as ${own.includes(FILES.summary) ? FILES.summary : own[0]}`,
      `Add --resume to go on with it or --overwrite to replace it, or ${ELSEWHERE}`,
    );
  }
  const outdated = [...files].flatMap(([name, standing]) =>
    standing !== "own" && isBesideMap(name) ? name : [],
  );
  if (loaded.problem.maps && outdated.length > 0) {
    warnings.push(
      `a GIS has left ${outdated.join(", ")} beside the maps, and may go on showing the earlier flood or its range. Delete ${outdated.length > 1 ? "them" : "it"}.`,
    );
  }
  if (found && files.get(found.name) !== "own") await folder.adopt(found.name);

  // If this is cut short, no summary or checkpoint is left to speak for files that have gone.
  const first: readonly string[] = [...CHECKPOINT_FILES, FILES.summary];
  const stale = own.filter((name) => !goesOn(name)).sort((a, b) => first.indexOf(b) - first.indexOf(a));
  return { checkpoint: found?.checkpoint, marks, warnings, stale };
}

/** Makes room for files of which only the latest are wanted. One that no run wrote is a `CaseError`. */
export async function clearOwn(folder: Folder, names: readonly string[]): Promise<void> {
  const there = [...(await folder.list())].filter(([name]) => names.includes(name));
  for (const [name, standing] of there) if (standing !== "own") throw inTheWay(folder, name, standing);
  for (const [name] of there) await folder.remove(name);
}

function inTheWay(folder: Folder, name: string, standing: Exclude<Standing, "own">): CaseError {
  const problem = {
    foreign: "no run is known to have written this file, and this one would replace it",
    changed: "this file has been changed since a run wrote it, and this run would replace it",
    input: "the case reads this file, and the run would replace it",
  }[standing];
  return new CaseError({ file: folder.pathOf(name) }, problem, `Move it away, or ${ELSEWHERE}`);
}

async function restore(
  { simulation, loaded, folder }: Run,
  saved: RunCheckpoint,
  name: string,
): Promise<void> {
  try {
    await simulation.restore(saved);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const place = loaded.locate(error);
    const remedy = error.path.join() === "time,end" ? "Give a later end" : "Change it back";
    throw new CaseError(
      place,
      `the checkpoint ${folder.pathOf(name)} does not fit this case: ${place.problem}`,
      `${remedy}; or start afresh, with --overwrite in place of --resume, or in another folder with --out`,
    );
  }
}

/** A file that has been moved away starts anew, so that a lost table does not cost the run. */
async function marksThatHold(folder: Folder, files: Files, { header }: RunCheckpoint): Promise<OutputMarks> {
  const { tables, snapshots, animation } = header.outputs;
  const warnings = [...header.outputs.warnings];
  const remaining = <Mark>(marks: Readonly<Record<string, Mark>>): [string, string, Mark][] =>
    Object.entries(marks).flatMap(([key, mark]) => {
      const name = FILES[key as keyof typeof FILES];
      if (files.has(name)) return [[key, name, mark]];
      warnings.push(
        `${name} was missing on resuming, so it lacks all up to t = ${rounded(header.time, 8)} s.`,
      );
      return [];
    });
  const [keptTables, keptSnapshots] = [remaining(tables), remaining(snapshots.lastTimes)];
  for (const [, name, mark] of keptTables) {
    if (!(await folder.read(name, (file) => startsAsMarked(file, mark))))
      throw changedFile(folder, name, "it no longer holds the rows that the checkpoint was written with");
  }
  const record = <Mark>(kept: [string, string, Mark][]): Record<string, Mark> =>
    Object.fromEntries(kept.map(([key, , mark]) => [key, mark]));
  return {
    tables: record(keptTables),
    snapshots: { ...snapshots, lastTimes: record(keptSnapshots) },
    animation,
    warnings,
  };
}
