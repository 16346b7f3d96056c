import type { Experiment } from "../../experiment.js";
import { below } from "../../targets.js";
import type { Variant } from "../../variant.js";
import { CAP_CHOICE, compareSchemes, STEP_CHOICE, tabulate } from "./comparison.js";
import { LOW_ORDER, SHORELINE } from "./schemes.js";
import { drift, levelMap, ROUND_OFF } from "./water.js";

const RIDGE = "plane/ridge-lake.yaml";
const ISLAND = "plane/island-lake.yaml";

const LAKES: readonly { title: string; name: string; variant: Variant; isPublished?: boolean }[] = [
  { title: "Shore on edges", name: RIDGE, variant: {}, isPublished: true },
  { title: "Shore on edges, raised by 0.3 m", name: RIDGE, variant: { "define.datum": 0.3 } },
  { title: "Shore through elements", name: ISLAND, variant: {} },
];

export const shoreLake: Experiment = {
  name: "shore-lake",
  title: "Lake at rest with a shore",
  groups: ["paper-2"],
  about:
    "Still water stands beside dry ground: first paper 2's ridge (section 5.1), whose shores lie on edges of the mesh, " +
    "then the same raised, so that its sums are not exact, then an island whose shore cuts through elements. " +
    "The drift is the L2 norm of the change in depth and discharge.",
  source:
    "Paper 2 finds round-off with its limiters where the shore follows the mesh, and warns that it is lost elsewhere. " +
    "Its low-order scheme diffuses the depth, so alone it balances none. Shoreline must balance all three.",
  choices: [
    "The paper's lake is one-dimensional. Here it is the same for every y, on 16 × 2 cells.",
    "The full set runs degree 3 for 1 s, and the quick set degree 2 for 0.2 s.",
    "The paper states no gravity; here g = 9.81 m/s².",
    STEP_CHOICE,
    CAP_CHOICE,
  ],
  async run(lab): Promise<void> {
    for (const { title, name, variant, isPublished } of LAKES) {
      const entries = await compareSchemes(lab, title, name, {
        ...variant,
        ...(lab.full ? {} : { "scheme.degree": 2, "time.end": 0.2 }),
      });
      for (const { scheme, run } of entries) {
        const label = `${title}, ${scheme.label}: drift`;
        const mustBalance = scheme === SHORELINE || (isPublished && scheme !== LOW_ORDER);
        if (mustBalance) lab.check(label, drift(run), below(ROUND_OFF));
        else lab.report(label, drift(run));
        if (name === ISLAND)
          lab.figure(
            levelMap(run, run.at, {
              title: `The island: ${scheme.label}`,
              size: "quarter",
              range: [1.8, 2.2],
            }),
          );
      }
      tabulate(lab, title, entries, { drift });
    }
  },
};
