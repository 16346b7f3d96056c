import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { FormatError, readSeries } from "../src/index.js";
import { csvLine } from "../src/internal/index.js";
import { attempt, bytesOf, corrupted, dataFile, refusal, SAVED_AS, testWithData } from "./support.js";

const read = (text: string, column?: number | string) => readSeries(bytesOf(text), "flow.csv", { column });
const pairs = ({ times, values }: ReturnType<typeof read>) =>
  [...times].map((time, row) => [time, values[row]]);
const ROWS = "0,1.5\n60,-2\n90.5,1250\n";
const EXPECTED = [
  [0, 1.5],
  [60, -2],
  [90.5, 1250],
];

test.each(SAVED_AS)("reads a series saved as %s", (_, save) => {
  const series = readSeries(save(`Zeit,Höhe\n\n${ROWS}`), "flow.csv", { column: "Höhe" });
  expect(pairs(series)).toEqual(EXPECTED);
  expect([...series.lines]).toEqual([3, 4, 5]);
});

test.each([
  ROWS,
  ROWS.replaceAll(",", "\t"),
  ROWS.replaceAll(",", " , "),
  ROWS.replaceAll(",", ",\t"),
  ROWS.replaceAll("\n", ",\n,\n"),
  "  0   1.5\n 60\t-2 # peak at 3\n90.5 1.25D+03",
  "0;1,5\n60;−2\n90,5;1.250,0\n",
  "0 1,5\n60 -2\n90,5 1250\n",
  "0\t1,500\n60\t-2\n90,5\t1\u00a0250\n",
  '"0","1,5"\n"60","-2"\n"90,5","1250"\n',
  '0,1.5\n60,-2\n90.5,"1,250.0"\n',
  `sep=|\n${ROWS.replaceAll(",", "|")}`,
  `2007 flood at Merewether\n${ROWS}`,
  `Inflow at gauge 5\n${ROWS.replaceAll(",", " ")}`,
  `Station,12345\nDate,2024-01-02\n\ntime,flow\ns,m3/s\n${ROWS}`,
  `100 year flood\ntime flow\n---- ----\n${ROWS.replaceAll(",", " ")}`,
  `time,5\n${ROWS}`,
  "time\t\tflow\n0\t\t1.5\n60\t\t-2\n90.5\t1250\n",
  'time,flow,note\n0,1.5,"dry; calm, 3 °C"\n60,-2\n90.5,1250,12" pipe\n',
])("reads %j", (text) => expect(pairs(read(text))).toEqual(EXPECTED));

test.each([
  ["time,a,Flow \n0,7,1\n", "flow"],
  ["time,a,flow (m3/s)\n0,,1\n", "flow"],
  ["time;a;flow\ns;m;m3/s\n0;n/a;1\n", "flow"],
  ["# time a flow\n0 7 1\n", "flow"],
  ["time (s) a (m) flow (m3/s)\n0 7 1\n", "flow"],
  ["time   sea level   river flow\n0 7 1\n", "river flow"],
  ['time,a,"river\n""flow"""\n0,7,1\n', 'river "flow"'],
  ["0,7,1\n", 3],
])("finds the column in %j", (text, column) => expect(pairs(read(text, column))).toEqual([[0, 1]]));

test.each([
  "O,1.5",
  "0,1.S",
  "0,",
  ",1.5",
  "0",
  "#N/A,1.5",
  "NaN,NaN",
  "no data,1.5",
  "t,1.5",
  "0x,1y",
  "0;1.5",
])("reports the damaged first row %j, with or without a header", (row) => {
  expect(refusal(() => read(`${row}\n60,2\n90,3\n`)).line).toBe(1);
  expect(refusal(() => read(`time,flow\n${row}\n60,2\n90,3\n`)).line).toBe(2);
});

const REFUSALS: [string, number | undefined, RegExp, (number | string)?][] = [
  ["0,1\n1,\n2,3\n", 2, /column 2 is missing/],
  ["0\t1\t5\n1\t\t5\n", 2, /column 2 is missing/],
  ["0,1\n1,1e999\n", 2, /not a finite number/],
  ["0 1 5\n1 5\n2 3 5\n", 2, /cut short/],
  ["0,1\n1,1,234\n2,3\n", 2, /3 columns, but others have 2/],
  ["time,flow\n0,1,5\n1,2,5\n", 2, /header on line 1 has 2/],
  ["0,1\n5,2\n5,3\n", 3, /does not come after 5 s on line 2/],
  ["0;12\n1;1,234\n", 2, /could be 1.234 or 1234/],
  ["0;0.5\n1;1,234\n", 2, /could be/],
  ["0;0,5\n1;1.234\n", 2, /could be/],
  ["0;950\n1;1.050\n", 2, /could be 1.05 or 1050/],
  ["time,flow\n0,1\n60,1\n2007-06-08 13:00,2\n", 4, /other rows have plain numbers/],
  ["08.06.2007;1\n09.06.2007;2\n", 1, /dateOrder/],
  ["date,flow\n39241,1\n", 1, /not in seconds/],
  ["time (h),flow\n0,1\n", 1, /not in seconds/],
  ["time,flow\nmin,m3/s\n0,1\n", 2, /not in seconds/],
  ["flow,time\n0,1\n", 1, /time is in column 2/],
  ["0 1.00e-01\n1 2.00e-01\n2 3.0", 3, /middle of a number/],
  ["time,flow\n", 1, /no rows of numbers/],
  ["time,flow 0,1\n1,2\n", 1, /ends in a row of numbers/],
  ["0\n1\n", 1, /no column 2/],
  ["PK\x03\x04", 1, /workbook.*CSV/],
  ["time,level,flow\n0,1,2\n", 1, /Did you mean "level"/, "levle"],
  ["time,a,a\n0,1,2\n", 1, /columns 2 and 3/, "a"],
  [ROWS, 1, /add a header/, "flow"],
  [ROWS, 1, /no column 3/, 3],
  [ROWS, undefined, /Column 1 is the time/, 1],
];

test.each(REFUSALS.map(([text, line, message, column]) => ({ text, line, message, column })))(
  "refuses $text",
  ({ text, line, message, column }) => {
    expect(refusal(() => read(text, column))).toMatchObject({
      file: "flow.csv",
      line,
      message: expect.stringMatching(message),
    });
  },
);

test("refuses more lines than it can hold", () => {
  expect(refusal(() => read("0,1\n".repeat(2_000_001))).problem).toMatch(/over the limit/);
});

test("reads back what csvLine writes", () => {
  const values = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 1 });
  fc.assert(
    fc.property(values, (numbers) => {
      const rows = numbers.map((value, row) => [row / 8, value + 0]);
      expect(pairs(read([["time", "a,b"], ...rows].map(csvLine).join(""), "a,b"))).toEqual(rows);
    }),
  );
});

const BODY = "10.5,1.5,7\n20.5,-2.25,8\n30.5,12,9\n40.5,0.5,6\n";
const SAMPLES = [",", ";", "\t", " "].flatMap((separator) =>
  [BODY, `time,level,flow\n${BODY}`].map((text) => text.replaceAll(",", separator)),
);

test.each(SAMPLES)("a truncation of %j is refused, or leaves the rows before it", (text) => {
  const whole = pairs(read(text));
  for (let length = 0; length < text.length; length++) {
    const result = attempt(() => read(text.slice(0, length)));
    // A lone row has nothing to be compared with.
    if (result instanceof FormatError || result.times.length === 1) continue;
    expect(pairs(result)).toEqual(whole.slice(0, result.times.length));
  }
});

test.each(SAMPLES)("a corrupt byte in %j is refused, or drops no row and changes at most its own", (text) => {
  const whole = pairs(read(text));
  const makesComment = (at: number, character: string) =>
    /[#%!]/.test(character) && (text[at - 1] ?? "\n") === "\n";
  fc.assert(
    fc.property(corrupted(text), ({ bytes, at, character }) => {
      fc.pre(!makesComment(at, character));
      const result = attempt(() => readSeries(bytes, "flow.csv"));
      if (result instanceof FormatError) return result.line !== undefined && result.remedy !== "";
      const changed = pairs(result).filter((pair, row) => String(pair) !== String(whole[row]));
      return result.times.length === whole.length && changed.length <= 1;
    }),
    { numRuns: 1500 },
  );
});

testWithData("reads the Monai wave and gauges", () => {
  const wave = readSeries(dataFile("monai/Benchmark_2_input.txt"), "wave", { column: "water surface" });
  expect([wave.times.length, wave.times.at(-1), wave.values[0]]).toEqual([451, 22.5, -1.19e-5]);
  const gauge = readSeries(dataFile("monai/output_ch5-7-9.txt"), "gauges", { column: "ch7" });
  expect([gauge.times.at(-1), gauge.values[0]]).toEqual([199.55, -0.115]);
});
