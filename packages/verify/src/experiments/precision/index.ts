import type { Experiment } from "../../experiment.js";
import { singleMonai, singleThacker, singleVortex } from "./benchmarks.js";
import { singleClock, singleLake, singleMoved } from "./large-numbers.js";

/** Single precision, on the CPU or the GPU, against the CPU's double precision. */
export const precisionExperiments: readonly Experiment[] = [
  singleMonai,
  singleThacker,
  singleVortex,
  singleMoved,
  singleLake,
  singleClock,
];
