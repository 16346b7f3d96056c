import type { Study } from "../study.js";
import { thacker, vortex } from "./accuracy.js";
import { cost, size, threads } from "./cost.js";
import { counts } from "./counts.js";
import { kernels, phases } from "./kernels.js";
import { monai } from "./monai.js";
import { product } from "./product.js";
import { localSteps, malpasset, merewether } from "./sites.js";
import { startUp } from "./start-up.js";
import { traffic } from "./traffic.js";
import { volume } from "./volume.js";
import { workgroups } from "./workgroups.js";

export const studies: readonly Study[] = [
  ...[vortex, thacker, monai, merewether, malpasset, localSteps, cost, size, phases, threads, startUp],
  ...[kernels, volume, product, workgroups, counts, traffic],
];
