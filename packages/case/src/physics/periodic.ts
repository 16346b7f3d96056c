import { MeshError } from "@shoal/mesh";
import { conditionPath } from "../locate.js";
import { meshAt } from "../mesh-errors.js";
import type { CaseSource } from "../text/case-source.js";
import type { Side } from "./boundaries.js";

const OPPOSITE_SIDES = [
  ["left", "right"],
  ["bottom", "top"],
] as const;

export type Join<Mesh> = (mesh: Mesh, first: string, second: string) => Mesh;

export function joinPeriodicSides<Mesh>(
  source: CaseSource,
  mesh: Mesh,
  sides: readonly Side[],
  join: Join<Mesh>,
): Mesh {
  return periodicPairs(source, sides, (first, second) => join(mesh, first, second)).reduce(
    (sofar, [first, second]) =>
      meshAt(source, conditionPath(source, first), () => join(sofar, first, second)),
    mesh,
  );
}

/** Opposite sides pair by their names, and others by their shapes. `join` throws if two do not match. */
function periodicPairs(
  source: CaseSource,
  sides: readonly Side[],
  join: (first: string, second: string) => unknown,
): (readonly [string, string])[] {
  const kinds = new Map(sides.map(({ name, kind }) => [name, kind]));
  const isPeriodic = (side: string): boolean => kinds.get(side) === "periodic";
  const pairs: (readonly [string, string])[] = OPPOSITE_SIDES.filter(([first, second]) => {
    if (!kinds.has(first) || !kinds.has(second)) return false;
    if (isPeriodic(first) === isPeriodic(second)) return isPeriodic(first);
    const [side, opposite] = isPeriodic(first) ? [first, second] : [second, first];
    throw source.error(
      conditionPath(source, side),
      `${side} is periodic, but the opposite side, ${opposite}, is not`,
      `Write ${opposite}: periodic too, or give ${side} another condition`,
    );
  });
  const matches = (first: string, second: string): boolean => {
    try {
      return Boolean(join(first, second));
    } catch (error) {
      if (error instanceof MeshError) return false;
      throw error;
    }
  };
  for (
    let rest = [...kinds.keys()].filter((name) => isPeriodic(name) && !pairs.flat().includes(name));
    rest.length > 0;
  ) {
    const [first, ...others] = rest;
    // A last pair is joined untried, for the error that says why they differ.
    const second = others.length === 1 ? others[0] : others.find((other) => matches(first, other));
    if (second === undefined) {
      const problem = `"${first}" is periodic, but no other periodic side is a shifted copy of it`;
      throw source.error(
        conditionPath(source, first),
        problem,
        "Make the opposite side periodic too, and mesh the two alike",
      );
    }
    pairs.push([first, second]);
    rest = others.filter((other) => other !== second);
  }
  return pairs;
}
