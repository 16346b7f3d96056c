import type { Experiment } from "../../experiment.js";
import { atMost, below } from "../../targets.js";
import { CAP_CHOICE, compareSchemes, drawFrames, energyKept, STEP_CHOICE, tabulate } from "./comparison.js";
import { sized } from "./schemes.js";

export const bumpWave: Experiment = {
  name: "bump-wave",
  title: "Wave over a bump",
  groups: ["paper-2"],
  about:
    "A wave 1 m high splits around a bump that stands out of 2 m of water (paper 2, section 5.5 and figures 19 to 22).",
  source:
    "The paper gives pictures only, and says that depths stay positive and the summit dry. Water must be kept, and energy must fall.",
  choices: [
    "The case file has the paper's 64 × 64 cells at degree 3. To save time the full set runs 32 × 32 at degree 3, and the quick set 16 × 16 at degree 1.",
    "The paper states no gravity. Here g = 1 m/s², at which the wave crosses the domain about once, as the paper describes.",
    STEP_CHOICE,
    CAP_CHOICE,
  ],
  async run(lab): Promise<void> {
    const entries = await compareSchemes(
      lab,
      "Bump",
      "plane/bump-wave.yaml",
      lab.full ? sized(3, 32) : sized(1, 16),
    );
    const [{ run: shoreline }] = entries;
    lab.check("shoreline: share of the energy kept", energyKept(shoreline), below(1));
    lab.check("shoreline: depth on the summit (m)", shoreline.at(0, 0)?.depth ?? Number.NaN, atMost(0));
    tabulate(lab, "The four schemes", entries, { "energy kept": energyKept });
    drawFrames(lab, entries, [1.4, 3.6]);
  },
};
