import { fluxNames, maxDegree, type TimeOptions } from "@shoal/dg";
import type { CaseSpec } from "./schema/case.js";
import type { CaseSource } from "./text/case-source.js";
import { suggest } from "./wording.js";

const STEADY_TOLERANCE = 1e-6;

const FLUX_PATHS = [
  ["scheme", "volumeFlux"],
  ["scheme", "surfaceFlux"],
  ["scheme", "lowOrder", "flux"],
];

/** The choices that depend on the equations. The solver checks how they go together. */
export function checkScheme(source: CaseSource, { equations, scheme }: CaseSpec): void {
  const { degree, method } = scheme ?? {};
  const highest = maxDegree(equations, method);
  if (degree !== undefined && degree > highest) {
    const modal = degree <= maxDegree(equations, "modal") ? ", or use method: modal if no ground is dry" : "";
    throw source.error(["scheme", "degree"], `degree ${degree} is too high`, `Give 1 to ${highest}${modal}`);
  }
  for (const path of FLUX_PATHS) {
    const name = source.at(path)?.toString();
    if (name === undefined || fluxNames(equations).includes(name)) continue;
    throw source.error(
      path,
      `equations: ${equations} has no flux "${name}"`,
      suggest(name, fluxNames(equations), "fluxes"),
    );
  }
}

export function timeOptions(source: CaseSource, { time }: CaseSpec): TimeOptions {
  if (time.start !== undefined && time.end <= time.start) {
    throw source.error(
      ["time", "end"],
      `the run would end at ${time.end} s, and it starts at ${time.start} s`,
      `Give a time above ${time.start}: end is the clock at the end, not the length of the run`,
    );
  }
  if (time.step !== undefined && time.cfl !== undefined) {
    throw source.error(["time", "cfl"], "cfl has no effect on a fixed step", "Keep either step or cfl");
  }
  const { date: _, ...clock } = time;
  return { ...clock, steady: time.steady === true ? STEADY_TOLERANCE : time.steady || undefined };
}
