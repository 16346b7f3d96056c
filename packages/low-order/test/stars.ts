import { type EdgeOperator, referenceNormals, type SbpOperators } from "@shoal/operators";

/** The vectors that leave each node. That of a face point leads to the same place in the neighbour. */
export function stars(
  { nodeCount, faceNodes, faceWeights, pointsPerFace }: SbpOperators,
  edges: EdgeOperator,
) {
  const leaving = Array.from({ length: nodeCount }, (): { to: number; c: number[] }[] => []);
  edges.first.forEach((i, e) => {
    leaving[i].push({ to: edges.second[e], c: [edges.r[e], edges.s[e]] });
    leaving[edges.second[e]].push({ to: i, c: [-edges.r[e], -edges.s[e]] });
  });
  faceNodes.forEach((i, p) => {
    const normal = referenceNormals[Math.floor(p / pointsPerFace)];
    leaving[i].push({ to: i, c: normal.map((n) => (n * faceWeights[p % pointsPerFace]) / 2) });
  });
  return leaving;
}

/** m / Σd on half a unit square, for unit wave speed. */
export function positivityStep(operators: SbpOperators, edges: EdgeOperator) {
  return Math.min(
    ...stars(operators, edges).map(
      (star, i) => operators.weights[i] / 4 / star.reduce((sum, { c }) => sum + Math.hypot(...c) / 2, 0),
    ),
  );
}
