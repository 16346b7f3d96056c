import { lastRate, showConvergence } from "../../convergence.js";
import type { Experiment } from "../../experiment.js";
import type { ErrorCurve, Point } from "../../figures.js";
import type { Lab } from "../../lab.js";
import { greatest, least } from "../../numbers.js";
import type { Run } from "../../run.js";
import { atLeast, between } from "../../targets.js";
import type { Variant } from "../../variant.js";
import { resolution } from "./error-tables.js";
import { along, bedCurve, exactLevelCurve, levelCurve } from "./plots.js";

const CASE = "line/parabolic-bowl.yaml";
const SIZES = [32, 64, 128, 256];

const variantFor = (limiter: string, degree: number, elements: number): Variant => ({
  ...resolution(degree, elements),
  "scheme.limiter": limiter,
});

function drawSurface(lab: Lab, limiter: string, run: Run<"channel">): void {
  const curves = [bedCurve(run.state), levelCurve(run.state), exactLevelCurve(run)];
  const title = `Limiter ${limiter}, ${run.summary.elements} elements`;
  const x = { label: "x (m)", range: [-3, 3] } as const;
  lab.figure(along(title, { label: "level (m)", range: [0, 12] }, curves, { size: "quarter", x }));
}

async function refine(lab: Lab, limiter: string, degree: number): Promise<ErrorCurve> {
  const runs: Run<"channel">[] = [];
  for (const elements of SIZES)
    runs.push(await lab.run<"channel">(CASE, variantFor(limiter, degree, elements)));
  const points = runs.map(({ error }, n): Point => [SIZES[n], error.l2]);
  const label = `limiter ${limiter}, degree ${degree}`;
  lab.check(`${label}: rate`, lastRate([points[0], points[points.length - 1]]), between(1, 2));
  lab.check(`${label}: least depth (m)`, least(runs.map(({ summary }) => summary.minDepth)), atLeast(0));
  lab.report(
    `${label}: greatest speed (m/s)`,
    greatest(runs.map(({ summary }) => summary.maxSpeed)),
    "exact 2",
  );
  if (degree === 3 && limiter !== "shoreline") for (const run of runs) drawSurface(lab, limiter, run);
  return { label: `degree ${degree}`, points };
}

/** With two nodes to an element, paper 2's two limiters are the same. */
async function tryDegreeOne(lab: Lab): Promise<void> {
  const { stopped, error } = await lab.attempt<"channel">(CASE, variantFor("element", 1, 64), 50_000);
  if (stopped) lab.note(`With paper 2's limiters, degree 1 on 64 elements ${stopped}.`);
  else lab.report("limiter element, degree 1, 64 elements: L2 error", error.l2);
}

export const parabolicBowl: Experiment = {
  name: "parabolic-bowl",
  title: "Parabolic bowl",
  groups: ["paper-2"],
  about:
    "A flat surface rocks in a bowl for 1 s, under each of paper 2's limiters and the default one " +
    "(section 5.3, figures 9 to 12).",
  source: "The exact solution. The paper gives no errors in numbers, and rates between 1 and 2.",
  choices: [
    "g = 9.81, which the paper does not state. A rate is taken from 32 to 256 elements.",
    "The paper's limiters bound the depth but not the velocity. Degree 1 is tried with them, but has no target.",
  ],
  async run(lab): Promise<void> {
    const studies = new Map<string, ErrorCurve[]>();
    for (const limiter of ["node", "element", "shoreline"]) {
      const degrees = !lab.full ? [2, 3] : limiter === "shoreline" ? [1, 2, 3, 4] : [2, 3, 4];
      const curves: ErrorCurve[] = [];
      for (const degree of degrees) curves.push(await refine(lab, limiter, degree));
      studies.set(`Limiter ${limiter}`, curves);
    }
    for (const [title, curves] of studies)
      showConvergence(lab, { title, sizeLabel: "elements", errorLabel: "L2 error" }, curves);
    await tryDegreeOne(lab);
  },
};
