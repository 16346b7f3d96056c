import { type Bound, isWithin, ProblemError, type ProblemPath, rounded } from "../errors.js";
import type { Series, SeriesTable } from "../problem.js";

export interface Knot {
  readonly time: number;
  readonly value: number;
}

/** A series that has been checked, and can be cut into straight pieces. */
export interface Signal {
  readonly path: ProblemPath;
  /** Numbers that stand for it from the start up to a time. */
  samples(until: number): number[];
  /** If so, two knots span any time. */
  readonly isConstant?: boolean;
  /** At most `count` knots, from `from` up to `to` or as far as they reach, for steps of about the given length. */
  knots(from: number, to: number, step: number, count: number): Knot[];
  /** The time from which it stays at its last value, to within a share of its range. */
  settledFrom(share: number): number;
}

/** The times of a run. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

interface Rules extends Span {
  readonly path: ProblemPath;
  readonly bound: Bound;
}

/** A function is checked at this many times before the run. */
const surveyPoints = 4096;
/** A straight piece is halved until it is this close to the function, as a share of the function's range. */
const tolerance = 1e-4;
const maxHalvings = 12;

const remedies: Record<Bound, string> = {
  finite: "It must be finite all through the run.",
  "not negative": "It cannot be negative.",
  positive: "It must be above 0 all through the run.",
};

function settledFrom(knots: readonly Knot[], share: number): number {
  const offsets = knots.map(({ value }) => Math.abs(value - knots[knots.length - 1].value));
  const allowed = share * offsets.reduce((most, offset) => Math.max(most, offset));
  return knots[offsets.findLastIndex((offset) => offset > allowed) + 1].time;
}

function checked(value: number, time: number, { path, bound }: Rules): number {
  if (isWithin(value, bound)) return value;
  const remedy = remedies[Number.isFinite(value) ? bound : "finite"];
  throw new ProblemError(path, `it is ${rounded(value)} at t = ${rounded(time)} s`, remedy);
}

function checkTable({ times, values }: SeriesTable, rules: Rules): void {
  const { path, start, end } = rules;
  if (times.length !== values.length || times.length === 0) {
    throw new ProblemError(
      path,
      `it has ${times.length} times and ${values.length} values`,
      "Give a value for each time.",
    );
  }
  for (let row = 0; row < times.length; row++) {
    checked(values[row], times[row], rules);
    if (!Number.isFinite(times[row]) || times[row] <= times[row - 1]) {
      throw new ProblemError(
        path,
        `the time ${times[row]} s in row ${row + 1} is out of order`,
        "Times must increase.",
      );
    }
  }
  const [first, last] = [times[0], times[times.length - 1]];
  if (first > start) {
    throw new ProblemError(
      path,
      `it starts at ${first} s, but the run starts at ${start} s`,
      `Add a row for time ${start}.`,
    );
  }
  if (last < end - 1e-12 * Math.abs(end)) {
    const remedy = `Extend the series, or end the run by ${last} s.`;
    throw new ProblemError(path, `it ends at ${last} s, but the run goes on to ${end} s`, remedy);
  }
}

function tableSignal({ times, values }: SeriesTable, { start, end, path }: Rules): Signal {
  /** The first row after a time, or the last row. */
  const rowAfter = (time: number): number => {
    let [low, high] = [0, times.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      [low, high] = times[middle] > time ? [low, middle] : [middle, high];
    }
    return high;
  };
  const at = (time: number): Knot => {
    const row = rowAfter(time);
    const share = Math.min(1, (time - times[row - 1]) / (times[row] - times[row - 1]));
    return { time, value: values[row - 1] + share * (values[row] - values[row - 1]) };
  };
  const knots: Signal["knots"] = (from, to, _step, count) => {
    const found = [at(from)];
    for (let row = rowAfter(from); times[row] < to && found.length < count; row++) {
      if (times[row] > from) found.push({ time: times[row], value: values[row] });
    }
    return found.length < count ? [...found, at(to)] : found;
  };
  const samples = (until: number): number[] =>
    knots(start, until, until - start, Infinity).flatMap(({ time, value }) => [time, value]);
  return {
    path,
    samples,
    knots,
    settledFrom: (share) => settledFrom(knots(start, end, end - start, Infinity), share),
  };
}

function functionSignal(valueAt: (time: number) => number, rules: Rules): Signal {
  const at = (time: number): Knot => ({ time, value: checked(valueAt(time), time, rules) });
  const duration = rules.end - rules.start;
  const survey = Array.from({ length: surveyPoints + 1 }, (_, n) =>
    at(rules.start + (duration * n) / surveyPoints),
  );
  const values = survey.map(({ value }) => value);
  const range = Math.max(...values) - Math.min(...values);
  const refined = (start: Knot, end: Knot, halvings: number): Knot[] => {
    const middle = at((start.time + end.time) / 2);
    const miss = Math.abs(middle.value - (start.value + end.value) / 2);
    const allowed =
      tolerance * Math.max(range, Math.abs(end.value - start.value)) + 1e-12 * Math.abs(middle.value);
    if (miss <= allowed || halvings === maxHalvings) return [middle, end];
    return [...refined(start, middle, halvings + 1), ...refined(middle, end, halvings + 1)];
  };
  return {
    path: rules.path,
    samples: (until) =>
      survey.map((_, n) => at(rules.start + ((until - rules.start) * n) / surveyPoints).value),
    settledFrom: (share) => settledFrom(survey, share),
    knots(from, to, step, count) {
      // As fine as the survey, so that what it saw is not stepped over, provided that a whole step still fits.
      const spacing = Math.max(Math.min(step, duration / surveyPoints), (4 * step) / count);
      const knots = [at(from)];
      for (let last = knots[0]; last.time < to && knots.length < count; last = knots[knots.length - 1]) {
        knots.push(...refined(last, at(Math.min(last.time + spacing, to)), 1));
      }
      return knots.slice(0, count);
    },
  };
}

export function signalOf(series: Series, path: ProblemPath, { start, end }: Span, bound: Bound): Signal {
  const rules = { path, start, end, bound };
  if (typeof series === "function") return functionSignal(series, rules);
  const table = typeof series === "number" ? { times: [start, end], values: [series, series] } : series;
  if (!(table?.times && table.values))
    throw new ProblemError(
      path,
      "it is not a series",
      "Give a number, a function of time, or { times, values }.",
    );
  checkTable(table, rules);
  return { ...tableSignal(table, rules), isConstant: typeof series === "number" };
}
