import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { CaseError } from "@shoal/case";

const VERSION = 1;
const HEADING = `{"format":"shoal-files","version":${VERSION}}\n`;

/** A file's size when a run left it, or null if that tells nothing, as for one that still grows. */
export type RecordedSize = number | null;

/** The files that runs have written in a folder. A file is entered before it exists, so a kill leaves no stray. */
export class FileRecord {
  readonly sizes = new Map<string, RecordedSize>();
  /** What must come before the next entry, since a kill or a full disk may have cut the last line short. */
  private lead: string;

  constructor(readonly path: string) {
    const text = existsSync(path) ? readFileSync(path, "utf8") : "";
    const version = Number(/^\{"format":"shoal-files","version":(\d+)/.exec(text)?.[1]);
    if (version > VERSION) {
      const problem = `the folder's record has format ${version}, and this release reads up to format ${VERSION}`;
      const remedy = "Use the release of Shoal that wrote it, or choose another folder with --out";
      throw new CaseError({ file: path }, problem, remedy);
    }
    if (!HEADING.startsWith(text.slice(0, HEADING.length))) {
      const problem = "this is not a record of a run's files";
      throw new CaseError({ file: path }, problem, "Move it away, or choose another folder with --out");
    }
    this.lead = text.length < HEADING.length ? HEADING.slice(text.length) : "\n";
    for (const { file, size, removed } of text.split("\n").slice(1).flatMap(entryOf)) {
      if (removed) this.sizes.delete(file);
      else this.sizes.set(file, size ?? null);
    }
  }

  add(file: string, size: RecordedSize): void {
    if (this.sizes.get(file) === size) return;
    this.append({ file, size });
    this.sizes.set(file, size);
  }

  remove(file: string): void {
    if (this.sizes.delete(file)) this.append({ file, removed: true });
  }

  /** The record with one line for each file. */
  text(): string {
    return HEADING + [...this.sizes].map(([file, size]) => `${JSON.stringify({ file, size })}\n`).join("");
  }

  private append(entry: Entry): void {
    const { lead } = this;
    this.lead = lead || "\n";
    appendFileSync(this.path, `${lead}${JSON.stringify(entry)}\n`, { flush: !entry.removed });
    this.lead = "";
  }
}

interface Entry {
  readonly file: string;
  readonly size?: RecordedSize;
  readonly removed?: true;
}

function entryOf(line: string): Entry[] {
  try {
    const entry = JSON.parse(line);
    return typeof entry.file === "string" ? [entry] : [];
  } catch {
    return [];
  }
}
