import type { Experiment } from "../../experiment.js";
import type { Point } from "../../figures.js";
import type { Lab } from "../../lab.js";
import { rootMeanSquare, sum } from "../../numbers.js";
import type { Run } from "../../run.js";
import { atMost, within } from "../../targets.js";
import { checkWater } from "../plane/water.js";
import { drawFlood, MARK_RULE, misfit, readAtMarks, readMarks, tabulate } from "./marks.js";

const [POLICE, MODEL] = ["police_points.csv", "model_gauges.csv"].map((name) => `malpasset/${name}`);
const COLUMNS = { name: 0, x: 1, y: 2, level: 3 };

/** The reservoir lies west of this, and the sea far to the east. */
const BELOW_DAM = 6000;

export const malpasset: Experiment = {
  name: "malpasset",
  title: "Malpasset",
  groups: [],
  about:
    "A reservoir 55 m deep breaks into a dry valley. The mesh, its bed and the first water come from a Selafin file. " +
    "The quick set stops after 12 s, when the front has passed the first gauge of the scale model.",
  source:
    "Levels surveyed by the police, and levels and arrival times in EDF's 1 : 400 model (Hervouet, 2007).",
  choices: [
    MARK_RULE,
    "P1 is not on the mesh's bank: the bed there is 25 m below the mark, in the gorge under the dam. A jet of over 20 m/s " +
      "passes at a level of 75 m until the backwater of the first bend drowns it, after about 160 s, and turns its velocity head into level.",
  ],
  data: [POLICE, MODEL, "malpasset/geo_malpasset-small.slf"],
  async run(lab): Promise<void> {
    const run = await lab.run(
      "sites/malpasset.yaml",
      lab.full ? { "output.gauges.every": 0.5 } : { "time.end": 12 },
    );
    const { x, weight, depth } = run.initial;
    const reservoir = sum(depth.map((h, node) => (x[node] < BELOW_DAM ? h * weight[node] : 0)));
    lab.check("the reservoir (m³)", reservoir, within(48.87e6, 0.001));
    checkWater(lab, "the flood", run);
    const arrival = run.gauges.find(({ readings }) => readings[0].depth > 0.05)?.time ?? Number.NaN;
    lab.check("arrival at S6 (s)", arrival, within(10.2, 0.15));

    const marks = await readMarks(lab, POLICE, COLUMNS);
    const police = readAtMarks(run, lab.full ? marks : marks.slice(0, 1));
    tabulate(
      lab,
      lab.full ? "Police points" : "The police point that the front has reached, long before its peak",
      police,
    );
    drawFlood(lab, run, marks);
    drawFirstPoint(lab, run, marks[0].level);
    if (!lab.full) return;
    lab.check("police points: RMS error (m)", rootMeanSquare(police.map(misfit)), atMost(4));
    const onBanks = readAtMarks(run, marks, true);
    lab.report("police points, read at the flood's edge: RMS error (m)", rootMeanSquare(onBanks.map(misfit)));
    tabulate(lab, "Police points, at the flood's edge", onBanks);
    lab.report(
      "police points but P1: RMS error (m)",
      rootMeanSquare(police.slice(1).map(misfit)),
      "2.7 in a prototype",
    );
    const model = readAtMarks(run, await readMarks(lab, MODEL, COLUMNS));
    lab.report(
      "gauges of the scale model: RMS error (m)",
      rootMeanSquare(model.map(misfit)),
      "4.7 in a prototype",
    );
    tabulate(lab, "Gauges of the scale model", model);
  },
};

function drawFirstPoint(lab: Lab, { gauges }: Run, surveyed: number): void {
  const rows = gauges
    .filter(({ time }) => time <= 500)
    .map(({ time, readings }) => ({ time, ...readings[1] }));
  lab.figure({
    kind: "lines",
    title: "At P1",
    x: { label: "time (s)" },
    y: { label: "elevation (m)" },
    curves: [
      { label: "level", points: rows.map(({ time, level }): Point => [time, level]) },
      {
        label: "level and velocity head",
        points: rows.map(({ time, level, u, v }): Point => [time, level + (u * u + v * v) / (2 * 9.81)]),
      },
      {
        label: "surveyed",
        style: "exact",
        points: [rows[0], rows[rows.length - 1]].map(({ time }): Point => [time, surveyed]),
      },
    ],
  });
}
