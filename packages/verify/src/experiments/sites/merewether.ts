import type { Experiment } from "../../experiment.js";
import type { Point } from "../../figures.js";
import { near, within } from "../../targets.js";
import { checkWater } from "../plane/water.js";
import { drawFlood, MARK_RULE, readAtMarks, readMarks, tabulate } from "./marks.js";

const MARKS = "merewether/ObservationPoints.csv";
const INFLOW = 19.7;

export const merewether: Experiment = {
  name: "merewether",
  title: "Merewether",
  groups: [],
  about:
    "A steady flood runs down the streets of a suburb. The mesh is made from the outline, and follows the houses, which are " +
    "raised by 3 m. The outflow is the inflow less the growth of the volume.",
  source: "Levels surveyed after the flood of June 2007, from the final report of Smith and Wasko (2012).",
  choices: [
    MARK_RULE,
    "The full set has triangles of 5 m. The quick set has 15 m, and allows twice the error.",
  ],
  data: [
    MARKS,
    ...["topography1.tif", "extent.csv", "RoadPolygon.csv", "houses"].map((name) => `merewether/${name}`),
  ],
  async run(lab): Promise<void> {
    const run = await lab.run("sites/merewether.yaml", lab.full ? {} : { "mesh.size": 15 });
    const slack = lab.full ? 1 : 2;
    checkWater(lab, "the flood", run);
    const marks = await readMarks(lab, MARKS, { x: 0, y: 1, name: 2, level: 4 });
    const readings = readAtMarks(
      run,
      marks.sort((a, b) => a.name.localeCompare(b.name)),
    );
    for (const { name, computed, level } of readings)
      lab.check(`point ${name}: highest level (m)`, computed, near(level, 0.25 * slack));
    const outflows = run.diagnostics.slice(1).map(({ time, volume }, row): Point => {
      const before = run.diagnostics[row];
      return [(time + before.time) / 2, INFLOW - (volume - before.volume) / (time - before.time)];
    });
    lab.check("outflow at the end (m³/s)", outflows[outflows.length - 1][1], within(INFLOW, 0.01 * slack));
    tabulate(lab, "Highest levels", readings);
    drawFlood(lab, run, marks);
    lab.figure({
      kind: "lines",
      title: "Outflow",
      x: { label: "time (s)" },
      y: { label: "discharge (m³/s)" },
      curves: [
        { label: "outflow", points: outflows },
        {
          label: "inflow",
          style: "exact",
          points: [
            [0, INFLOW],
            [run.summary.time, INFLOW],
          ],
        },
      ],
    });
  },
};
