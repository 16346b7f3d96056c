import { type Run, rootMeanSquare, type Table, type Variant } from "@shoal/verify/internal";
import { tableOf } from "../exhibits.js";
import type { Study } from "../study.js";
import { TimedCases } from "./cases.js";

const MALPASSET = {
  file: "sites/malpasset.yaml",
  data: ["malpasset/geo_malpasset-small.slf"],
};

/** Highest levels are compared where both runs were deeper than this, in metres. */
const WET_DEPTH = 0.05;

interface Timed {
  readonly label: string;
  readonly run: Run;
}

async function timed(
  cases: TimedCases,
  file: string,
  variants: Readonly<Record<string, Variant>>,
): Promise<Timed[]> {
  const runs = [];
  for (const [label, variant] of Object.entries(variants))
    runs.push({ label, run: await cases.run(label, file, { ...variant, output: null }) });
  return runs;
}

function timesOf(
  cases: TimedCases,
  runs: readonly Timed[],
  more: Record<string, (timed: Timed) => number | string> = {},
): Table {
  return tableOf(`Loop time: ${cases.setting}`, runs, {
    run: ({ label }) => label,
    elements: ({ run }) => run.summary.elements,
    nodes: ({ run }) => run.summary.nodes,
    "to (s)": ({ run }) => run.summary.time,
    steps: ({ run }) => run.summary.steps,
    seconds: ({ run }) => run.summary.loopSeconds,
    "times real time": ({ run }) => run.summary.time / run.summary.loopSeconds,
    ...more,
  });
}

export const merewether: Study<{ sizes: readonly number[]; end: number }> = {
  name: "merewether",
  title: "Merewether: a flood through streets",
  groups: ["cpu"],
  about: "The case of shoal verify, on triangles of several sizes.",
  data: [
    "merewether/topography1.tif",
    "merewether/extent.csv",
    "merewether/RoadPolygon.csv",
    "merewether/houses",
  ],
  sizes: {
    software: { sizes: [30], end: 5 },
    quick: { sizes: [12], end: 100 },
    full: { sizes: [8, 5], end: 1000 },
  },
  async run(session, { sizes, end }) {
    const cases = new TimedCases(session);
    const variants = sizes.map((size) => [`triangles of ${size} m`, { "mesh.size": size, "time.end": end }]);
    const runs = await timed(cases, "sites/merewether.yaml", Object.fromEntries(variants));
    return { table: timesOf(cases, runs), commands: cases.commands };
  },
};

export const malpasset: Study<{ end: number }> = {
  name: "malpasset",
  title: "Malpasset: a dam break down a valley",
  groups: ["cpu"],
  about: "The case of shoal verify, on EDF's mesh of 26,000 triangles.",
  data: MALPASSET.data,
  sizes: { software: { end: 0.1 }, quick: { end: 10 }, full: { end: 2000 } },
  async run(session, { end }) {
    const cases = new TimedCases(session);
    const runs = await timed(cases, MALPASSET.file, { "as in the case": { "time.end": end } });
    return { table: timesOf(cases, runs), commands: cases.commands };
  },
};

/** The RMS difference of two runs' highest levels, over the nodes that both flooded and that started dry. */
function levelDifference(a: Run, b: Run): number {
  const { x, y, depth } = a.initial;
  const differences = Array.from(x).flatMap((_, n) => {
    if (depth[n] > 0) return [];
    const [first, second] = [a, b].map(({ flood }) => flood(x[n], y[n])?.depth ?? 0);
    return Math.min(first, second) > WET_DEPTH ? [first - second] : [];
  });
  return rootMeanSquare(differences);
}

export const localSteps: Study<{ end: number }> = {
  name: "local-steps",
  title: "Malpasset with and without local steps",
  groups: ["cpu"],
  only: "cpu",
  about:
    "Local steps and the skipping of dry land, against one global step on every element. Highest levels are compared at the " +
    `nodes that started dry, where both runs were deeper than ${WET_DEPTH} m.`,
  data: MALPASSET.data,
  sizes: { quick: { end: 3 }, full: { end: 2000 } },
  async run(session, { end }) {
    const cases = new TimedCases(session);
    const runs = await timed(cases, MALPASSET.file, {
      "one global step": { "time.end": end, "time.localSteps": false },
      "local steps": { "time.end": end, "time.localSteps": true },
    });
    const [{ run: global }] = runs;
    const table = timesOf(cases, runs, {
      "times faster": ({ run }) => global.summary.loopSeconds / run.summary.loopSeconds,
      "RMS difference of highest levels (m)": ({ run }) =>
        run === global ? "" : levelDifference(global, run),
    });
    return { table, commands: cases.commands };
  },
};
