import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { readPeers } from "../src/internal/index.js";
import { lasting, secondsTo } from "../src/race.js";

const HEADER = "solver,case,cells,error,seconds,side by side,runup";
const CLEAN = `${HEADER}\nFlow DE1,vortex,8192,8.9e-2,0.21,no,\nClaw,monai,23912,4.49,27,yes,82.5\n`;
const read = (content) =>
  readPeers(typeof content === "string" ? Buffer.from(content) : content, "peers.csv");

describe("a file of peers", () => {
  test("gives each run", () => {
    expect(read(CLEAN)).toEqual([
      { solver: "Flow DE1", case: "vortex", cells: 8192, error: 0.089, seconds: 0.21, isSideBySide: false },
      {
        solver: "Claw",
        case: "monai",
        cells: 23912,
        error: 4.49,
        runup: 82.5,
        seconds: 27,
        isSideBySide: true,
      },
    ]);
  });

  const european = CLEAN.replaceAll(",", ";").replaceAll(".", ",");
  test.each([
    ["a byte-order mark and CRLF", `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`],
    ["UTF-16 with tabs", Buffer.from(`\ufeff${CLEAN.replaceAll(",", "\t")}`, "utf16le")],
    ["semicolons and decimal commas", `sep=;\n${european.replace("23912", "23.912")}`],
    ["quotes and thousands", CLEAN.replace("8192", '"8,192"').replace("Claw", '"Claw"')],
    [
      "comments, blanks and empty columns",
      `# By us\n\n${CLEAN.replaceAll(",", " , ").replaceAll("\n", ",,\n")},,,\n`,
    ],
    [
      "capitals and units",
      CLEAN.replace(HEADER, "Solver,CASE,Cells,Error,Seconds (s),sideBySide,Runup [mm]").replace(
        "yes",
        "TRUE",
      ),
    ],
    ["another order", CLEAN.replace(/^(.*?),(.*)$/gm, "$2,$1")],
  ])("reads the same with %s", (_, content) => {
    expect(read(content)).toEqual(read(CLEAN));
  });

  test.each([
    ["", /^peers.csv: there are no columns named "solver".*Start with/],
    [HEADER, /it has no runs/],
    [CLEAN.replace("runup", "error"), /:1: there are 2 columns named "error"/],
    [CLEAN.replace("vortex", "vortx"), /:2: "case" is "vortx". Did you mean "vortex"/],
    [CLEAN.replace("0.21", '"1,600"'), /:2: "seconds" is "1,600"/],
    [CLEAN.replace("4.49", "NaN"), /:3: "error" is "NaN". Give a number above 0/],
    [CLEAN.replace("82.5", ""), /:3: "runup" is empty/],
    [CLEAN.replace("yes", "maybe"), /:3: "side by side" is "maybe". Give yes or no/],
    [CLEAN.replace("Claw", '"Claw'), /:3: its quotes do not pair up/],
    [`${CLEAN}Claw,vortex,1,1,1,no,,7`, /:4: it has 8 cells, and the header 7/],
  ])("is refused, with the place: %#", (content, message) => {
    expect(() => read(content)).toThrow(message);
  });
});

describe("the time to an error", () => {
  const law = (series, factor) =>
    [1, 2, 4, 8].map((cells) => ({
      series,
      elements: cells,
      error: cells ** -2,
      seconds: factor * cells ** 3,
    }));

  test("follows a power law between meshes, and takes the quicker series", () => {
    fc.assert(
      fc.property(fc.double({ min: 1 / 64, max: 1, noNaN: true }), (error) => {
        expect(secondsTo(error, [...law("slow", 5), ...law("fast", 2)]) / error ** -1.5).toBeCloseTo(2, 9);
      }),
    );
  });

  test("is never extrapolated, nor drawn between two series", () => {
    expect([secondsTo(0.01, law("a", 1)), secondsTo(9, law("a", 1))]).toEqual([undefined, 1]);
    expect(secondsTo(0.1, [law("a", 1)[0], law("b", 1)[3]])).toBe(512);
  });
});

test("a mesh that passes by chance does not last", () => {
  const entries = [..."aAaAAB"].map((letter, n) => ({
    series: letter.toLowerCase(),
    n,
    passes: letter < "a",
  }));
  expect(lasting(entries, ({ passes }) => passes).map(({ n }) => n)).toEqual([3, 4, 5]);
});
