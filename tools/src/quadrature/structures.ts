import { faceQuadrature, type NodeFamily } from "@shoal/operators";
import type { Orbit } from "@shoal/operators/internal";

/** One node at the centroid, three on the medians, or six in general position. */
export type InteriorOrbit = "centroid" | "median" | "general";

/** What is fixed before a rule is sought. Its face nodes follow from the degree and the family. */
export interface RuleStructure {
  readonly degree: number;
  readonly family: NodeFamily;
  readonly interior: readonly InteriorOrbit[];
}

/** The structures with the fewest nodes for which a rule with positive weights is known. */
export const structures: readonly RuleStructure[] = [
  { family: "lobatto", degree: 1, interior: [] },
  { family: "lobatto", degree: 2, interior: ["centroid"] },
  { family: "lobatto", degree: 3, interior: ["median"] },
  { family: "lobatto", degree: 4, interior: ["median", "general"] },
  { family: "legendre", degree: 1, interior: [] },
  { family: "legendre", degree: 2, interior: ["centroid"] },
  { family: "legendre", degree: 3, interior: ["general"] },
  { family: "legendre", degree: 4, interior: ["centroid", "median", "median"] },
];

export const freeCoordinates: Record<InteriorOrbit, number> = { centroid: 0, median: 1, general: 2 };

/** The orbits on the faces, each with the face weight of one of its nodes. A vertex lies on two faces. */
export function faceOrbits({ degree, family }: RuleStructure): Orbit[] {
  const { points, weights } = faceQuadrature(degree, family);
  return [...points].flatMap((t, i): Orbit[] =>
    t > 0 ? [] : [[t, -1, 0 - t, (t === -1 ? 2 : 1) * weights[i]]],
  );
}

export function interiorOrbit(kind: InteriorOrbit, [a, b]: readonly number[], weight: number): Orbit {
  if (kind === "centroid") return [-1 / 3, -1 / 3, -1 / 3, weight];
  return kind === "median" ? [a, a, -1 - 2 * a, weight] : [a, b, -1 - a - b, weight];
}
