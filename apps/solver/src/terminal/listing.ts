import type { ExperimentInfo } from "@shoal/verify/internal";

/** For the `--list` of `verify` and `bench`. */
export function printList(
  chosen: readonly Pick<ExperimentInfo, "name" | "title" | "groups" | "data">[],
): void {
  const width = Math.max(...chosen.map(({ name }) => name.length)) + 2;
  for (const { name, title, groups, data } of chosen)
    console.log(`${name.padEnd(width)}${title} (${groups.join(", ")}${data ? "; needs outside data" : ""})`);
}
