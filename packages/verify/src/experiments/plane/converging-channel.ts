import type { Experiment } from "../../experiment.js";
import { type Curve, type Point, profile } from "../../figures.js";
import { mean, spaced } from "../../numbers.js";
import type { Run } from "../../run.js";
import { near, within } from "../../targets.js";
import { bisect } from "./bisect.js";
import { MODAL, SBP_LOBATTO, SHORELINE, sized } from "./schemes.js";
import { levelMap } from "./water.js";

const DEGREE = Math.PI / 180;
const TURN = 8.95 * DEGREE;
const FROUDE = 8.57 / Math.sqrt(9.81);
const CORNER = 10;
const STATIONS = spaced(18, 38, 41);

/** Behind a jump at this angle to a flow 1 m deep. */
const sequentDepth = (angle: number): number => (Math.sqrt(1 + 8 * (FROUDE * Math.sin(angle)) ** 2) - 1) / 2;

/** The weaker of the two jumps that turn the flow along the wall. */
const ANGLE = bisect(
  (angle) => Math.tan(angle) / Math.tan(angle - TURN) - sequentDepth(angle),
  Math.asin(1 / FROUDE),
  Math.PI / 4,
);
const DEPTH = sequentDepth(ANGLE);

const rayAt = (angle: number, x: number): number => (x - CORNER) * Math.tan(angle);

/** Of the least-squares line through the points where the depth is halfway up the jump. */
function jumpAngle({ at }: Run): number {
  const front = STATIONS.map(
    (x) => spaced(30, 0, 1501).find((y) => (at(x, y)?.depth ?? 0) > (1 + DEPTH) / 2) ?? Number.NaN,
  );
  const offsets = STATIONS.map((x) => x - mean(STATIONS));
  return Math.atan(mean(offsets.map((dx, n) => dx * front[n])) / mean(offsets.map((dx) => dx ** 2)));
}

/** The mean over the middle half of the wedge between wall and jump. */
function depthBehind({ at }: Run): number {
  const rays = spaced(0.25, 0.75, 21).map((share) => TURN + share * (ANGLE - TURN));
  return mean(STATIONS.flatMap((x) => rays.map((ray) => at(x, rayAt(ray, x))?.depth ?? Number.NaN)));
}

export const convergingChannel: Experiment = {
  name: "converging-channel",
  title: "Converging channel",
  groups: ["paper-1"],
  about:
    "Water 1 m deep at 8.57 m/s meets a wall that turns by 8.95°, and an oblique jump forms. Its angle is fitted to " +
    "the half-height contour between x = 18 and 38 m. The depth is the mean over the middle half of the wedge behind it.",
  source: "The exact oblique jump, from the Rankine-Hugoniot conditions.",
  choices: [
    "Paper 1 names this experiment and gives no set-up. This is the usual one, run for 8 s, by when the flow has crossed the domain.",
    "The quick set has 16 × 12 cells of degree 2. The full set has 32 × 24 of degree 3, and adds the default limiter, which spreads the jump over most of the wedge on the coarser mesh.",
  ],
  async run(lab): Promise<void> {
    const curves: Curve[] = [];
    const jump: Point[] = [
      [CORNER, 0],
      [40, rayAt(ANGLE, 40)],
    ];
    const section = spaced(rayAt(TURN, 35) + 0.01, 30, 400);
    for (const { label, variant } of [MODAL, SBP_LOBATTO, ...(lab.full ? [SHORELINE] : [])]) {
      const run = await lab.run("plane/converging-channel.yaml", {
        ...(lab.full ? {} : sized(2, 16, 12)),
        ...variant,
      });
      lab.check(
        `${label}: angle of the jump (°)`,
        jumpAngle(run) / DEGREE,
        near(Number((ANGLE / DEGREE).toFixed(2)), 1),
      );
      lab.check(`${label}: depth behind the jump (m)`, depthBehind(run), within(DEPTH, 0.02));
      lab.figure(
        levelMap(run, run.at, {
          title: label,
          caption: "The line is the exact jump.",
          size: "third",
          range: [0.9, 1.6],
          lines: [jump],
        }),
      );
      curves.push({ label, points: profile(section, (y) => run.at(35, y)?.depth) });
    }
    curves.push({
      label: "exact",
      style: "exact",
      points: profile(section, (y) => (y < rayAt(ANGLE, 35) ? DEPTH : 1)),
    });
    lab.figure({
      kind: "lines",
      title: "Across the channel at x = 35 m",
      x: { label: "y (m)" },
      y: { label: "depth (m)" },
      curves,
    });
  },
};
