import { nodeFamilies } from "@shoal/dg/internal";
import type { Experiment } from "../../experiment.js";
import { type Curve, paired, profile } from "../../figures.js";
import type { Lab } from "../../lab.js";
import { greatest, spaced } from "../../numbers.js";
import { atMost, below } from "../../targets.js";
import { bisect } from "./bisect.js";
import { DEGREES, SHORELINE, STRAIGHT, sized } from "./schemes.js";
import { thackerError } from "./thacker.js";

const [GRAVITY, UPSTREAM, DOWNSTREAM] = [9.81, 1, 0.8];

const speedByRarefaction = (depth: number): number =>
  2 * (Math.sqrt(GRAVITY * UPSTREAM) - Math.sqrt(GRAVITY * depth));
const speedByBore = (depth: number): number =>
  (depth - DOWNSTREAM) * Math.sqrt((GRAVITY / 2) * (1 / depth + 1 / DOWNSTREAM));

/** Stoker's depth between the rarefaction and the bore. */
const PLATEAU = bisect((depth) => speedByRarefaction(depth) - speedByBore(depth), DOWNSTREAM, UPSTREAM);
const BORE_SPEED = (PLATEAU * speedByBore(PLATEAU)) / (PLATEAU - DOWNSTREAM);

/** Degree, cells along x, and Shoal's error when only the roughness within an element marks a bore. Quick ones first. */
const SMOOTH_FLOWS = {
  vortex: [
    [1, 32, 0.4581],
    [2, 32, 0.1142],
    [3, 32, 8.215e-3],
    [4, 32, 1.948e-3],
    [1, 64, 0.1225],
    [2, 64, 5.32e-3],
    [3, 64, 6.618e-4],
    [4, 64, 7.611e-5],
  ],
  thacker: [
    [1, 20, 0.1889],
    [3, 13, 0.1449],
    [2, 16, 0.1481],
    [4, 10, 0.1805],
    [1, 40, 0.05535],
    [2, 32, 0.04014],
  ],
} as const;

async function checkSmoothFlows(lab: Lab): Promise<void> {
  for (const [degree, cells, before] of SMOOTH_FLOWS.vortex.slice(0, lab.full ? undefined : 4)) {
    const { error } = await lab.run("plane/vortex.yaml", {
      ...STRAIGHT,
      ...SHORELINE.variant,
      ...sized(degree, cells, cells / 2),
    });
    lab.check(`vortex, degree ${degree}, ${cells} cells: L2 error`, error.l2, atMost(1.1 * before));
  }
  for (const [degree, cells, before] of SMOOTH_FLOWS.thacker.slice(0, lab.full ? undefined : 3)) {
    const run = await lab.run("plane/thacker-planar.yaml", sized(degree, cells));
    lab.check(
      `Thacker, degree ${degree}, ${cells} cells: L1 depth error / volume`,
      thackerError(run),
      atMost(1.1 * before),
    );
  }
}

export const weakBore: Experiment = {
  name: "weak-bore",
  title: "Weak bore",
  groups: ["benchmarks"],
  about:
    "A dam breaks between depths of 1 and 0.8 m, on cells of 0.2 m with the default limiter. The overshoot is the height of the " +
    "highest node above the plateau after 1 s. Smooth flows must not pay for damping it.",
  source:
    "Stoker's exact solution. The errors of the vortex and of Thacker's planar bowl may be at most 10 % above " +
    "those that Shoal gives when only the roughness within an element marks a bore.",
  async run(lab): Promise<void> {
    for (const nodes of lab.full ? nodeFamilies : ["lobatto"]) {
      const curves: Curve[] = [];
      for (const degree of DEGREES) {
        const { state } = await lab.run("plane/weak-bore.yaml", {
          "scheme.degree": degree,
          "scheme.nodes": nodes,
        });
        const depths = paired(state.x, state.depth).filter(([x]) => x > 0);
        const overshoot = (greatest(depths.map(([, depth]) => depth)) - PLATEAU) / (PLATEAU - DOWNSTREAM);
        lab.check(
          `${nodes}, degree ${degree}: overshoot (% of the bore's height)`,
          100 * overshoot,
          below(10),
        );
        curves.push({ label: `degree ${degree}`, points: depths.toSorted(([a], [b]) => a - b) });
      }
      curves.push({
        label: "exact",
        style: "exact",
        points: profile(spaced(1.5, 4, 1001), (x) => (x < BORE_SPEED ? PLATEAU : DOWNSTREAM)),
      });
      lab.figure({
        kind: "lines",
        title: `The bore at every node, ${nodes}`,
        x: { label: "x (m)", range: [1.5, 4] },
        y: { label: "depth (m)" },
        curves,
      });
    }
    await checkSmoothFlows(lab);
  },
};
