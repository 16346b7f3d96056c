import { CaseError, type KeyPath } from "./case-error.js";
import type { CaseSource } from "./source.js";
import { keysOf } from "./tree.js";

const USE_2D = "Use equations: shallow-water, on a rectangle one cell wide";
const USE_RECTANGLE = "Use mesh: { rectangle: { x: [0, 100], y: [0, 10], cells: [50, 5] } }";
const USE_SHORELINE = "Use shoreline, low-order or none";

/** What the interface names but this version lacks, and what to use. `*` stands for any name. */
const unavailable: ReadonlyMap<string, string> = new Map([
  ["equations: channel", USE_2D],
  ["equations: nozzle", "It solves only equations: shallow-water"],
  ["mesh.file", USE_RECTANGLE],
  ["mesh.interval", USE_RECTANGLE],
  ["boundaries.*.discharge", "Use a level boundary, { level: SERIES }, or rain"],
  ["scheme.method: modal", "Use method: sbp"],
  ["scheme.limiter: node", USE_SHORELINE],
  ["scheme.limiter: element", USE_SHORELINE],
  ["--backend gpu", "Use --backend cpu, with --precision f32 for single precision"],
  ["runs under MPI", "Start one process, and share the work among its cores with --threads"],
]);

/** Throws if this version lacks a feature of the command, such as `--backend gpu`. */
export function requireFeature(feature: string): void {
  const remedy = unavailable.get(feature);
  if (remedy) throw new CaseError({}, lacks(feature), remedy);
}

export function refuseUnavailableKeys(source: CaseSource): void {
  for (const [feature, remedy] of unavailable) {
    const [pattern = "", value] = feature.split(": ");
    for (const path of matchingPaths(source, pattern)) {
      if (value !== undefined && source.at(path) !== value) continue;
      throw source.error(path, lacks(value === undefined ? path.join(".") : feature), remedy);
    }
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
