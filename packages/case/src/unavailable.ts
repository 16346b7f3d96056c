import { CaseError } from "./case-error.js";

/** What the interface names but this version lacks, and what to use. */
const unavailable: ReadonlyMap<string, string> = new Map([
  ["runs under MPI", "Start one process, and share the work among its cores with --threads"],
]);

/** Throws if this version lacks a feature of the command, such as runs under MPI. */
export function requireFeature(feature: string): void {
  const remedy = unavailable.get(feature);
  if (remedy) throw new CaseError({}, `this version of Shoal does not have ${feature}`, remedy);
}
