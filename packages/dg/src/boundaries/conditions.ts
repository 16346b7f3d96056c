import { ProblemError } from "../errors.js";
import type { Problem } from "../problem.js";
import type { Forced } from "../stepping/forcing.js";
import { signalOf } from "../stepping/series.js";

export const boundaryKinds = ["wall", "open", "level"] as const;
export type BoundaryKind = (typeof boundaryKinds)[number];

export interface Condition {
  readonly kind: BoundaryKind;
  readonly series?: Forced;
}

/** A checked condition for each of the mesh's boundaries, in its order. */
export function resolveConditions({ mesh, boundaries = {}, time }: Problem): Condition[] {
  const names = mesh.boundaryNames;
  const stray = Object.keys(boundaries).find((name) => !names.includes(name));
  if (stray !== undefined) {
    throw new ProblemError(
      ["boundaries", stray],
      "the mesh has no such boundary",
      `It has: ${names.join(", ") || "none"}.`,
    );
  }
  return names.map((name) => {
    const condition = Object.hasOwn(boundaries, name) ? boundaries[name] : undefined;
    if (condition === "wall" || condition === "open") return { kind: condition };
    if (condition?.level === undefined) {
      throw new ProblemError(
        ["boundaries", name],
        "it has no known condition",
        'Give "wall", "open" or { level }.',
      );
    }
    const signal = signalOf(condition.level, ["boundaries", name, "level"], time.end);
    return { kind: "level", series: { signal, datum: signal.knots(0, time.end, time.end, 1)[0].value } };
  });
}
