import { createHash } from "node:crypto";
import {
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CaseError } from "@shoal/case";

// Each run lays its own claim, an empty file, and then looks for others. So of two, at least one sees the other.
// The name holds the folder's inode, which a copy does not share, then the machine, the process and its start.
const CLAIM = /^\.shoal-lock-(\d+)-(\w+)-(\d+)-(\d*)$/;
const MILLISECONDS = { beat: 2000, silence: 20_000, forgotten: 3_600_000, tie: 300, poll: 100 };

export const isClaim = (name: string): boolean => CLAIM.test(name);

function ifKnown<Value>(ask: () => Value): Value | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}

/** Stands for the set of processes that this one can see. */
function machine(): string {
  const namespace = ifKnown(() => readlinkSync("/proc/self/ns/pid"));
  return createHash("sha256").update(`${hostname()} ${namespace}`).digest("hex").slice(0, 12);
}

/** On Linux, what tells a process from an earlier one with its number. One that has ended has none. */
function startOf(pid: number | "self"): string {
  const status = ifKnown(() => readFileSync(`/proc/${pid}/stat`, "utf8")) ?? "";
  const fields = status.slice(status.lastIndexOf(")") + 2).split(" ");
  return fields[0] === "Z" ? "" : (fields[19] ?? "");
}

function isAlive(pid: number, start: string): boolean {
  if (start !== "") return startOf(pid) === start;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** A run on another machine shows that it lives by touching its claim. */
async function isTouched(path: string): Promise<boolean> {
  const touchedAt = (): number | undefined => ifKnown(() => statSync(path).mtimeMs);
  const first = touchedAt() ?? 0;
  if (Date.now() - first > MILLISECONDS.forgotten) return false;
  console.error("A run on another machine has claimed the output folder; waiting to see whether it lives.");
  for (let waited = 0; waited < MILLISECONDS.silence; waited += MILLISECONDS.poll) {
    await sleep(MILLISECONDS.poll);
    const latest = touchedAt();
    if (latest !== first) return latest !== undefined;
  }
  return false;
}

/** Keeps other runs out of a folder until the result is called. The claim of a run that has died is cleared. */
export async function lockFolder(folder: string): Promise<() => void> {
  const [inode, here] = [String(statSync(folder, { bigint: true }).ino), machine()];
  const own = `.shoal-lock-${inode}-${here}-${process.pid}-${startOf("self")}`;
  const path = join(folder, own);
  const inUse = (user: string): CaseError =>
    new CaseError(
      { file: folder },
      `another run is writing to this folder: ${user}`,
      "Wait for it or stop it, or choose another folder with --out",
    );
  try {
    writeFileSync(path, "", { flag: "wx" });
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "EEXIST" ? inUse("one in this process") : error;
  }
  const beat = setInterval(
    () => ifKnown(() => utimesSync(path, new Date(), new Date())),
    MILLISECONDS.beat,
  ).unref();
  const release = (): void => {
    clearInterval(beat);
    ifKnown(() => rmSync(path));
  };
  for (const name of readdirSync(folder)) {
    const [, itsInode, itsMachine, pid, start] = CLAIM.exec(name) ?? [];
    if (!pid || name === own) continue;
    const other = join(folder, name);
    const isLive =
      itsInode === inode && (itsMachine === here ? isAlive(Number(pid), start) : await isTouched(other));
    if (!isLive) rmSync(other, { force: true });
    // Where two start together, the one with the later name gives way.
    else if (name > own) await sleep(MILLISECONDS.tie);
    if (!ifKnown(() => statSync(other))) continue;
    release();
    throw inUse(`process ${pid}${itsMachine === here ? "" : " on another machine"}`);
  }
  return release;
}
