import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { readSurvey, sampleSurvey } from "../src/index.js";
import { bytesOf, dataFile, refusal, SAVED_AS, testWithData } from "./support.js";

const read = (text: string, column?: number | string) => readSurvey(bytesOf(text), "river.csv", { column });
const WEIR = "Mühlbach survey\nstation (m);bed (m);width (m)\n0;3,5;18\n40;2,5;20\n40;1,25;20\n100;0,25;26\n";

test.each(SAVED_AS)("a survey saved as %s", (_name, save) => {
  expect(readSurvey(save(WEIR), "river.csv", { column: "bed" })).toEqual({
    stations: Float64Array.of(0, 40, 40, 100),
    values: Float64Array.of(3.5, 2.5, 1.25, 0.25),
    lines: Int32Array.of(3, 4, 5, 6),
  });
});

test("it is linear between rows, jumps at a repeated station, and has no value beyond its ends", () => {
  const at = (x: number) => sampleSurvey(read(WEIR), x);
  expect([-1e-9, 0, 10, 40, 70, 100, 101].map(at)).toEqual([NaN, 3.5, 3.25, 1.25, 0.75, 0.25, NaN]);
  expect(at(40 - 1e-9)).toBeCloseTo(2.5, 9);
});

test("it passes through every row, and stays between them", () => {
  const rows = fc.uniqueArray(fc.tuple(fc.integer({ min: -999, max: 999 }), fc.nat(99)), {
    minLength: 2,
    selector: ([x]) => x,
  });
  fc.assert(
    fc.property(rows, (unsorted) => {
      const sorted = unsorted.toSorted(([a], [b]) => a - b);
      const survey = read(`${sorted.map((row) => row.join(" ")).join("\n")}\n`);
      sorted.forEach(([x, value], row) => {
        const [nextX, next] = sorted[row + 1] ?? [x, value];
        expect(sampleSurvey(survey, x)).toBe(value);
        expect(sampleSurvey(survey, (x + nextX) / 2)).toBeCloseTo((value + next) / 2, 12);
      });
    }),
  );
});

test.each([
  ["0,1\n20,1\n10,1\n", 3, /station 10 m is out of order.*20 m on line 2/],
  ["0,1\n5,1\n5,2\n5,3\n", 4, /station 5 m is given three times, first on line 2/],
  ["x,z\n0,1\n0+100,2\n", 3, /the station, "0\+100", is not a finite number/],
  ["Chainage (km),z\n0,1\n1,2\n", 1, /not in metres/],
  ["station_ft,z\n0,1\n1,2\n", 1, /not in metres/],
  ["id,station,z\n1,0,1\n2,9,2\n", 1, /the station is in column 2/],
])("%j is refused", (text, line, problem) => {
  expect(refusal(() => read(text))).toMatchObject({ line, problem: expect.stringMatching(problem) });
});

testWithData("columns of a SWASHES table are found by the names in its last comment", () => {
  const bytes = dataFile("swashes/macdonald_p2d_B1_jump.txt");
  const [byName, byNumber] = ["bottom_width", 5].map((column) => readSurvey(bytes, "jump.txt", { column }));
  expect(byName).toEqual(byNumber);
  expect([byName.stations.length, byName.values[0]]).toEqual([1001, 9.58957500688]);
});
