import type { Experiment } from "../../experiment.js";
import { greatestChange } from "../../numbers.js";
import { below } from "../../targets.js";
import { sized } from "../plane/schemes.js";
import { levelMap } from "../plane/water.js";
import { checkVolume, compareGauges, inBoth, reference } from "./compare.js";

const [EAST, NORTH, DATUM] = [500_000, 5_000_000, 3000];

export const singleMoved: Experiment = {
  name: "f32-moved",
  title: "A flood in map coordinates, in single precision",
  groups: [],
  about:
    "A dam break with rain, friction and a rising river runs at the origin, and again moved by (500 000, 5 000 000) m " +
    "and raised by 3000 m. Single precision would hold those coordinates only to 0.5 m.",
  source: "The depths at the origin, in single and in double precision, to 1 mm at every node.",
  async run(lab): Promise<void> {
    const mesh = lab.full ? {} : sized(2, 8, 4);
    const { single, double } = await inBoth(lab, "precision/valley.yaml", mesh);
    const moved = await lab.in("f32").run("precision/valley.yaml", {
      ...mesh,
      "define.east": EAST,
      "define.north": NORTH,
      "define.datum": DATUM,
      "mesh.rectangle.x": [EAST, EAST + 120],
      "mesh.rectangle.y": [NORTH, NORTH + 60],
    });
    for (const { summary, state } of [single, double]) {
      const label = `greatest difference in depth from ${summary.precision} at the origin (mm)`;
      lab.check(label, 1e3 * greatestChange(state.depth, moved.state.depth), below(1));
    }
    checkVolume(lab, single, moved);
    lab.figure(levelMap(single, single.at, { title: "At the origin, after 30 s", range: [0, 4] }));
  },
};

export const singleLake: Experiment = {
  name: "f32-lake",
  title: "A lake with islands, in single precision",
  groups: [],
  about: "Still water at an elevation of 3000 m stands around islands whose shores cut through elements.",
  source: "The water is at rest. No node may pass 0.1 mm/s at any step.",
  async run(lab): Promise<void> {
    const run = await lab.in("f32").run("precision/islands.yaml", lab.full ? {} : { "time.end": 15 });
    lab.check("greatest speed (m/s)", run.summary.maxSpeed, below(1e-4));
    lab.report("greatest change in depth (m)", greatestChange(run.initial.depth, run.state.depth));
    checkVolume(lab, run);
  },
};

export const singleClock: Experiment = {
  name: "f32-clock",
  title: "A clock that starts at ten days, in single precision",
  groups: [],
  about: "Waves of 50 mm and 4 s enter from t = 864 000 s on. A lag of 1/32 s would shift a gauge by 2.5 mm.",
  source: "The same waves from t = 0, on the CPU in double precision, to 0.05 mm.",
  async run(lab): Promise<void> {
    const seconds = lab.full ? 12 : 6;
    const name = "precision/late-clock.yaml";
    const double = await reference(lab, name, { "time.start": 0, "time.end": seconds });
    const single = await lab.in("f32").run(name, { "time.end": 864_000 + seconds });
    compareGauges(lab, { single, double }, 0.05);
    checkVolume(lab, single);
  },
};
