import { triangleBasis } from "@shoal/operators";
import { expandOrbits, type Orbit } from "@shoal/operators/internal";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import { minimiseResidual, type Residual } from "./levenberg-marquardt.js";
import { faceOrbits, freeCoordinates, interiorOrbit, type RuleStructure } from "./structures.js";

const starts = 40;
const solvedNorm = 1e-14;

/**
 * Solves the moment equations of degree 2N - 1 from seeded random starts. Of the solutions with positive
 * weights and all nodes in the triangle, it takes the one whose smallest ratio of volume weight to face weight
 * is largest, since that ratio bounds the time step.
 */
export function findRule(structure: RuleStructure, seed = 1): Orbit[] {
  const onFaces = faceOrbits(structure);
  const orbitsOf = (unknowns: readonly number[]): Orbit[] => unpack(structure, onFaces, unknowns);
  const ratios = (orbits: readonly Orbit[]): number[] => onFaces.map((face, i) => orbits[i][3] / face[3]);
  const residual: Residual = (unknowns) => {
    const orbits = orbitsOf(unknowns);
    // With no interior node only the sum of the weights is fixed, and equal ratios make the smallest largest.
    const unequal =
      structure.interior.length > 0 ? [] : ratios(orbits).map((ratio, _, all) => ratio - all[0]);
    return [...momentErrors(orbits, 2 * structure.degree - 1), ...unequal];
  };
  const generator = mersenne(seed);
  const [best] = Array.from({ length: starts }, () =>
    minimiseResidual(
      residual,
      randomStart(structure, onFaces.length, () => uniformFloat64(generator)),
    ),
  )
    .filter(({ norm }) => norm < solvedNorm)
    .map(({ unknowns }) => orbitsOf(unknowns))
    .filter((orbits) => orbits.every(([a, b, c, weight]) => weight > 0 && Math.min(a, b, c) >= -1))
    .sort((a, b) => Math.min(...ratios(b)) - Math.min(...ratios(a)));
  if (best === undefined) {
    throw new Error(
      `No ${structure.family} rule of degree ${structure.degree} was found in ${starts} starts. Add an interior orbit.`,
    );
  }
  // Many starts reach one rule, in different orders and with different last digits. This forgets which did.
  const canonical = pack(structure, best).map((value) => Number(value.toFixed(6)));
  return orbitsOf(minimiseResidual(residual, canonical).unknowns);
}

/** The errors in the integrals of the orthonormal basis: √2 for the constant mode, and 0 for the others. */
function momentErrors(orbits: readonly Orbit[], degree: number): number[] {
  const { r, s, weights } = expandOrbits(orbits);
  const values = Array.from(weights, (_, node) => triangleBasis(degree, r[node], s[node]));
  return Array.from(values[0], (_, mode) =>
    weights.reduce((sum, weight, node) => sum + weight * values[node][mode], mode === 0 ? -Math.SQRT2 : 0),
  );
}

/** The unknowns are the weight of each face orbit, then the weight and free coordinates of each interior one. */
function unpack(
  { interior }: RuleStructure,
  onFaces: readonly Orbit[],
  unknowns: readonly number[],
): Orbit[] {
  const rest = unknowns.slice(onFaces.length);
  return [
    ...onFaces.map(([a, b, c], i): Orbit => [a, b, c, unknowns[i]]),
    ...interior.map((kind) => {
      const [weight, ...coordinates] = rest.splice(0, 1 + freeCoordinates[kind]);
      return interiorOrbit(kind, coordinates, weight);
    }),
  ];
}

/** The inverse of `unpack`, with ascending coordinates in a general orbit and among orbits of one kind. */
function pack({ interior }: RuleStructure, orbits: readonly Orbit[]): number[] {
  const faceCount = orbits.length - interior.length;
  const inside = interior.map((kind, i) => {
    const [a, b, c, weight] = orbits[faceCount + i];
    const coordinates = kind === "general" ? [a, b, c].sort((x, y) => x - y) : [a];
    return {
      rank: interior.indexOf(kind),
      unknowns: [weight, ...coordinates.slice(0, freeCoordinates[kind])],
    };
  });
  inside.sort((x, y) => x.rank - y.rank || x.unknowns[1] - y.unknowns[1]);
  return [
    ...orbits.slice(0, faceCount).map((orbit) => orbit[3]),
    ...inside.flatMap(({ unknowns }) => unknowns),
  ];
}

/** Small face weights, larger interior ones, and coordinates in (-1, 0), which lie inside the triangle. */
function randomStart({ interior }: RuleStructure, faceCount: number, random: () => number): number[] {
  return [
    ...Array.from({ length: faceCount }, () => 0.1 * random()),
    ...interior.flatMap((kind) => [
      0.4 * random(),
      ...Array.from({ length: freeCoordinates[kind] }, () => -random()),
    ]),
  ];
}
