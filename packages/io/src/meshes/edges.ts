export function faceEnd(triangles: ArrayLike<number>, face: number): number {
  return triangles[face % 3 === 2 ? face - 2 : face + 1];
}

/** The same for both directions. Exact, because vertices are fewer than 2^26. */
export function edgeKey(a: number, b: number): number {
  return Math.min(a, b) * 2 ** 26 + Math.max(a, b);
}

/** For each edge between consecutive vertices of the chains, the faces that lie on it: none, one or two. */
export function facesOnChains(
  triangles: ArrayLike<number>,
  vertexCount: number,
  chains: Iterable<readonly number[]>,
): (a: number, b: number) => readonly number[] {
  const faces = new Map<number, number[]>();
  const onChain = new Uint8Array(vertexCount);
  for (const chain of chains) {
    chain.forEach((vertex, k) => {
      onChain[vertex] = 1;
      faces.set(edgeKey(vertex, chain[(k + 1) % chain.length]), []);
    });
  }
  for (let face = 0; face < triangles.length; face++) {
    if (onChain[triangles[face]]) faces.get(edgeKey(triangles[face], faceEnd(triangles, face)))?.push(face);
  }
  return (a, b) => faces.get(edgeKey(a, b)) ?? [];
}
