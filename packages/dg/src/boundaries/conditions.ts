import type { Normal } from "@shoal/fluxes";
import type { Real, Reals } from "@shoal/kernel";
import { type Bound, ProblemError } from "../errors.js";
import type { Problem, Varying } from "../problem.js";
import type { Span } from "../stepping/series.js";
import { type ForcedTerm, termsOf } from "../stepping/terms.js";

/** A point of the boundary, as its condition sees it. States have their bed at 0. */
export interface Site {
  readonly inner: Reals;
  /** The state that was there at the start. */
  readonly initial: Reals;
  /** Outward, and scaled by the point's share of the face. */
  readonly n: Normal;
  /** A series of the condition at the stage's time, and its mean over the step. A level comes as a depth. */
  series(key: string): Reals<"now" | "mean">;
  /** What the surface flux takes out towards a ghost state. */
  towards(ghost: Reals): Reals;
  /** Friction on the inner state, as R in dq/dt = −R |q| q. */
  resistance(): Real;
  /** For a kind that is an inlet. */
  inlet(): Inlet;
}

/** What a point needs to know of the whole boundary over which a discharge is shared. */
export interface Inlet {
  /** At this point, under the level at which the discharge is critical. It is negative on a bank. */
  readonly criticalDepth: Real;
  /** The integral of `conveyed` along the boundary, and the boundary's length. */
  readonly conveyance: Real;
  readonly length: Real;
}

/** One way of treating a boundary. Users ask for it by its name, or by the keys of its series. */
export interface ConditionKind {
  readonly name?: string;
  /** Only an elevation may vary along the boundary. */
  readonly series?: Readonly<Record<string, Bound | "elevation">>;
  /** Whether its first series is a discharge that its points share. */
  readonly isInlet?: boolean;
  readonly needsFriction?: boolean;
  /** What leaves through a point, with `waves`. */
  outflow(site: Site): Reals;
  /** The rate at which it takes less than it was asked to. */
  shortfall?(site: Site): Real;
}

export interface Condition {
  readonly kind: ConditionKind;
  readonly faces: number;
  /** For each of the kind's keys. */
  readonly terms: readonly (readonly ForcedTerm[])[];
}

export const keysOf = ({ series = {} }: ConditionKind): string[] => Object.keys(series);

function kindOf(given: unknown, kinds: readonly ConditionKind[]): ConditionKind | undefined {
  if (typeof given === "string") return kinds.find(({ name }) => name === given);
  const keys = Object.entries(given ?? {}).flatMap(([key, value]) => (value === undefined ? [] : [key]));
  return kinds.find((kind) => kind.series && `${keysOf(kind).sort()}` === `${keys.sort()}`);
}

export function facesByBoundary({ boundaryNames, faceBoundary }: Problem["mesh"]): number[] {
  const faces = boundaryNames.map(() => 0);
  for (const boundary of faceBoundary) if (boundary >= 0) faces[boundary]++;
  return faces;
}

/** A checked condition for each of the mesh's boundaries, in its order. */
export function resolveConditions(
  { mesh, boundaries = {} }: Problem,
  kinds: readonly ConditionKind[],
  span: Span,
  hasFriction: boolean,
): Condition[] {
  const names = mesh.boundaryNames;
  const stray = Object.keys(boundaries).find((name) => name !== "default" && !names.includes(name));
  if (stray !== undefined) {
    throw new ProblemError(
      ["boundaries", stray],
      "the mesh has no such boundary",
      `It has: ${names.join(", ") || "none"}.`,
    );
  }
  const faces = facesByBoundary(mesh);
  return names.map((name, n) => {
    const hasOwn = Object.hasOwn(boundaries, name) && boundaries[name] !== undefined;
    const key = hasOwn || boundaries.default === undefined ? name : "default";
    const path = ["boundaries", key];
    const given = Object.hasOwn(boundaries, key) ? boundaries[key] : undefined;
    const kind = kindOf(given, kinds);
    if (!kind) {
      const choices = kinds.map((each) => (each.name ? `"${each.name}"` : `{ ${keysOf(each).join(", ")} }`));
      const remedy = `Give one of ${choices.join(", ")}, here or as the default.`;
      throw new ProblemError(path, "it has no known condition", remedy);
    }
    if (kind.needsFriction && !hasFriction) {
      throw new ProblemError(
        path,
        "without friction there is no normal depth",
        "Give the friction, or a level here.",
      );
    }
    const terms = Object.entries(kind.series ?? {}).map(([key, bound]) => {
      const varying = (given as Record<string, Varying>)[key];
      if (bound === "elevation" || !Array.isArray(varying))
        return termsOf(varying, [...path, key], span, bound);
      throw new ProblemError([...path, key], "it cannot vary along the boundary", "Give one series.");
    });
    return { kind, faces: faces[n], terms };
  });
}
