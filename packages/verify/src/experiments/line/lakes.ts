import type { Experiment } from "../../experiment.js";
import { paired } from "../../figures.js";
import type { Run } from "../../run.js";
import { below } from "../../targets.js";
import type { Variant } from "../../variant.js";
import { resolution } from "./error-tables.js";
import { disturbance, nodalNorm } from "./measures.js";
import { along, bedCurve, levelCurve } from "./plots.js";

const CHANGE = "greatest change in depth or discharge";

export const channelLake: Experiment = {
  name: "channel-lake",
  title: "Lake at rest in a channel",
  groups: ["paper-3"],
  about: "Still water must stay still where bed and width vary, and where they jump (paper 3, table 3).",
  source: "Round-off. The paper's table is not compared with, since its norms contradict each other.",
  choices: ["g = 1, and the contraction before the step ends at x = 0.5."],
  async run(lab): Promise<void> {
    const schemes = {
      "no limiter, corrected penalty": {
        "scheme.limiter": "none",
        "scheme.surfaceFlux": "lax-friedrichs",
        "time.integrator": "rk4",
      },
      "default scheme": {},
    };
    for (const [ground, name] of [
      ["Continuous", "line/channel-lake.yaml"],
      ["With jumps", "line/channel-lake-steps.yaml"],
    ]) {
      for (const [scheme, variant] of Object.entries(schemes)) {
        const run = await lab.run<"channel">(name, variant);
        lab.check(`${ground}, ${scheme}: ${CHANGE}`, disturbance(run), below(1e-12));
        if (variant !== schemes["default scheme"]) continue;
        const width = { label: "width", points: paired(run.state.x, run.state.width) };
        lab.figure(
          along(ground, { label: "level, bed and width (m)", range: [0, 1.1] }, [
            bedCurve(run.state),
            width,
            levelCurve(run.state),
          ]),
        );
      }
    }
  },
};

export const dryHump: Experiment = {
  name: "dry-hump",
  title: "Lake around a dry hump",
  groups: ["dry-beds"],
  about: "Still water must stay still with shorelines inside elements, in a channel of varying width.",
  source: "Round-off.",
  async run(lab): Promise<void> {
    const name = "line/dry-hump.yaml";
    for (const degree of [1, 2, 3, 5]) {
      const run = await lab.run<"channel">(name, { "scheme.degree": degree });
      lab.check(`degree ${degree}: ${CHANGE}`, disturbance(run), below(1e-13));
    }
    const steps = { width: "narrows * (x > 0.8 ? 0.5 : 1)", bed: "hump + (x < 0.15 ? 0.1 : 0)" };
    const run = await lab.run<"channel">(name, { ...resolution(3, 40), ...steps });
    lab.check(`with jumps in width and bed: ${CHANGE}`, disturbance(run), below(1e-13));
    lab.figure(along("With jumps, after 1 s", "level (m)", [bedCurve(run.state), levelCurve(run.state)]));
  },
};

const UPSETS: Readonly<Record<string, Variant>> = {
  "starting with the film": { initial: { depth: "max(1e-14, 2 - island)" } },
  "all raised by 0.3 m": { bed: "island + 0.3", "initial.level": 2.3 },
};

export const islandLake: Experiment = {
  name: "island-lake",
  title: "Lake around an island",
  groups: ["paper-2"],
  about:
    "Still water must stay still under both of paper 2's limiters, with shorelines on faces (section 5.1).",
  source: "Round-off. The paper has an L2 error of 3.56e-15.",
  choices: [
    "g = 9.81 and the degree is 3; the paper states neither. The error is taken at the nodes.",
    "The island is dry, as in (5.4). The paper holds a film of 1e-14 m on it by resetting depths, which Shoal never does.",
    "Paper 2's limiters keep this lake only because its sums are exact. A film that drains, or the round-off of another " +
      "datum, sets them off, and their graph viscosity then moves the water. Both are reported; the default must withstand them.",
  ],
  async run(lab): Promise<void> {
    const name = "line/island-lake.yaml";
    const errorOf = ({ initial, state }: Run<"channel">): number =>
      nodalNorm(state, (node) => [state.depth[node] - initial.depth[node], state.discharge[node]]);
    for (const limiter of ["node", "element", "shoreline"]) {
      const run = await lab.run<"channel">(name, { "scheme.limiter": limiter });
      lab.check(`limiter ${limiter}: L2 error`, errorOf(run), below(1e-12));
      for (const [label, variant] of Object.entries(UPSETS)) {
        const error = errorOf(await lab.run<"channel">(name, { ...variant, "scheme.limiter": limiter }));
        if (limiter === "shoreline") lab.check(`limiter ${limiter}, ${label}: L2 error`, error, below(1e-12));
        else lab.report(`limiter ${limiter}, ${label}: L2 error`, error);
      }
      if (limiter === "element")
        lab.figure(along("Figure 5 of paper 2", "level (m)", [bedCurve(run.state), levelCurve(run.state)]));
    }
  },
};
