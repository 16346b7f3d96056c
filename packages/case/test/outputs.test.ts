import { expect, test } from "@jest/globals";
import { BASE, line, load, refusal, refusedAfter } from "./load.js";

const files = {
  "seen.csv": "time,level\n0.2,30\n0.4,50\n",
  "late.csv": "5,1\n6,1\n",
  "dated.csv": "2007-06-08 12:00,1\n2007-06-08 13:00,1\n",
};
const observing = (observed) =>
  `output: { gauges: { every: 0.5, points: { weir: [1, 1] }, observed: { ${observed} } } }`;

test("snapshots come in both formats, and a section keeps its name", async () => {
  const output = "output: { every: 0.25, sections: { every: 0.1, lines: { 7: [[1, 0], [1, 2]] } } }";
  const { outputs, problem } = await load(BASE + output);
  expect(outputs).toMatchObject({
    snapshots: { every: 0.25, formats: ["ugrid", "vtu"] },
    sectionsEvery: 0.1,
    hasReport: true,
  });
  expect(problem.sections).toEqual([
    {
      name: "7",
      line: [
        [1, 0],
        [1, 2],
      ],
    },
  ]);
});

test("observations are scaled, may cover a part of the run, and are warned about if they miss it", async () => {
  const { outputs, warnings } = await load(
    BASE + observing("weir: { level: { file: seen.csv, scale: 0.01 } }"),
    { files },
  );
  const [{ gauge, quantity, series }] = outputs.observations;
  expect([gauge, quantity, [...series.values], warnings]).toEqual(["weir", "level", [0.3, 0.5], []]);
  const late = await load(BASE + observing("weir: { u: { file: late.csv } }"), { files });
  expect(late.warnings).toEqual([expect.stringMatching(/no row of late.csv/)]);
});

test.each([
  [observing("wier: { level: 1 }"), 3, "output.gauges.observed.wier", /Did you mean "weir"/],
  [observing("weir: { file: seen.csv }"), 3, "output.gauges.observed.weir.file", /like \{ level: \{ file/],
  [observing("weir: { level: 1, u: 2 }"), 3, "output.gauges.observed.weir", /one observed quantity/],
  [observing("weir: { level: { file: dated.csv } }"), 3, "output.gauges.observed.weir.level", /time.date/],
  [
    "output: { sections: { lines: { far: [[9, 0], [9, 2]] } } }",
    3,
    "output.sections.lines.far",
    /crosses no element/,
  ],
  [
    "output: { sections: { lines: { dot: [[1, 1]] } } }",
    3,
    "output.sections.lines.dot",
    /two or more points/,
  ],
  ["output: { sections: { lines: {} } }", 3, "output.sections.lines", /no section/],
  ["output: { every: 1e-6 }", 3, "output.every", /100,000 snapshots/],
  ["output: { snapshots: { formats: [vtu] } }", 3, "output.snapshots", /output.every/],
  [
    "output: { every: 1, snapshots: { formats: [vtk] } }",
    3,
    "output.snapshots.formats[0]",
    /Did you mean "vtu"/,
  ],
  ["output: { maps: { cell: 1e-4 } }", 3, "output.maps.cell", /50,000,000 cells/],
  ["initial: { from: nowhere }", 3, "initial.from", /nowhere.latest.checkpoint/],
])("%s is refused", refusedAfter(BASE, { files }));

test("a nozzle has no maps, and a station outside it is no section", async () => {
  const nozzle = `${line("nozzle")}initial: { density: 1, pressure: 1 }\n`;
  expect((await refusal(`${nozzle}output: { maps: true }`)).message).toMatch(/nozzle has no maps/);
  expect((await refusal(`${nozzle}output: { sections: { points: { a: 9 } } }`)).key).toBe(
    "output.sections.points.a",
  );
});
