import type { FloodMap } from "@shoal/dg";
import { readColumns } from "../../data-table.js";
import type { Experiment } from "../../experiment.js";
import { type Point, paired, profile } from "../../figures.js";
import type { Lab } from "../../lab.js";
import { greatest, least, mean, rootMeanSquare, spaced } from "../../numbers.js";
import type { Run } from "../../run.js";
import { below, within } from "../../targets.js";
import type { Variant } from "../../variant.js";
import { checkWater, wetLevel } from "./water.js";

const CASE = "plane/solitary-wave.yaml";
const SLOPE = 1 / 19.85;
const CENTRE_LINE = 0.25;
const WET_DEPTH = 1e-3;

const ANALYTIC = "synolakis/canonical_profiles.txt";
const ANALYTIC_TIMES = [35, 40, 45, 50, 55, 60, 65, 70];
const RUNUPS = "synolakis/Lab_runup.txt";

const LOW_WAVE = {
  height: 0.0185,
  file: "synolakis/Case0_0185.t=",
  times: [30, 40, 50, 60, 70],
  shore: -3,
  variant: {},
};
const BREAKING_WAVE = {
  height: 0.3,
  file: "synolakis/Case0_3.t=",
  times: [15, 20, 25, 30],
  shore: -10,

  // Manning's 0.01 s/m^(1/3) under 0.15 m of water, in units of the depth.
  variant: { "mesh.rectangle.x": [-16, 16], "friction.manning": 0.043, "time.end": 50 },
};

const filesOf = ({ file, times }: typeof LOW_WAVE): string[] => times.map((time) => file + time);

/** The highest level that the water reached on the beach. */
function runupOf(floodMap: FloodMap): number {
  const flooded = spaced(-16, 0, 3201).flatMap((x) => floodMap(x, CENTRE_LINE) ?? []);
  return greatest(flooded.filter(({ depth }) => depth > WET_DEPTH).map(({ bed, depth }) => bed + depth));
}

/** Draws the surface beside the data, and gives the RMS of their difference over the range of the data. */
function compare(
  lab: Lab,
  { frames }: Run,
  time: number,
  data: readonly Point[],
  look: { title: string; label: string; shore: number },
): number {
  const { at } = frames[frames.findIndex((frame) => frame.time >= time)];
  const wet = data.filter(([, level]) => Number.isFinite(level));
  const levels = wet.map(([, level]) => level);
  const stations = spaced(look.shore, 20, 460);
  const surface = profile(stations, (x) => wetLevel(at, x, CENTRE_LINE, WET_DEPTH));
  const drawn = [...levels, ...surface.map(([, level]) => level).filter(Number.isFinite)];
  const margin = 0.15 * (greatest(drawn) - least(drawn));
  lab.figure({
    kind: "lines",
    title: `${look.title}, t = ${time}`,
    size: "third",
    x: { label: "x / d", range: [look.shore, 20] },
    y: { label: "level / d", range: [least(drawn) - margin, greatest(drawn) + margin] },
    curves: [
      { label: "Shoal", points: surface },
      { label: look.label, style: look.label === "analytic" ? "exact" : "data", points: data },
      { label: "beach", style: "ground", points: profile(stations, (x) => -SLOPE * x) },
    ],
  });
  const differences = wet.map(([x, level]) => (at(x, CENTRE_LINE)?.level ?? Number.NaN) - level);
  return rootMeanSquare(differences) / (greatest(levels) - least(levels));
}

async function runWave(lab: Lab, label: string, variant: Variant): Promise<{ run: Run; runup: number }> {
  const size: Variant = lab.full ? { "mesh.rectangle.cells": [320, 1] } : { "scheme.degree": 1 };
  const run = await lab.film(CASE, { ...variant, ...size });
  checkWater(lab, label, run);
  return { run, runup: runupOf(run.flood) };
}

async function againstTheory(lab: Lab): Promise<void> {
  const title = "H/d = 0.019";
  const { run, runup } = await runWave(lab, title, {});
  const [x, ...profiles] = readColumns(await lab.readData(ANALYTIC));
  lab.check(
    `${title}: runup / d, against the analytic solution`,
    runup,
    within(greatest(profiles.flat().filter(Number.isFinite)), 0.1),
  );
  for (const [n, time] of ANALYTIC_TIMES.entries()) {
    const misfit = compare(lab, run, time, paired(x, profiles[n]), {
      title,
      label: "analytic",
      shore: LOW_WAVE.shore,
    });
    lab.check(`${title}, t = ${time}: misfit to the analytic profile`, misfit, below(0.05));
  }
}

async function againstLaboratory(lab: Lab, wave: typeof LOW_WAVE): Promise<void> {
  const { height, file, times, shore, variant } = wave;
  const title = `H/d = ${height}`;
  const { run, runup } = await runWave(lab, title, { "define.H": height, ...variant });
  const misfits: number[] = [];
  for (const time of times) {
    const [x, level] = readColumns(await lab.readData(file + time));
    misfits.push(compare(lab, run, time, paired(x, level), { title, label: "laboratory", shore }));
  }
  lab.check(`${title}: mean misfit to the laboratory's profiles`, mean(misfits), below(0.15));
  lab.table({
    title: `${title}: misfit to the laboratory's profiles`,
    header: ["t", ...times.map(String)],
    rows: [["misfit", ...misfits]],
  });
  const [heights, runups] = readColumns(await lab.readData(RUNUPS));
  const alike = runups.filter((_, n) => Math.abs(heights[n] / height - 1) < 0.05);
  lab.report(`${title}: runup / d`, runup, `the laboratory saw ${least(alike)} to ${greatest(alike)}`);
}

export const synolakis: Experiment = {
  name: "synolakis",
  title: "Solitary wave on a beach",
  groups: ["benchmarks"],
  about:
    "Solitary waves of height H run up a 1 : 19.85 beach from water of depth d; times are in units of √(d/g). A misfit is the " +
    "RMS difference in level, divided by the range of the data. Runup is the highest level reached by water deeper than d / 1000.",
  source:
    "Synolakis's analytic solution and laboratory measurements (1986, 1987), from the NTHMP benchmark set. " +
    "The analytic runup is the highest level in the analytic profiles. The bounds on the misfits are this project's own.",
  choices: [
    "The low waves have no friction, so they run higher than in the laboratory. The breaking wave has Manning's n = 0.01.",
    "Shallow water has no dispersion, so the breaking wave steepens too early: expect a poor match at t = 15 and 20.",
  ],
  data: [ANALYTIC, RUNUPS, ...filesOf(LOW_WAVE), ...filesOf(BREAKING_WAVE)],
  async run(lab): Promise<void> {
    await againstTheory(lab);
    await againstLaboratory(lab, LOW_WAVE);
    await againstLaboratory(lab, BREAKING_WAVE);
  },
};
