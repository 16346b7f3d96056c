import type { Experiment } from "../../experiment.js";
import { type Point, profile } from "../../figures.js";
import { greatest, mean, spaced } from "../../numbers.js";
import { below } from "../../targets.js";
import { checkWater } from "../plane/water.js";

const [INNER, OUTER, INNER_DEPTH] = [60_960, 152_400, 3.048];
const [AMPLITUDE, PERIOD, RAMP] = [0.003, 44_712, 4 * 44_712];
const FREQUENCY = (2 * Math.PI) / PERIOD;
const RADII = [62e3, 80e3, 100e3, 125e3, 150e3];

/** The amplitude over that of the tide. With a depth h r², the level is a sum of r^(−1 ± ik), and flat at the inner wall. */
function amplification(radius: number): number {
  const k = Math.sqrt((FREQUENCY * INNER) ** 2 / (9.81 * INNER_DEPTH) - 1);
  const shape = (r: number): number =>
    (Math.cos(k * Math.log(r / INNER)) + Math.sin(k * Math.log(r / INNER)) / k) / r;
  return shape(radius) / shape(OUTER);
}

export const quarterAnnulus: Experiment = {
  name: "quarter-annulus",
  title: "Quarter annulus",
  groups: [],
  about:
    "A tide of 3 mm without friction, on ADCIRC's mesh of 96 straight triangles. The error is that of the amplitude and " +
    "phase together, at the tide's frequency, over the whole periods after the ramp.",
  source: "The linear solution of Lynch and Gray (1978).",
  choices: ["The full set measures over 12 periods, and the quick set over 4."],
  data: ["adcirc/quarterannular-2d/fort.14"],
  async run(lab): Promise<void> {
    const run = await lab.run(
      "sites/quarter-annulus.yaml",
      lab.full ? { "time.end": RAMP + 12 * PERIOD } : {},
    );
    checkWater(lab, "the tide", run);
    const rows = run.gauges.filter(({ time }) => time > RAMP);
    const found = RADII.map((radius, n) => {
      const [inPhase, lagging] = [Math.cos, Math.sin].map(
        (wave) =>
          (2 * mean(rows.map(({ time, readings }) => readings[n].level * wave(FREQUENCY * time)))) /
          AMPLITUDE,
      );
      const exact = amplification(radius);
      const lag = (180 * Math.atan2(lagging, inPhase)) / Math.PI;
      return [
        radius / 1e3,
        exact,
        Math.hypot(inPhase, lagging),
        lag,
        Math.hypot(inPhase - exact, lagging) / exact,
      ];
    });
    lab.check("greatest relative error of the tide", greatest(found.map((row) => row[4])), below(0.02));
    lab.table({
      title: "Amplification",
      header: ["radius (km)", "exact", "computed", "lag (°)", "relative error"],
      rows: found,
    });
    lab.figure({
      kind: "lines",
      title: "Amplification",
      x: { label: "radius (km)" },
      y: { label: "amplitude over the tide's" },
      curves: [
        {
          label: "Shoal",
          style: "marked",
          points: found.map(([radius, , computed]): Point => [radius, computed]),
        },
        {
          label: "exact",
          style: "exact",
          points: profile(spaced(INNER / 1e3, OUTER / 1e3, 50), (km) => amplification(1e3 * km)),
        },
      ],
    });
  },
};
