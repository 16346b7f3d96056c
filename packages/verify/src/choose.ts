import { CaseError } from "@shoal/case";
import { nearestName } from "@shoal/io";
import type { Experiment } from "./experiment.js";

/** The experiments with these names or in these groups, each once. No names choose all. */
export function choose(experiments: readonly Experiment[], names: readonly string[]): Experiment[] {
  const namesOf = ({ name, groups }: Experiment): string[] => [name, ...groups];
  const known = new Set(experiments.flatMap(namesOf));
  for (const name of names) {
    if (known.has(name)) continue;
    const nearest = nearestName(name, known);
    throw new CaseError(
      {},
      `there is no experiment or group named ${JSON.stringify(name)}`,
      `${nearest ? `Did you mean "${nearest}"? ` : ""}Run shoal verify --list to see them all`,
    );
  }
  return experiments.filter(
    (experiment) => names.length === 0 || namesOf(experiment).some((name) => names.includes(name)),
  );
}
