import type { Experiment } from "../experiment.js";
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
];
