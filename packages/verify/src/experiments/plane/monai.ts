import type { Experiment } from "../../experiment.js";
import { type Point, sampleMap } from "../../figures.js";
import { DATA, GULLY, gauges, highestLevel, RUNUPS, runup } from "../../monai.js";
import { atMost, between, within } from "../../targets.js";
import { STRAIGHT, sized } from "./schemes.js";
import { checkWater } from "./water.js";

/** With ANUGA's RMS error in mm on 95,648 cells. */
const GAUGES = [
  ["5", 3.88],
  ["7", 3.72],
  ["9", 4.46],
] as const;

export const monai: Experiment = {
  name: "monai",
  title: "Monai valley",
  groups: ["benchmarks"],
  about:
    "A tsunami runs up a gully in a 1 : 400 model of Okushiri island. The RMS error is over the records from 10 to 22.5 s, " +
    "with no offset removed. Runup is the highest level in the gully where the water was deeper than 1 mm.",
  source:
    "Measurements by CRIEPI (Matsuyama and Tanaka, 2001). The RMS error hardly depends on the solver, and may be at most 10 % " +
    "above ANUGA's on 95,648 cells. The runup was 80 to 100 mm in six repeats. The quick set's mesh is too coarse for the gully, " +
    "so its runup is set against an independent prototype's on the same mesh.",
  choices: [
    "Manning's n is 0.0025, as in ANUGA's validation. The full set has cells of 25 mm in the gully, and the quick set 98 mm throughout.",
  ],
  data: DATA,
  async run(lab): Promise<void> {
    const run = await lab.run("plane/monai.yaml", lab.full ? {} : { ...STRAIGHT, ...sized(1, 56, 35) });
    checkWater(lab, "the tank", run);
    const comparisons = await gauges(lab, run);
    for (const [n, [name, peer]] of GAUGES.entries()) {
      const { computed, recorded, error } = comparisons[n];
      lab.check(`gauge ${name}: RMS error (mm)`, error, atMost(1.1 * peer));
      lab.figure({
        kind: "lines",
        title: `Gauge ${name}`,
        x: { label: "time (s)", range: [10, 22.5] },
        y: { label: "level (mm)", range: [-20, 50] },
        curves: [
          { label: "Shoal", points: computed },
          { label: "laboratory", style: "data", points: recorded },
        ],
      });
    }
    if (lab.full) lab.check("runup (mm), against the laboratory", runup(run), between(...RUNUPS));
    else lab.check("runup (mm), against the prototype", runup(run), within(67, 0.15));
    const box = [0, 1, 1, 0, 0].map((side, n): Point => [GULLY.x[side], GULLY.y[n === 2 || n === 3 ? 1 : 0]]);
    lab.figure(
      sampleMap(
        {
          title: "Highest level",
          caption: "The box is the gully.",
          x: [3, 5.488],
          y: [1, 2.6],
          label: "level (mm)",
          range: [0, 100],
          lines: [box],
        },
        (x, y) => highestLevel(run.flood, x, y),
      ),
    );
  },
};
