import type { ExperimentInfo } from "./experiment.js";
import type { Figure } from "./figures.js";
import { figure } from "./numbers.js";

export const RESULTS_VERSION = 1;

/** A measured value beside its target. */
export interface Check {
  readonly label: string;
  readonly measured: number;
  /** The target, or for a reported value whatever there is to compare it with. */
  readonly expected?: string;
  /** `reported` has no target, and counts as neither of the others. */
  readonly verdict: "pass" | "miss" | "reported";
}

export interface Table {
  readonly title: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly (string | number)[])[];
}

export interface Findings {
  readonly checks: Check[];
  readonly notes: string[];
  readonly tables: Table[];
  readonly figures: Figure[];
  /** The `shoal run` command of each run. */
  readonly commands: string[];
}

/** An experiment with all that it found. */
export interface Outcome extends ExperimentInfo, Findings {
  readonly verdict: "pass" | "miss" | "skipped";
  /** Why it was skipped, or what broke it off. */
  readonly reason?: string;
  readonly seconds: number;
}

/** What `results.json` holds, and the figures. */
export interface Results {
  readonly version: typeof RESULTS_VERSION;
  readonly size: "quick" | "full";
  readonly backend: string;
  readonly precision: string;
  readonly threads: number;
  readonly adapter?: string;
  /** Experiments that were chosen and have not run to their end. */
  readonly pending: readonly string[];
  readonly experiments: readonly Outcome[];
}

/** The measured value, with as many digits as the target shows, and what it is set beside. */
export function checkText({ measured, expected, verdict }: Check): { measured: string; expected: string } {
  if (verdict === "reported")
    return { measured: figure(measured), expected: expected ? `no target; ${expected}` : "no target" };
  const digits = /[1-9][\d.]*/.exec(expected ?? "")?.[0].replace(".", "").length ?? 0;
  return { measured: figure(measured, Math.max(4, digits)), expected: expected ?? "" };
}

export function tally({ experiments, pending }: Results): string {
  const checks = experiments.flatMap((outcome) => outcome.checks);
  const count = (items: readonly { verdict: string }[], verdict: string): number =>
    items.filter((item) => item.verdict === verdict).length;
  const notRun = pending.length > 0 ? `, ${pending.length} not run` : "";
  return (
    `Experiments: ${count(experiments, "pass")} passed, ${count(experiments, "miss")} missed, ` +
    `${count(experiments, "skipped")} skipped${notRun}. ` +
    `Checks: ${count(checks, "pass")} passed, ${count(checks, "miss")} missed, ` +
    `${count(checks, "reported")} reported with no target.`
  );
}

/** Without the figures. A value that is not finite becomes null. */
export function resultsJson(results: Results): string {
  const experiments = results.experiments.map(({ figures: _, ...outcome }) => outcome);
  return `${JSON.stringify({ ...results, experiments }, null, 2)}\n`;
}
