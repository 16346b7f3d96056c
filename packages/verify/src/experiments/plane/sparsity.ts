import { radiusGraph } from "@shoal/low-order";
import { sbpOperators } from "@shoal/operators";
import type { Experiment } from "../../experiment.js";
import { type Curve, type LinePlot, type Point, paired, profile } from "../../figures.js";
import { rootMeanSquare, spaced } from "../../numbers.js";
import type { Run } from "../../run.js";
import { above } from "../../targets.js";
import { checkWater, levelMap } from "./water.js";

const CASE = "plane/sine-wave.yaml";
const RADII = [1, 1.5, 2.25, 2.5];
const STATIONS = spaced(-1, 1, 321);

const section = ({ at }: Run): Point[] => profile(STATIONS, (x) => at(x, 0.05)?.depth);

function graphPlot(radius: number): LinePlot {
  const operators = sbpOperators(3, "legendre");
  const nodes = paired(operators.r, operators.s);
  const edges = radiusGraph(operators, { radius });
  return {
    kind: "lines",
    title: `α = ${radius}: ${edges.length} edges`,
    size: "quarter",
    x: { label: "r", range: [-1.1, 1.1] },
    y: { label: "s", range: [-1.1, 1.1] },
    curves: [
      ...edges.map(({ first, second }) => ({ label: "edge", points: [nodes[first], nodes[second]] })),
      { label: "node", style: "data", points: nodes },
    ],
  };
}

export const sparsity: Experiment = {
  name: "sparsity",
  title: "Sparsity of the low-order operator",
  groups: ["paper-2"],
  about:
    "A sine wave runs under the low-order scheme alone, on graphs that join each node to those within α w^¼ of it " +
    "(paper 2, appendix B and figures 24 and 25).",
  source:
    "The paper finds that a larger α dissipates more. So each radius must lose more energy than the one before.",
  choices: [
    "The paper's depth, sin πx, is negative over half the domain. Here it is 2 + sin πx, with g = 1 m/s², at degree 3 with Legendre faces.",
    "The paper's text ends at 0.1 s and its caption at 1 s. The quick set runs to the first, and the full set to the second.",
    "Two nodes are joined if either lies in the other's ball; α = 1 does not connect the graph otherwise.",
  ],
  async run(lab): Promise<void> {
    const time = { "time.end": lab.full ? 1 : 0.1 };
    const highOrder = await lab.run(CASE, {
      ...time,
      scheme: { degree: 3, nodes: "legendre", limiter: "element" },
    });
    const reference = section(highOrder);
    const curves: Curve[] = [];
    const rows: (string | number)[][] = [];
    const lossOf = ({ summary: { entropy } }: Run): number => 1 - entropy.final / entropy.initial;
    let lossBefore = lossOf(highOrder);
    for (const radius of RADII) lab.figure(graphPlot(radius));
    for (const radius of RADII) {
      const label = `α = ${radius}`;
      const run = await lab.run(CASE, { ...time, "scheme.lowOrder.radius": radius });
      checkWater(lab, label, run);
      lab.check(`${label}: share of the energy lost`, lossOf(run), above(lossBefore));
      lossBefore = lossOf(run);
      const points = section(run);
      rows.push([
        radius,
        String(run.summary.steps),
        lossOf(run),
        rootMeanSquare(points.map(([, depth], n) => depth - reference[n][1])),
      ]);
      curves.push({ label, points });
      lab.figure(levelMap(run, run.at, { title: label, size: "quarter", range: [1, 3] }));
    }
    lab.table({
      title: "Dissipation by radius",
      header: ["α", "steps", "share of the energy lost", "RMS depth from high order (m)"],
      rows,
    });
    curves.push({ label: "high order", style: "exact", points: reference });
    lab.figure({
      kind: "lines",
      title: `Along y = 0.05 m at ${time["time.end"]} s`,
      x: { label: "x (m)" },
      y: { label: "depth (m)" },
      curves,
    });
  },
};
