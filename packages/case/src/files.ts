import { type ByteSource, FormatError, memorySource } from "@shoal/io";
import { CaseError, type KeyPath } from "./case-error.js";
import type { Context } from "./context.js";

/** A file that is read in parts. It is closed once the case is loaded. */
export interface OpenFile extends ByteSource {
  close?(): void;
}

/** How a case reaches the files that it names. */
export interface Files {
  /** The bytes of a file. A `CaseError` that it throws is placed at the key that names the file. */
  readFile(name: string): Uint8Array | Promise<Uint8Array>;
  /** For rasters, of which a site may need little. Without it they are read whole. */
  openFile?(name: string): OpenFile | Promise<OpenFile>;
  /** The files in a folder, or none if there is no such folder. Without it there are no patterns, .prj or .dbf files. */
  listFolder?(folder: string): readonly string[] | Promise<readonly string[]>;
}

/** Places what goes wrong with a file at the key that names it. */
export async function blaming<Result>(
  { source }: Context,
  path: KeyPath,
  use: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await use();
  } catch (error) {
    if (error instanceof CaseError && !error.key) throw source.error(path, error.problem, error.remedy);
    if (!(error instanceof FormatError)) throw error;
    const key = /^the start |but the start has none/.test(error.problem) ? ["time", "date"] : path;
    const remedy = error.remedy.replace("its zone to start", "its zone to time.date");
    throw source.error(key, inFile(error.file, error.line, error.problem), remedy);
  }
}

/** Reads the `file` of the key at `path`. */
export function dataAt<Data>(
  context: Context,
  path: KeyPath,
  name: string,
  parse: (bytes: Uint8Array) => Data,
): Promise<Data> {
  return blaming(context, [...path, "file"], async () => parse(await context.files.readFile(name)));
}

export function inFile(name: string, line: number | undefined, problem: string): string {
  return `${name}${line === undefined ? "" : `, line ${line}`}: ${problem}`;
}

/** The caller closes it. */
export async function openFile(files: Files, name: string): Promise<OpenFile> {
  return (await files.openFile?.(name)) ?? memorySource(await files.readFile(name));
}

/** It is closed when the case is loaded. */
export async function openInParts({ files, closers }: Context, name: string): Promise<ByteSource> {
  const file = await openFile(files, name);
  closers.push(() => file.close?.());
  return file;
}

/** The folder keeps its final separator. */
function split(name: string): [folder: string, base: string] {
  const start = Math.max(name.lastIndexOf("/"), name.lastIndexOf("\\")) + 1;
  return [name.slice(0, start), name.slice(start)];
}

export type Reach = Pick<Context, "files" | "once">;

function listing({ files, once }: Reach, folder: string): Promise<readonly string[]> {
  return once(`folder ${folder}`, async () => (await files.listFolder?.(folder)) ?? []);
}

/** The file of this name, in any case of letters. */
async function existing(context: Reach, name: string): Promise<string | undefined> {
  const [folder, wanted] = split(name);
  const names = await listing(context, folder);
  const found = names.includes(wanted)
    ? wanted
    : names.find((each) => each.toLowerCase() === wanted.toLowerCase());
  return found && folder + found;
}

export async function readIfThere(context: Reach, name: string): Promise<Uint8Array | undefined> {
  const found = await existing(context, name);
  return found === undefined ? undefined : context.files.readFile(found);
}

const withEnding = (name: string, ending: string): string => `${name.replace(/\.[^./\\]*$/, "")}.${ending}`;

/** The file beside this one that has another ending. */
export function companionOf(context: Reach, name: string, ending: string): Promise<string | undefined> {
  return existing(context, withEnding(name, ending));
}

export function readCompanion(context: Reach, name: string, ending: string): Promise<Uint8Array | undefined> {
  return readIfThere(context, withEnding(name, ending));
}

/** Whether a file's own name fits that of a pattern, in which `*` stands for any text. */
export function fitsPattern(pattern: string, name: string): boolean {
  const [first, ...pieces] = split(pattern)[1].split("*");
  const [base, last] = [split(name)[1], pieces.pop()];
  if (last === undefined) return base === first;
  let end = first.length;
  for (const piece of pieces) {
    const start = base.indexOf(piece, end);
    if (start < 0) return false;
    end = start + piece.length;
  }
  return base.startsWith(first) && base.endsWith(last) && end + last.length <= base.length;
}

/** The files that a name or pattern stands for, in the order of their names. As in a shell, `*` skips hidden ones. */
export async function filesNamed(context: Context, path: KeyPath, pattern: string): Promise<string[]> {
  if (!pattern.includes("*")) return [pattern];
  const [folder] = split(pattern);
  const names = folder.includes("*") ? [] : await blaming(context, path, () => listing(context, folder));
  const found = names.filter((name) => !name.startsWith(".") && fitsPattern(pattern, name));
  if (found.length > 0) return found.sort().map((name) => folder + name);
  throw context.source.error(
    path,
    `no file matches ${pattern}`,
    "Correct the pattern, or give its folder with --data. A * can stand only in the file's own name",
  );
}
