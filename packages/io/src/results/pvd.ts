import { FormatError, quoted } from "../format-error.js";
import { type ByteSource, readWhole } from "../raster/byte-source.js";
import { utf8 } from "./bytes.js";
import { type Sink, writeAnew } from "./sink.js";
import { checkTime, checkUntil } from "./snapshot.js";
import { plainText, textOfXml, xmlText } from "./text.js";

/** Adds snapshots to an index of VTU files. */
export interface PvdWriter {
  /** Of the snapshots in the index. */
  readonly count: number;
  readonly lastTime: number | undefined;
  /** Lists a finished VTU file, by its path from the index. Await each call before the next. */
  append(time: number, path: string): Promise<void>;
}

const HEAD = '<?xml version="1.0"?>\n<VTKFile type="Collection" version="1.0">\n<Collection>\n';
const FOOT = "</Collection>\n</VTKFile>\n";
const ENTRY = /<DataSet timestep="([^"]*)" file="([^"]*)"\/>\n/gy;

/** Starts ParaView's index of a series of VTU files. */
export async function createPvd(sink: Sink): Promise<PvdWriter> {
  await writeAnew(sink, [utf8(HEAD + FOOT)]);
  return writer(sink, HEAD.length, 0, undefined);
}

/**
 * Continues an index, keeping its snapshots up to and including the time `until`. `dropped` has the paths of the
 * others, as the file gave them. `name` is only used in messages.
 * @throws FormatError, leaving the file as it was, if `createPvd` did not write it.
 */
export async function resumePvd(
  file: Sink & ByteSource,
  name: string,
  until: number,
): Promise<{ index: PvdWriter; dropped: string[] }> {
  checkUntil(until);
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(await readWhole(file, name));
  const entries = [...text.slice(HEAD.length).matchAll(ENTRY)];
  const rest = text.slice(entries.reduce((length, [line]) => length + line.length, HEAD.length));
  // At most the last entry is torn.
  if (!text.startsWith(HEAD) || rest.split("<DataSet").length > 2) {
    const problem = "it is damaged, or is not an index of snapshots as Shoal writes it";
    throw new FormatError(name, undefined, problem, "Move it away, so that a new one can be started.");
  }
  const firstLater = entries.findIndex(([, time]) => !(Number(time) <= until));
  const kept = firstLater < 0 ? entries : entries.slice(0, firstLater);
  const end = utf8(HEAD + kept.map(([line]) => line).join("")).length;
  await file.write(end, utf8(FOOT.padEnd(file.size - end)));
  await file.truncate(end + FOOT.length);
  await file.flush();
  return {
    index: writer(file, end, kept.length, kept.map(([, time]) => Number(time)).at(-1)),
    dropped: entries.slice(kept.length).map(([, , path]) => textOfXml(path)),
  };
}

/** `end` is where the foot starts. */
function writer(sink: Sink, end: number, count: number, lastTime: number | undefined): PvdWriter {
  return {
    get count() {
      return count;
    },
    get lastTime() {
      return lastTime;
    },
    async append(time, path) {
      checkTime(time, lastTime);
      if (plainText(path) !== path) throw new RangeError(`The path ${quoted(path)} has a control character.`);
      const tail = utf8(`<DataSet timestep="${time}" file="${xmlText(path)}"/>\n${FOOT}`);
      const growth = tail.length - FOOT.length;
      // Growing by blanks keeps the XML valid if the disk fills; the write that matters then needs no new space.
      await sink.write(end + FOOT.length, utf8(" ".repeat(growth)));
      await sink.flush();
      await sink.write(end, tail);
      await sink.flush();
      [end, count, lastTime] = [end + growth, count + 1, time];
    },
  };
}
