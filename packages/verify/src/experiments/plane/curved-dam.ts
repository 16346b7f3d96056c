import type { Experiment } from "../../experiment.js";
import { type Point, profile } from "../../figures.js";
import { figure, greatest, spaced } from "../../numbers.js";
import type { Run } from "../../run.js";
import { atMost, below, within } from "../../targets.js";
import { MODAL, SBP_LOBATTO, sized } from "./schemes.js";
import { checkWater, drift, levelMap, ROUND_OFF, volumeReleased } from "./water.js";

const CASE = "plane/curved-dam.yaml";
const DAM = [spaced(-10, -0.5, 30), spaced(0.5, 10, 30)].map((half) =>
  half.map((y): Point => [y ** 2 / 25, y]),
);
const MIDDLE_DEPTH = 7.5;

export const curvedDam: Experiment = {
  name: "curved-dam",
  title: "Break in a curved dam",
  groups: ["paper-1"],
  about:
    "10 m of water pours into 5 m through a gap in a parabolic dam that the mesh follows, with no limiter " +
    "(paper 1, section 4.3 and figures 8 to 11). The ripples behind the bore are the unlimited scheme's own.",
  source:
    "The paper gives pictures only, and says that the scheme stays stable. So the checks are laws: water is kept, entropy " +
    "falls, a closed dam holds, and the two schemes pass the same volume to 5 %.",
  choices: [
    "The paper states no gravity. Here g = 1 m/s², at which its time step, which has no wave speed in it, is stable.",
    "The gap's ends fall between the vertices of the paper's 20 × 20 cells. The full set has 40 × 40 at degree 3, and the quick set 20 × 40 at degree 2.",
    "The outer sides are walls.",
  ],
  async run(lab): Promise<void> {
    const size = lab.full ? {} : sized(2, 20, 40);
    const runs: Run[] = [];
    for (const { label, variant } of [MODAL, SBP_LOBATTO]) {
      const run = await lab.film(CASE, { ...size, ...variant });
      checkWater(lab, label, run);
      lab.check(
        `${label}: greatest entropy rate (m⁵/s³)`,
        greatest(run.diagnostics.map((row) => row.entropyRate)),
        atMost(0),
      );
      const closed = await lab.run(CASE, {
        ...size,
        ...variant,
        "mesh.dams.dam": [
          [
            [0, -10],
            [0, 10],
          ],
        ],
        "time.end": 0.05,
      });
      lab.check(
        `${label}: L2 change behind a closed dam, over the depth`,
        drift(closed) / 10,
        below(ROUND_OFF),
      );
      runs.push(run);
    }
    const [modal, sbp] = runs;
    lab.check(
      "SBP against modal: volume through the gap (m³)",
      volumeReleased(sbp, MIDDLE_DEPTH),
      within(volumeReleased(modal, MIDDLE_DEPTH), 0.05),
    );

    for (const { time, at } of modal.frames)
      lab.figure(
        levelMap(modal, at, {
          title: `Modal, ${figure(time, 2)} s`,
          size: "quarter",
          range: [4, 10.5],
          lines: DAM,
        }),
      );
    for (const [n, { time }] of modal.frames.slice(1).entries()) {
      lab.figure({
        kind: "lines",
        title: `Through the gap, ${figure(time, 2)} s`,
        size: "third",
        x: { label: "x (m)" },
        y: { label: "depth (m)", range: [2, 11] },
        curves: [MODAL, SBP_LOBATTO].map(({ label }, scheme) => ({
          label,
          points: profile(spaced(-10, 10, 400), (x) => runs[scheme].frames[n + 1].at(x, 0)?.depth),
        })),
      });
    }
  },
};
