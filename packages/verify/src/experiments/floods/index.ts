import type { Simulation } from "@shoal/dg";
import type { Experiment } from "../../experiment.js";
import type { Lab } from "../../lab.js";
import { figure, greatest, least } from "../../numbers.js";
import type { Run } from "../../run.js";
import { atLeast, atMost, type Target } from "../../targets.js";
import { drawFlood } from "../sites/marks.js";
import { FLOOD_CASE, type Flood, randomFlood } from "./flood.js";
import { type Measures, measure } from "./measures.js";

const FLOODS = { quick: 6, full: 1000 } as const;

/** Over ten times what a flood needs, so that a collapsed step ends in a miss and not in a wait. */
const MAX_STEPS = 200_000;

/** A flood whose shoreline passed over less of the site than this has tested little. */
const SWEPT = 0.01;

type Result = Flood & Measures & { readonly stopped?: string };

interface Criterion {
  readonly label: string;
  readonly of: Exclude<keyof Measures, "hasSoakedAway">;
  readonly worst: (values: readonly number[]) => number;
  readonly target: Target;
  readonly only?: Flood["precision"];
}

const CRITERIA: readonly Criterion[] = [
  { label: "least depth (m)", of: "leastDepth", worst: least, target: atLeast(0) },
  { label: "error in volume, f64", of: "volumeError", worst: greatest, target: atMost(1e-12), only: "f64" },
  {
    label: "error in volume, f32, for each 1,000 steps",
    of: "volumeDrift",
    worst: greatest,
    target: atMost(1e-5),
    only: "f32",
  },
  { label: "shortest step over the fastest wave's", of: "step", worst: least, target: atLeast(0.25) },
  { label: "greatest speed over the fastest wave's", of: "speed", worst: greatest, target: atMost(1) },
  { label: "the same in films", of: "filmSpeed", worst: greatest, target: atMost(2) },
  { label: "share of steps redone", of: "rejected", worst: greatest, target: atMost(0.1) },
];

const applies = ({ only }: Criterion, { precision }: Flood): boolean => (only ?? precision) === precision;

function faultsOf(result: Result): string[] {
  const missed = CRITERIA.filter((each) => applies(each, result) && !each.target.accepts(result[each.of]));
  const faults = missed.map(({ label, of }) => `${label} = ${figure(result[of])}`);
  return result.stopped ? [result.stopped, ...faults] : faults;
}

async function runFlood(lab: Lab, seed: number, isAlone: boolean): Promise<Result> {
  const flood = randomFlood(seed);
  const measured = async (run: Run, simulation: Simulation<"shallow-water">): Promise<Result> => {
    if (isAlone) {
      lab.note(`As a case: ${lab.findings.commands.at(-1)}`);
      drawFlood(lab, run, [], flood.wetDepth);
    }
    return { ...flood, ...(await measure(flood, run, simulation)), stopped: run.stopped };
  };
  const result = await lab
    .in(flood.precision)
    .runAnd(FLOOD_CASE, flood.variant, measured, MAX_STEPS)
    .catch((cause: Error) => {
      throw new Error(`floods:${seed}: ${cause.message}`, { cause });
    });
  const faults = faultsOf(result);
  if (faults.length > 0) lab.note(`floods:${seed}: ${faults.join("; ")}`);
  return result;
}

function tabulate(lab: Lab, results: readonly Result[]): void {
  const rows = Object.keys(results[0].traits).flatMap((trait) =>
    [...new Set(results.map(({ traits }) => traits[trait]))].sort().map((kind) => {
      const own = results.filter(({ traits }) => traits[trait] === kind);
      const count = (holds: (result: Result) => boolean): number => own.filter(holds).length;
      const [moved, failed] = [
        count(({ swept }) => swept >= SWEPT),
        count((each) => faultsOf(each).length > 0),
      ];
      return [trait, kind, own.length, moved, failed];
    }),
  );
  lab.table({ title: "The floods", header: ["by", "kind", "floods", "moved the shoreline", "failed"], rows });
}

async function runFloods(lab: Lab, seeds: readonly number[]): Promise<void> {
  const results: Result[] = [];
  for (const seed of seeds) {
    results.push(await runFlood(lab, seed, seeds.length === 1));
    if (results.length % 100 === 0 && results.length < seeds.length) lab.note(`${results.length} have run.`);
  }
  lab.report("floods", results.length);
  const moved = results.filter(({ swept }) => swept >= SWEPT);
  lab.check("floods that moved the shoreline", moved.length, atLeast(Math.round(0.95 * results.length)));
  lab.check("floods that did not finish", results.filter(({ stopped }) => stopped).length, atMost(0));
  for (const criterion of CRITERIA) {
    const values = results.filter((each) => applies(criterion, each)).map((each) => each[criterion.of]);
    if (values.length > 0) lab.check(criterion.label, criterion.worst(values), criterion.target);
  }
  const inSingle = results
    .filter(({ precision }) => precision === "f32")
    .map(({ volumeError }) => volumeError);
  if (inSingle.length > 0) lab.report("error in volume, f32, over a whole run", greatest(inSingle));
  lab.report(
    "floods with a film faster than the fastest wave",
    results.filter(({ filmSpeed }) => filmSpeed > 1).length,
  );
  lab.report("floods that soaked away", results.filter(({ hasSoakedAway }) => hasSoakedAway).length);
  tabulate(lab, results);
}

export const floods: Experiment = {
  name: "floods",
  title: "Random floods",
  groups: [],
  about:
    "Each seed draws a site from 2 m to 20 km long, with its terrain and mesh; a dam break, storm, river, tide or other " +
    "event; friction, sinks and boundaries; and a degree, node family and precision. The name floods:7 runs seed 7 alone.",
  source:
    "What must hold in any flood: no negative depth, a closed budget, and no wave faster than gravity can make it.",
  choices: [
    "The fastest wave is the front of a dam break, 2√(gH), where H reaches from the lowest ground to the head of the " +
      "flood's water above the highest. Its step is the one that keeps depths positive in the thinnest triangle. " +
      "A step below a quarter of that, in the mean of 64 or more steps, has collapsed.",
    "Ground is flooded under 1 % of the depth of the flood's water, and thinner water is a film. The shoreline has moved " +
      "if 1 % of the site went from dry to flooded or back.",
    "Without friction, the last of the water on a cliff's edge gains speed for as long as it takes to drain, so films " +
      "may pass the fastest wave. Those that do are counted.",
    "Where a flood soaks away, all four terms of its budget are below 1e-12 of the infiltration, and the summary's error " +
      "divides round-off by round-off. Such floods are counted, and judged by grossError, relative to the infiltration.",
    "In f32 a pool loses what trickles in below its last digit, so the error in volume may grow with the steps.",
  ],
  run: (lab) =>
    runFloods(
      lab,
      Array.from({ length: lab.full ? FLOODS.full : FLOODS.quick }, (_, n) => n + 1),
    ),
  runSeed: (lab, seed) => runFloods(lab, [seed]),
};
