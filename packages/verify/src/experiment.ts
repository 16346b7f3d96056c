import type { Lab } from "./lab.js";

/** What an experiment is about. */
export interface ExperimentInfo {
  /** What `shoal verify NAME` takes. */
  readonly name: string;
  readonly title: string;
  /** Other names that choose it, such as `paper-1`. */
  readonly groups: readonly string[];
  /** The set-up, and what it shows. */
  readonly about: string;
  /** Where the expected values come from. */
  readonly source: string;
  /** What was chosen where the source leaves a value out or prints a wrong one. */
  readonly choices?: readonly string[];
  /** Files in the data folder without which it is skipped. */
  readonly data?: readonly string[];
}

export interface Experiment extends ExperimentInfo {
  run(lab: Lab): Promise<void>;
  /** For random cases: one of them alone, which `NAME:SEED` chooses. */
  runSeed?(lab: Lab, seed: number): Promise<void>;
}
