import type { Interval, Point } from "../../figures.js";
import { profile } from "../../figures.js";
import type { Lab } from "../../lab.js";
import { figure, spaced } from "../../numbers.js";
import type { Run } from "../../run.js";
import type { Variant } from "../../variant.js";
import { type NamedScheme, PAPER_2_SCHEMES, SHORELINE } from "./schemes.js";
import { checkWater, levelMap, wetLevel } from "./water.js";

/** How many times the steps of `shoreline` a published scheme may take. */
const STEP_ALLOWANCE = { quick: 4, full: 12 };

/** In m/s. No water in these cases is deeper than 5 m, and its front onto dry ground runs at 14. */
const SPURIOUS_SPEED = 15;

export const CAP_CHOICE =
  `A published scheme is stopped once it has taken ${STEP_ALLOWANCE.full} times the steps that shoreline needs for the whole run, or ${STEP_ALLOWANCE.quick} times in the quick set, rejected steps included. ` +
  "Its depth and volume are checked up to there.";

export const STEP_CHOICE =
  "Paper 2's time step has no length in it. Here the step is 0.9 of the bound that keeps depths positive.";

export interface Entry {
  readonly scheme: NamedScheme;
  readonly run: Run;
}

/** Runs a case with `shoreline`, which comes first, and with paper 2's three schemes. Checks depth and volume in each. */
export async function compareSchemes(
  lab: Lab,
  title: string,
  name: string,
  variant: Variant,
): Promise<Entry[]> {
  const shoreline = await lab.film(name, { ...variant, ...SHORELINE.variant });
  const { steps, maxSpeed } = shoreline.summary;
  const beside = `Shoreline finished in ${steps} steps, with speeds up to ${figure(maxSpeed, 3)} m/s.`;
  const entries: Entry[] = [];
  for (const scheme of [SHORELINE, ...PAPER_2_SCHEMES]) {
    const run =
      scheme === SHORELINE
        ? shoreline
        : await lab.film(
            name,
            { ...variant, ...scheme.variant },
            STEP_ALLOWANCE[lab.full ? "full" : "quick"] * steps,
          );
    checkWater(lab, `${title}, ${scheme.label}${run.stopped ? ", until it stopped" : ""}`, run);
    if (run.stopped) {
      lab.note(
        `${title}, ${scheme.label}: the published scheme did not finish. It ${run.stopped}, with speeds up to ` +
          `${figure(run.summary.maxSpeed, 3)} m/s. ${beside}`,
      );
    } else if (run.summary.maxSpeed > SPURIOUS_SPEED) {
      lab.note(
        `${title}, ${scheme.label}: the published scheme finished, but with speeds up to ${figure(run.summary.maxSpeed, 3)} m/s. ${beside}`,
      );
    }
    entries.push({ scheme, run });
  }
  return entries;
}

/** `measures` adds columns to those of every run. */
export function tabulate(
  lab: Lab,
  title: string,
  entries: readonly Entry[],
  measures: Readonly<Record<string, (run: Run) => number>>,
): void {
  lab.table({
    title,
    header: [
      "scheme",
      "ran to (s)",
      "steps",
      "rejected",
      "least depth (m)",
      "volume error",
      "top speed (m/s)",
      ...Object.keys(measures),
    ],
    rows: entries.map(({ scheme, run }) => {
      const { time, steps, rejectedSteps, minDepth, volume, maxSpeed } = run.summary;
      const reached = `${figure(time)}${run.stopped ? ", stopped" : ""}`;
      return [
        scheme.label,
        reached,
        String(steps),
        String(rejectedSteps),
        minDepth,
        volume.error,
        maxSpeed,
        ...Object.values(measures).map((measure) => measure(run)),
      ];
    }),
  });
}

export function energyKept({ summary: { entropy } }: Run): number {
  return entropy.final / entropy.initial;
}

/** For each time that a scheme reached, the view from above; then the side views along y = 0. */
export function drawFrames(
  lab: Lab,
  entries: readonly Entry[],
  range: Interval,
  lines?: readonly (readonly Point[])[],
): void {
  const [{ run: shoreline }] = entries;
  const frames = [...shoreline.frames.entries()].slice(1);
  for (const [n, { time }] of frames) {
    for (const { scheme, run } of entries) {
      const title = `${scheme.label}, ${figure(time, 2)} s`;
      if (n < run.frames.length)
        lab.figure(levelMap(run, run.frames[n].at, { title, size: "quarter", range, lines }));
      else if (n > run.frames.length)
        lab.figure({ kind: "absent", title, size: "quarter", caption: "Not reached." });
      else
        lab.figure(
          levelMap(run, run.at, {
            title: `${scheme.label}, stopped at ${figure(run.summary.time, 2)} s`,
            size: "quarter",
            range,
            lines,
          }),
        );
    }
  }
  const stations = spaced(...shoreline.loaded.extent.x, 400);
  const bed = profile(stations, (x) => {
    const reading = shoreline.at(x, 0);
    return reading && reading.level - reading.depth;
  });
  for (const [n, { time }] of frames) {
    const curves = entries.map(({ scheme, run }) => ({
      label: scheme.label,
      points: n < run.frames.length ? profile(stations, (x) => wetLevel(run.frames[n].at, x, 0)) : [],
    }));
    lab.figure({
      kind: "lines",
      title: `Along y = 0, ${figure(time, 2)} s`,
      x: { label: "x (m)" },
      y: { label: "level (m)" },
      curves: [...curves, { label: "bed", style: "ground", points: bed }],
    });
  }
}
