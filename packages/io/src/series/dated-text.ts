import { type Stamp, stampAt } from "./stamp.js";

/** A table whose rows start with dates or clock times. */
export interface DatedText {
  /** With each of them replaced by its line number, so that it reads as any table of numbers. */
  readonly text: string;
  /** By line, from 1. */
  readonly stamps: ReadonlyMap<number, Stamp>;
  /** 2 if the date and the clock time have a column each. */
  readonly columns: number;
}

const STARTS_AS_NUMBER = /^[\s"]*[-+.]?\d/;
const DATE_HEADER = /^\W*(date|datum|fecha|yyyy-?mm)/i;
const TWO_HEADERS =
  /^\W*(date|datum|day|jour|fecha|data)\S*\s+(time|zeit|uhrzeit|heure|hora|ora|tijd|clock)/i;
const HEAD_LINES = 200;

/** Undefined unless most rows start with a date or a clock time. */
export function findStamps(text: string): DatedText | undefined {
  const lines = text.trimEnd().split("\n");
  const head = lines.slice(0, HEAD_LINES);
  const bare = head.some(
    (line) =>
      DATE_HEADER.test(line) &&
      !/\d/.test(
        line
          .split(/[,;|\t]/, 2)
          .join("")
          .replace(/[([].*/, ""),
      ),
  );
  const stampOf = (line: string): Stamp | undefined => stampAt(line.replace(/^[\s"]*/, ""), bare);
  const voters = [...head, ...lines.slice(-HEAD_LINES)];
  const dated = voters.filter(stampOf).length;
  if (dated <= voters.filter((line) => STARTS_AS_NUMBER.test(line) && !stampOf(line)).length)
    return undefined;

  const hasTwoHeaders = head.some((line) => TWO_HEADERS.test(line));
  const stamps = new Map<number, Stamp>();
  let columns = 1;
  const replaced = lines.map((line, index) => {
    const stamp = stampOf(line);
    if (!stamp) return line;
    const start = line.indexOf(stamp.text);
    const rest = line.slice(start + stamp.text.length);
    // Digits that are left over would join the line number.
    if (/^[^\s,;|"]/.test(rest)) return line;
    stamps.set(index + 1, stamp);
    const joint = stamp.joint ?? "";
    const isSplit = separatorAt(joint) === separatorAt(rest) && (separatorAt(joint) !== " " || hasTwoHeaders);
    columns = isSplit && joint ? 2 : 1;
    return `${line.slice(0, start)}${index + 1}${columns === 2 ? `${joint}0` : ""}${rest}`;
  });
  return { text: replaced.join("\n") + text.slice(text.trimEnd().length), stamps, columns };
}

function separatorAt(text: string): string | undefined {
  return /^"? *([,;|\t])/.exec(text)?.[1] ?? /^"?( )/.exec(text)?.[1];
}
