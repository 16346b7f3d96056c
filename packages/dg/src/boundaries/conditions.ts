import type { Normal } from "@shoal/fluxes";
import type { Real, Reals } from "@shoal/kernel";
import { type Bound, ProblemError } from "../errors.js";
import type { Problem, Series } from "../problem.js";
import type { Forced } from "../stepping/forcing.js";
import { signalOf } from "../stepping/series.js";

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
}

/** One way of treating a boundary. Users ask for it by its name, or by the keys of its series. */
export interface ConditionKind {
  readonly name?: string;
  readonly series?: Readonly<Record<string, Bound | "elevation">>;
  /** What leaves through a point, with `waves`. */
  outflow(site: Site): Reals;
  /** The rate at which it takes less than it was asked to. */
  shortfall?(site: Site): Real;
}

export interface Condition {
  readonly kind: ConditionKind;
  /** In the order of the kind's keys. */
  readonly series: readonly Forced[];
}

export const keysOf = ({ series = {} }: ConditionKind): string[] => Object.keys(series);

function kindOf(given: unknown, kinds: readonly ConditionKind[]): ConditionKind | undefined {
  if (typeof given === "string") return kinds.find(({ name }) => name === given);
  const keys = Object.entries(given ?? {}).flatMap(([key, value]) => (value === undefined ? [] : [key]));
  return kinds.find((kind) => kind.series && `${keysOf(kind).sort()}` === `${keys.sort()}`);
}

/** A checked condition for each of the mesh's boundaries, in its order. */
export function resolveConditions(
  { mesh, boundaries = {}, time }: Problem,
  kinds: readonly ConditionKind[],
): Condition[] {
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
    const given = Object.hasOwn(boundaries, name) ? boundaries[name] : undefined;
    const kind = kindOf(given, kinds);
    if (!kind) {
      const choices = kinds.map((each) => (each.name ? `"${each.name}"` : `{ ${keysOf(each).join(", ")} }`));
      throw new ProblemError(
        ["boundaries", name],
        "it has no known condition",
        `Give one of ${choices.join(", ")}.`,
      );
    }
    const series = Object.entries(kind.series ?? {}).map(([key, bound]): Forced => {
      const isElevation = bound === "elevation";
      const signal = signalOf(
        (given as Record<string, Series>)[key],
        ["boundaries", name, key],
        time.end,
        isElevation ? "finite" : bound,
      );
      return { signal, datum: isElevation ? signal.knots(0, time.end, time.end, 1)[0].value : 0 };
    });
    return { kind, series };
  });
}
