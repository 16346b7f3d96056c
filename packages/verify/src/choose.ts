import { CaseError } from "@shoal/case";
import { nearestName } from "@shoal/io/internal";
import type { Experiment } from "./experiment.js";

/** The experiments with these names or in these groups, each once. No names choose all. */
export function choose<Entry extends Pick<Experiment, "name" | "groups">>(
  experiments: readonly Entry[],
  names: readonly string[],
  { noun, command } = { noun: "experiment", command: "verify" },
): Entry[] {
  const namesOf = ({ name, groups }: Entry): string[] => [name, ...groups];
  const known = new Set(experiments.flatMap(namesOf));
  for (const name of names) {
    if (known.has(name)) continue;
    const nearest = nearestName(name, known);
    throw new CaseError(
      {},
      `there is no ${noun} or group named ${JSON.stringify(name)}`,
      `${nearest ? `Did you mean "${nearest}"? ` : ""}Run shoal ${command} --list to see them all`,
    );
  }
  return experiments.filter(
    (experiment) => names.length === 0 || namesOf(experiment).some((name) => names.includes(name)),
  );
}
