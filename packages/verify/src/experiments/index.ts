import { choose } from "../choose.js";
import type { Experiment } from "../experiment.js";
import { floods } from "./floods/index.js";
import { lineExperiments } from "./line/index.js";
import { planeExperiments } from "./plane/index.js";
import { precisionExperiments } from "./precision/index.js";
import { siteExperiments } from "./sites/index.js";

const inGroup = (group: string, members: readonly Experiment[]): Experiment[] =>
  members.map((member) => ({ ...member, groups: [group, ...member.groups] }));

export const experiments: readonly Experiment[] = [
  ...inGroup("2d", planeExperiments),
  ...inGroup("1d", lineExperiments),
  ...inGroup("sites", siteExperiments),
  ...inGroup("single-precision", precisionExperiments),
  floods,
];

function oneSeed(name: string): Experiment | undefined {
  const [, whole, seed] = /^(.+):(\d{1,9})$/.exec(name) ?? [];
  const { runSeed, ...rest } = experiments.find((each) => each.name === whole) ?? {};
  return runSeed && { ...(rest as Experiment), name, run: (lab) => runSeed(lab, Number(seed)) };
}

/** By their names and groups, or by one seed, as in `floods:7`. No names choose all. */
export function experimentsNamed(names: readonly string[]): Experiment[] {
  const seeded = [...new Set(names)].flatMap((name) => oneSeed(name) ?? []);
  return choose([...experiments, ...seeded], names);
}
