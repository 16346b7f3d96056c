import type { Experiment } from "../../experiment.js";
import type { Point } from "../../figures.js";
import type { Run } from "../../run.js";
import { below, within } from "../../targets.js";
import { CAP_CHOICE, compareSchemes, drawFrames, energyKept, STEP_CHOICE, tabulate } from "./comparison.js";
import { volumeReleased } from "./water.js";

const DEPTH = 5;
const DAM = [-1, 1].map((side): Point[] => [
  [0, side],
  [0, 0.1 * side],
]);

const passed = (run: Run): number => volumeReleased(run, DEPTH / 2);

export const dryDam: Experiment = {
  name: "dry-dam",
  title: "Dam break onto a dry bed",
  groups: ["paper-2"],
  about:
    "5 m of water pours through a gap 0.2 m wide onto a dry bed inside walls (paper 2, section 5.4 and figures 14 to 17).",
  source:
    "The paper gives pictures only, and says that depths stay positive. With shoreline, an independent prototype passes " +
    "2.76 to 2.83 m³ through the gap in 1 s, and no water should outrun Ritter's front, 2√(gh).",
  choices: [
    "The gap's ends fall between the vertices of the paper's 48 × 32 cells, so there are 30 × 20. The degree is 3 in the full set and 1 in the quick set.",
    "Dry ground has depth 0, where the paper puts 1e-14 m.",
    "The paper states no gravity; here g = 9.81 m/s², as in the prototype.",
    STEP_CHOICE,
    CAP_CHOICE,
  ],
  async run(lab): Promise<void> {
    const entries = await compareSchemes(
      lab,
      "Dam",
      "plane/dry-dam.yaml",
      lab.full ? {} : { "scheme.degree": 1 },
    );
    const [{ run: shoreline }] = entries;
    lab.check("shoreline: volume through the gap (m³)", passed(shoreline), within(2.8, 0.05));
    lab.check("shoreline: top speed (m/s)", shoreline.summary.maxSpeed, below(2 * Math.sqrt(9.81 * DEPTH)));
    tabulate(lab, "The four schemes", entries, { "through the gap (m³)": passed, "energy kept": energyKept });
    drawFrames(lab, entries, [0, DEPTH], DAM);
  },
};
