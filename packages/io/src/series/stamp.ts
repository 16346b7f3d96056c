/** A date, a clock time or both, as written at the start of some text. */
export interface Stamp {
  readonly text: string;
  readonly date?: WrittenDate;
  /** Seconds from midnight. NaN if no clock shows such a time. */
  readonly clock?: number;
  /** Seconds ahead of UTC. */
  readonly zone?: number;
  /** What stands between the date and the clock time. */
  readonly joint?: string;
}

export interface WrittenDate {
  readonly year: number;
  /** Month and day; or, if `order` is open, the two numbers as written. */
  readonly pair: readonly [number, number];
  /** "08/06/07" might also start with the year, so its numbers never settle the order. */
  readonly order: "known" | "open" | "must be given";
}

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?=T\d)/;
const BARE = /^(\d{4})(\d\d)(\d\d)(?=(\d{4}|\d{6})?(?![\d.]))/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d|\.\d)/;
const NAMED = [
  /^(?<year>\d{4})[-/ ](?<month>\p{L}{3,})[-/ ](?<day>\d\d?)(?!\d)/u,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?(?<month>\p{L}{3,})\.?,?[-/ ]?(?<year>\d{4}|\d\d)(?![\d:])/u,
  /^(?<month>\p{L}{3,})\.?[-/ ](?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(?<year>\d{4})(?!\d)/u,
];
const JOINT = /^(T|_|"? *[,;|\t] *"?|"? +"?)/i;
/** A comma starts a fraction only where it cannot be the separator. */
const CLOCK = /^(\d{1,6}):(\d\d?)(?::(\d\d?(?:\.\d+|,\d+(?=[;\t"Z]))?))?(?:\s?([ap])\.?m\b\.?)?/i;
const HOUR_ONLY = /^(\d\d?)()()\s?([ap])\.?m\b\.?/i;
const COMPACT_CLOCK = /^(\d\d)(\d\d)?(\d\d(?:\.\d+)?)?(?![\d:])/;
/** After a space, an offset must not pass for a value. */
const ZONE =
  /^(?: ?(?:Z|UTC|GMT)(?![a-z+-])|(?: ?(?:UTC|GMT)| (?=[+-]\d\d?:|[+-]\d{4}(?:[,;|\t"]))|)([+-])(\d\d?):?(\d\d)?)/i;
const LANGUAGES = ["de", "fr", "es", "it", "nl", "pt"];
const ENGLISH = "january february march april may june july august september october november december".split(
  " ",
);

let foreignMonths: string[][] | undefined;

/** With `bare`, digits such as 20070608 are a date. */
export function stampAt(text: string, bare = false): Stamp | undefined {
  const weekday = WEEKDAY.exec(text)?.[0].length ?? 0;
  const found = dateAt(text.slice(weekday), bare);
  if (!found) return clockAt(text, [CLOCK]);
  const [date, end] = [found.date, weekday + found.length];
  const joint = JOINT.exec(text.slice(end))?.[0] ?? "";
  const clock = clockAt(
    text.slice(end + joint.length),
    /^T?$/i.test(joint) ? [CLOCK, COMPACT_CLOCK] : [CLOCK, HOUR_ONLY],
  );
  if (!clock) return { text: text.slice(0, end), date };
  return { ...clock, text: text.slice(0, end + joint.length + clock.text.length), date, joint };
}

function dateAt(text: string, bare: boolean): { date: WrittenDate; length: number } | undefined {
  const dated = (
    match: RegExpExecArray,
    order: WrittenDate["order"],
    year: string,
    first: string | number,
    second: string,
  ) => {
    // POSIX: two digits are a year from 1969 to 2068.
    const century = year.length > 2 ? 0 : Number(year) < 69 ? 2000 : 1900;
    return {
      date: { year: century + Number(year), pair: [Number(first), Number(second)] as const, order },
      length: match[0].length,
    };
  };
  const iso = YEAR_FIRST.exec(text);
  if (iso) return dated(iso, "known", iso[1], iso[3], iso[4]);
  const compact = COMPACT.exec(text) ?? (bare ? BARE.exec(text) : null);
  if (compact) return dated(compact, "known", compact[1], compact[2], compact[3]);
  const open = YEAR_LAST.exec(text);
  if (open) return dated(open, open[4].length > 2 ? "open" : "must be given", open[4], open[1], open[3]);
  for (const pattern of NAMED) {
    const match = pattern.exec(text);
    const month = match?.groups && monthNamed(match.groups.month.toLowerCase());
    if (match?.groups && month) return dated(match, "known", match.groups.year, month, match.groups.day);
  }
  return undefined;
}

/** From 1; 0 unless the word starts the name of just one month. */
function monthNamed(word: string): number {
  const english = ENGLISH.findIndex((name) => name.startsWith(word));
  if (english >= 0) return english + 1;
  foreignMonths ??= LANGUAGES.map((language) => {
    const { format } = new Intl.DateTimeFormat(language, { month: "long", timeZone: "UTC" });
    return ENGLISH.map((_, month) => format(Date.UTC(2001, month)).toLowerCase());
  });
  const months = new Set(
    foreignMonths.flatMap((names) => names.flatMap((name, at) => (name.startsWith(word) ? [at + 1] : []))),
  );
  return months.size === 1 ? [...months][0] : 0;
}

function clockAt(text: string, patterns: readonly RegExp[]): Stamp | undefined {
  const match = patterns.map((pattern) => pattern.exec(text)).find(Boolean);
  if (!match) return undefined;
  const [hours, minutes, seconds] = [1, 2, 3].map((at) => Number((match[at] ?? "").replace(",", ".")));
  const half = match[4]?.toLowerCase();
  const isValid = minutes < 60 && seconds < 60 && (!half || hours <= 12);
  const clock = 3600 * (half ? (hours % 12) + (half === "p" ? 12 : 0) : hours) + 60 * minutes + seconds;
  const zone = ZONE.exec(text.slice(match[0].length));
  const offset = zone
    ? (zone[1] === "-" ? -1 : 1) * (3600 * Number(zone[2] ?? 0) + 60 * Number(zone[3] ?? 0))
    : undefined;
  const isZone = Math.abs(offset ?? 0) <= 14 * 3600;
  return { text: match[0] + (zone?.[0] ?? ""), clock: isValid && isZone ? clock : NaN, zone: offset };
}
