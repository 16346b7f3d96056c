/** Seconds, minutes, hours or days. */
export type TimeUnit = "s" | "min" | "h" | "d";

export const SECONDS_IN: Readonly<Record<TimeUnit, number>> = { s: 1, min: 60, h: 3600, d: 86_400 };

export const UNIT_NOUNS: Readonly<Record<TimeUnit, string>> = {
  s: "seconds",
  min: "minutes",
  h: "hours",
  d: "days",
};

/** As patterns. A lone letter is a unit only in brackets or by itself. */
const WORDS: Readonly<Record<TimeUnit, string>> = {
  s: "secs?|seconds?|sekunden",
  min: "mins?|minutes?|minuten",
  h: "hrs?|hours?|std|stunden|heures|horas",
  d: "days?|tage|jours|días",
};
const UNITS = Object.keys(WORDS) as TimeUnit[];

export function timeUnitNamed(word: string): TimeUnit | undefined {
  return UNITS.find((unit) => new RegExp(`^(${unit}|${WORDS[unit]})$`, "i").test(word));
}

/** Finds a header cell that names any other unit than this one. */
export function otherUnitPattern(unit: TimeUnit): RegExp {
  const units = UNITS.filter((each) => each !== unit);
  const words = [...units.map((each) => WORDS[each]), "ms|milliseconds?|weeks?|months?|years?"].join("|");
  const letters = units.join("|");
  const patterns = [
    String.raw`(^|[([_/,]\s*|(time|in|elapsed)\s)(${words})\s*([)\]]|$|since|from|after)`,
    String.raw`([([_/,]\s*|(time|in)\s)(${letters})\s*([)\]]|$)`,
    `^(${letters})$`,
    "^(date|datum|fecha)$",
  ];
  return new RegExp(patterns.join("|"), "i");
}
