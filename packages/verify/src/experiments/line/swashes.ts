import { interpolant, readColumns } from "../../data-table.js";
import type { Experiment } from "../../experiment.js";
import { type Curve, paired } from "../../figures.js";
import type { Lab } from "../../lab.js";
import { figure, sum } from "../../numbers.js";
import type { Run } from "../../run.js";
import { below, near } from "../../targets.js";
import type { Variant } from "../../variant.js";
import { fallThrough, froude } from "./measures.js";
import { along, bedCurve, levelCurve } from "./plots.js";

const ELEMENTS = 200;

const SOURCE =
  "The analytic solutions of SWASHES (Delestre et al. 2013), tabulated at 1001 points. " +
  "The mean depth error is Σ|h − exact| / Σ exact over those points.";

const tableFile = (name: string): string => `swashes/${name}.txt`;

interface Solution {
  readonly x: readonly number[];
  readonly depth: readonly number[];
}

async function readSolution(lab: Lab, name: string): Promise<Solution> {
  const [x, depth] = readColumns(await lab.readData(tableFile(name)));
  return { x, depth };
}

const oneElement = ({ x }: Solution): number => (x[x.length - 1] - x[0]) / ELEMENTS;

function checkDepth(lab: Lab, name: string, { at }: Run<"channel">, { x, depth }: Solution): void {
  const errors = x.map((station, n) => Math.abs((at(station)?.depth ?? Number.NaN) - depth[n]));
  lab.check(`${name}: mean depth error (%)`, (100 * sum(errors)) / sum(depth), below(0.5));
}

function checkSteadyFlow(lab: Lab, name: string, run: Run<"channel">, exact: Solution, jump?: number): void {
  const { state, summary } = run;
  checkDepth(lab, name, run, exact);
  if (jump !== undefined) {
    const found = fallThrough(paired(state.x, froude(state)), 1);
    lab.check(`${name}: place of the jump (m)`, found, near(jump, oneElement(exact)));
  }
  if (!summary.steady?.reached)
    lab.note(
      `${name} still changed by ${figure(summary.steady?.change ?? Number.NaN, 2)} per crossing at its end.`,
    );
}

const exactPoints = (x: readonly number[], values: readonly number[]): Curve => ({
  label: "SWASHES",
  style: "exact",
  points: paired(x, values),
});

const BUMPS = [
  { name: "bump_sub", discharge: 4.42, level: 2, isSlow: true },
  { name: "bump_transcritical", discharge: 1.53, level: 0.66 },
  { name: "bump_shock", discharge: 0.18, level: 0.33, jump: 11.665618384 },
];

export const bumps: Experiment = {
  name: "bumps",
  title: "Steady flow over a bump",
  groups: ["swashes"],
  about:
    "Still water is driven over a bump until it is steady: subcritical, transcritical, and with a hydraulic jump. The scheme is the default, on 200 elements of degree 2.",
  source: SOURCE,
  choices: ["The quick set leaves out the subcritical flow, which sloshes longest."],
  data: BUMPS.map(({ name }) => tableFile(name)),
  async run(lab): Promise<void> {
    for (const { name, discharge, level, jump } of BUMPS.filter(({ isSlow }) => lab.full || !isSlow)) {
      const variant = {
        "initial.level": level,
        "boundaries.left.discharge": discharge,
        "boundaries.right.level": level,
      };
      const run = await lab.run<"channel">("line/bump.yaml", variant);
      const exact = await readSolution(lab, name);
      checkSteadyFlow(lab, name, run, exact, jump);
      const bed = interpolant(bedCurve(run.state).points);
      const levels = exact.depth.map((depth, n) => depth + bed(exact.x[n]));
      lab.figure(
        along(name, "level (m)", [bedCurve(run.state), levelCurve(run.state), exactPoints(exact.x, levels)], {
          size: "third",
        }),
      );
    }
  },
};

export const stoker: Experiment = {
  name: "stoker",
  title: "Stoker's dam break",
  groups: ["swashes"],
  about: "5 mm of water runs onto 1 mm for 6 s. The scheme is the default, on 200 elements of degree 2.",
  source: SOURCE,
  data: [tableFile("stoker")],
  async run(lab): Promise<void> {
    const [behind, ahead, bore] = [0.002539357172, 0.001, 6.2597804];
    const run = await lab.run<"channel">("line/stoker.yaml");
    const exact = await readSolution(lab, "stoker");
    const depths = levelCurve(run.state, "depth");
    checkDepth(lab, "stoker", run, exact);
    lab.check(
      "stoker: place of the bore (m)",
      fallThrough(depths.points, (behind + ahead) / 2),
      near(bore, oneElement(exact)),
    );
    lab.figure(along("After 6 s", "depth (m)", [depths, exactPoints(exact.x, exact.depth)]));
  },
};

interface Reach {
  readonly name: string;
  readonly manning: number;
  readonly discharge: number;
  /** The ends whose depth is given: the inlet if it is supercritical, and the outlet if it is subcritical. */
  readonly held: "inlet" | "outlet" | "both" | "neither";
  readonly jump?: number;
  /** In mm/h. */
  readonly rain?: number;
  /** With a width from the table, and friction on the banks. */
  readonly hasBanks?: boolean;
  readonly isQuick?: boolean;
}

const B1 = { manning: 0.03, discharge: 20, hasBanks: true };

const REACHES: readonly Reach[] = [
  { name: "long_sub", manning: 0.033, discharge: 2, held: "outlet" },
  { name: "long_super", manning: 0.04, discharge: 2.5, held: "inlet" },
  { name: "long_sub_to_super", manning: 0.0218, discharge: 2, held: "neither", isQuick: true },
  { name: "long_jump", manning: 0.0218, discharge: 2, held: "both", jump: 500 },
  { name: "short_transition_shock", manning: 0.0328, discharge: 2, held: "outlet", jump: 200 / 3 },
  { name: "short_super", manning: 0.03, discharge: 2, held: "inlet" },
  { name: "short_sub_to_super", manning: 0.0328, discharge: 2, held: "neither" },
  { name: "undulating", manning: 0.03, discharge: 2, held: "outlet" },
  { name: "rain_sub", manning: 0.033, discharge: 1, held: "outlet", rain: 3600, isQuick: true },
  { name: "rain_super", manning: 0.04, discharge: 2.5, held: "inlet", rain: 3600 },
  { name: "p2d_B1_sub", ...B1, held: "outlet" },
  { name: "p2d_B1_super", ...B1, held: "inlet" },
  { name: "p2d_B1_transition", ...B1, held: "neither" },
  { name: "p2d_B1_jump", ...B1, held: "both", jump: 120, isQuick: true },
];

function variantFor(
  { name, manning, discharge, held, rain, hasBanks }: Reach,
  { x, depth }: Solution,
): Variant {
  const [file, last] = [tableFile(`macdonald_${name}`), x.length - 1];
  return {
    "mesh.interval.x": [x[0], x[last]],
    "time.end": 20 * x[last],
    "bed.file": file,
    "friction.manning": manning,
    "boundaries.left": held === "inlet" || held === "both" ? { discharge, depth: depth[0] } : { discharge },
    // Each bed ends at 0, so the outlet's depth is its level.
    "boundaries.right": held === "outlet" || held === "both" ? { level: depth[last] } : "open",
    ...(rain && { rain }),
    ...(hasBanks && { width: { file, column: "bottom_width" }, "friction.on": "perimeter" }),
  };
}

export const macdonald: Experiment = {
  name: "macdonald",
  title: "MacDonald's channels",
  groups: ["swashes"],
  about:
    "Dry channels with Manning friction fill until they are steady: all 14 with a rectangular section, two of them with rain and four with a varying width. The scheme is the default, on 200 elements of degree 2.",
  source: SOURCE,
  choices: ["A free outlet is an open end. The quick set runs three of the channels."],
  data: REACHES.map(({ name }) => tableFile(`macdonald_${name}`)),
  async run(lab): Promise<void> {
    for (const reach of REACHES.filter(({ isQuick }) => lab.full || isQuick)) {
      const exact = await readSolution(lab, `macdonald_${reach.name}`);
      const run = await lab.run<"channel">("line/macdonald.yaml", variantFor(reach, exact));
      checkSteadyFlow(lab, reach.name, run, exact, reach.jump);
      const depths = { label: "depth", points: paired(run.state.x, run.state.depth) };
      lab.figure(
        along(reach.name, "depth (m)", [depths, exactPoints(exact.x, exact.depth)], { size: "third" }),
      );
    }
  },
};
