import { CaseError, type KeyPath } from "./case-error.js";
import type { CaseSource } from "./source.js";
import { keysOf } from "./tree.js";

/** What the interface names but this version lacks, and what to use. `*` stands for any name. */
const unavailable: ReadonlyMap<string, string> = new Map([
  [
    "mesh.file",
    "Use mesh: { rectangle: { x: [0, 100], y: [0, 10], cells: [50, 5] } }, which mesh.warp can bend",
  ],
  ["boundaries.*.discharge", "Use a level boundary, { level: SERIES }, or rain; equations: channel has it"],
  ["runs under MPI", "Start one process, and share the work among its cores with --threads"],
]);

/** Throws if this version lacks a feature of the command, such as runs under MPI. */
export function requireFeature(feature: string): void {
  const remedy = unavailable.get(feature);
  if (remedy) throw new CaseError({}, lacks(feature), remedy);
}

/** For a case in two dimensions. */
export function refuseUnavailableKeys(source: CaseSource): void {
  for (const [pattern, remedy] of unavailable) {
    const [path] = matchingPaths(source, pattern);
    if (path) throw source.error(path, `${lacks(path.join("."))} in two dimensions`, remedy);
  }
}

function matchingPaths(source: CaseSource, pattern: string): KeyPath[] {
  return pattern.split(".").reduce<KeyPath[]>(
    (paths, step) =>
      paths.flatMap((path) =>
        keysOf(source.at(path))
          .filter((key) => step === "*" || key === step)
          .map((key) => [...path, key]),
      ),
    [[]],
  );
}

function lacks(feature: string): string {
  return `this version of Shoal does not have ${feature}`;
}
