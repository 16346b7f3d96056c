import type { FloodMap } from "@shoal/dg";
import { interpolant, readColumns } from "../../data-table.js";
import type { Experiment } from "../../experiment.js";
import { type Point, sampleMap } from "../../figures.js";
import { greatest, rootMeanSquare, spaced } from "../../numbers.js";
import { atMost, between, within } from "../../targets.js";
import { STRAIGHT, sized } from "./schemes.js";
import { checkWater } from "./water.js";

const RECORDS = "monai/output_ch5-7-9.txt";

/** With ANUGA's RMS error in mm on 95,648 cells. */
const GAUGES = [
  ["5", 3.88],
  ["7", 3.72],
  ["9", 4.46],
] as const;

const GULLY = { x: [4.9, 5.35], y: [1.7, 2.05] } as const;

/** In mm, where the water was ever deeper than 1 mm. */
function highestLevel(flood: FloodMap, x: number, y: number): number | undefined {
  const point = flood(x, y);
  return point && point.depth > 1e-3 ? 1e3 * (point.bed + point.depth) : undefined;
}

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
  data: [RECORDS, "monai/Benchmark_2_Bathymetry.asc", "monai/Benchmark_2_input.txt"],
  async run(lab): Promise<void> {
    const run = await lab.run("plane/monai.yaml", lab.full ? {} : { ...STRAIGHT, ...sized(1, 56, 35) });
    checkWater(lab, "the tank", run);
    const [times, ...centimetres] = readColumns(await lab.readData(RECORDS));
    for (const [n, [name, peer]] of GAUGES.entries()) {
      const computed = run.gauges.map(({ time, readings }): Point => [time, 1e3 * readings[n].level]);
      const recorded = times
        .map((time, row): Point => [time, 10 * centimetres[n][row]])
        .filter(([time]) => time >= 10 && time <= 22.5);
      const levelAt = interpolant(computed);
      lab.check(
        `gauge ${name}: RMS error (mm)`,
        rootMeanSquare(recorded.map(([time, level]) => levelAt(time) - level)),
        atMost(1.1 * peer),
      );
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
    const levels = spaced(...GULLY.x, 226).flatMap((x) =>
      spaced(...GULLY.y, 176).flatMap((y) => highestLevel(run.flood, x, y) ?? []),
    );
    if (lab.full) lab.check("runup (mm), against the laboratory", greatest(levels), between(80, 100));
    else lab.check("runup (mm), against the prototype", greatest(levels), within(67, 0.15));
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
