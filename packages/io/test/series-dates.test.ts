import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { FormatError, readSeries, type SeriesOptions } from "../src/index.js";
import { attempt, bytesOf, corrupted, refusal, SAVED_AS } from "./support.js";

const read = (text: string, options?: SeriesOptions) => readSeries(bytesOf(text), "flow.csv", options);
const table = ([first, second]: string[], separator = ",") =>
  `${first}${separator}1.5\n${second}${separator}-1200\n`;
const EXPECTED = { times: Float64Array.of(0, 5400), values: Float64Array.of(1.5, -1200) };
const ISO = ["2007-06-30 23:00", "2007-07-01 00:30"];

test.each([
  ISO,
  ["2007-06-30T23:00:00.000Z", "2007-07-01T10:30:00+10:00"],
  ["2007-10-28 02:00 +02:00", "2007-10-28 02:30 +01:00"],
  ["2007-06-30 23:00 UTC", "2007-06-30 19:30-0500"],
  ["20070630T2300", "20070701T003000"],
  ["2007/6/30 24:00", "2007/7/1 1:30"],
  ["2007-07-01", "2007-07-01T01:30"],
  ["30/06/2007 23:00", "01/07/2007 00:30"],
  ["30.6.2007 23:00:00", "1.7.2007 00:30:00"],
  ["6/30/2007 11:00 PM", "7/1/2007 12:30 AM"],
  ["30 Jun 2007 11 pm", "1 July 2007 12:30 a.m."],
  ["30-JUN-07 23:00", "01-JUL-07 00:30"],
  ["30JUN2007 23:00", "01JUL2007 00:30"],
  ["31. Mai 2007 23:00", "1. Juni 2007 00:30"],
  ['"Sat, June 30, 2007 23:00"', '"Sun, July 1st, 2007 00:30"'],
  ["23:00", "24:30"],
  ["11:00:00 AM", "12:30:00 PM"],
])("reads %s and %s with every separator", (...stamps) => {
  for (const separator of [",", ";", "\t", " "]) {
    for (const above of [
      "",
      `time${separator}flow\n`,
      `8 June 2007 flood\n\nDate/Time${separator}flow\n\n`,
    ]) {
      expect(read(above + table(stamps, separator))).toMatchObject(EXPECTED);
    }
  }
});

test.each([",", ";", "\t", " "])("reads date and time in columns parted by %j", (separator) => {
  const rows = table(ISO, " ").replaceAll(" ", separator);
  const text = `Date Time Flow\n`.replaceAll(" ", separator) + rows;
  for (const column of [undefined, 3, "flow"]) expect(read(text, { column })).toMatchObject(EXPECTED);
  expect(read(rows)).toMatchObject(EXPECTED);
  expect(refusal(() => read(text, { column: 2 })).remedy).toMatch(/Columns 1 and 2 are the time/);
});

test.each(SAVED_AS)("reads a spreadsheet's export saved as %s", (_, save) => {
  const text = "Pegel Süd;;\n;;\nDatum;Uhrzeit;Höhe\n30.06.2007;23:00;1,5\n;;\n01.07.2007;00:30;-1200\n";
  expect(readSeries(save(text), "flow.csv", { column: "Höhe" })).toMatchObject({
    ...EXPECTED,
    lines: Int32Array.of(4, 6),
  });
});

test.each([
  [table(ISO), {}, [0, 5400], "2007-06-30T23:00:00"],
  [table(ISO), { start: "2007-07-01" }, [-3600, 1800], "2007-07-01T00:00:00"],
  [table(ISO), { start: "2007-06-30T22:00+10:00" }, [3600, 9000], "2007-06-30T22:00:00+10:00"],
  [
    `time (UTC),flow\n${table(ISO)}`,
    { start: "2007-07-01T09:00+10:00" },
    [0, 5400],
    "2007-07-01T09:00:00+10:00",
  ],
  [
    table(ISO.map((time) => `${time}Z`)),
    { start: "2007-06-30 18:30-03:30" },
    [3600, 9000],
    "2007-06-30T18:30:00-03:30",
  ],
  [table(["6:00", "6:00:00.25"]), { start: "2007-07-01 05:00" }, [3600, 3600.25], "2007-07-01T05:00:00"],
  [table(["01/02/2007", "01/03/2007"]), { dateOrder: "day-first" }, [0, 28 * 86400], "2007-02-01T00:00:00"],
  [table(["01/02/07", "01/03/07"]), { dateOrder: "month-first" }, [0, 86400], "2007-01-02T00:00:00"],
  [`date,flow\n${table(["20080228", "200803010030"])}`, {}, [0, 2 * 86400 + 1800], "2008-02-28T00:00:00"],
  [`time (h),flow\n${table(["1", "1.5"])}`, { timeUnit: "h" }, [3600, 5400], undefined],
  [`t,flow\nmin,m3/s\n${table(["1", "1.5"])}`, { timeUnit: "min" }, [60, 90], undefined],
  [
    "hours since 2007-06-08 06:00,flow\n1,1\n",
    { timeUnit: "h", start: "2007-06-08" },
    [25200],
    "2007-06-08T00:00:00",
  ],
  [table(["1", "1.5"]), { timeUnit: "d" }, [86400, 129600], undefined],
])("places %j with %j", (text, options, times, origin) => {
  const series = read(text, options as SeriesOptions);
  expect([[...series.times], series.origin]).toEqual([times, origin]);
});

test.each([
  [
    table(["01/02/2007", "01/03/2007"]),
    {},
    /:1: .*day or the month first.*dateOrder: day-first or dateOrder: month-first/,
  ],
  [table(["30/06/07", "31/07/07"]), {}, /dateOrder/],
  [table(["30/06/2007", "07/31/2007"]), {}, /:2: .*not a date or time that exists, read day-first/],
  [table(["30/06/2007", "01/07/2007"]), { dateOrder: "month-first" }, /:1: .*other dateOrder/],
  [table(["2007-02-28", "2007-02-29"]), {}, /:2: .*exists/],
  [table(["1:00 PM", "13:00 PM"]), {}, /:2: .*exists/],
  [table(["23:00", "00:30"]), {}, /:2: .*Past midnight/],
  [table([ISO[0], `${ISO[1]}Z`]), {}, /:2: only one of.*time zone/],
  [table([ISO[0], "23:30"]), {}, /:2: only one of.*a date/],
  [table(ISO.map((time) => `${time}Z`)), { start: "2007-06-30" }, /Add its zone to start/],
  [table(ISO.map((time) => `${time} EST`)), {}, /flow.csv:1: /],
  [table(ISO), { start: "01/02/2007" }, /the start "01\/02\/2007" is not a date/],
  [table(ISO), { timeUnit: "h" }, /Leave out timeUnit/],
  [`${table(ISO)}90000,2\n`, {}, /:3: .*does not start with a date/],
  [`time (mm:ss),flow\n${table(["00:10", "00:20"])}`, {}, /not in hours and minutes/],
  ["time (h),flow\n0,1\n", {}, /not in seconds.*timeUnit/],
  ["hours since 2007-06-08 00:00,flow\n0,1\n", {}, /not in seconds/],
  ["time (s),flow\n0,1\n", { timeUnit: "h" }, /not in hours/],
  ["minutes,flow\n0,1\n", { timeUnit: "d" }, /not in days/],
])("refuses %j with %j", (text, options, message) => {
  expect(refusal(() => read(text, options as SeriesOptions)).message).toMatch(message);
});

test("reads back what Date writes", () => {
  const date = fc.integer({ min: -2e12, max: 4e12 });
  fc.assert(
    fc.property(date, fc.integer({ min: 1, max: 1e10 }), (first, gap) => {
      const { times } = read(table([first, first + gap].map((time) => new Date(time).toISOString())));
      expect(times[1]).toBeCloseTo(gap / 1000, 5);
    }),
  );
});

test.each([",", ";", " "])(
  "a corrupt byte in a dated table with %j is refused, or drops no row",
  (separator) => {
    const rows = [10, 11, 12, 13].map((hour) => `2007-06-30 ${hour}:00,${hour}.5,7\n`).join("");
    const text = `time,level,flow\n${rows}`.replaceAll(",", separator);
    const property = fc.property(corrupted(text), ({ bytes, at, character }) => {
      fc.pre(!(/[#%!]/.test(character) && (text[at - 1] ?? "\n") === "\n"));
      const result = attempt(() => readSeries(bytes, "flow.csv"));
      if (result instanceof FormatError) return result.remedy !== "";
      return (
        result.values.length === 4 && result.values.filter((value, row) => value !== row + 10.5).length <= 1
      );
    });
    fc.assert(property, { numRuns: 1500 });
  },
);
