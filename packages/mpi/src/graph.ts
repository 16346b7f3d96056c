/** The neighbours of vertex v are `neighbours[starts[v]]` up to `starts[v + 1]`. Each edge is listed from both ends. */
export interface Graph {
  readonly starts: ArrayLike<number>;
  readonly neighbours: ArrayLike<number>;
}

/** A graph in compressed rows, with a positive weight for each vertex. */
export interface WeightedGraph extends Graph {
  /** The work of each vertex, in any unit. */
  readonly weights: ArrayLike<number>;
}

/** Drops loops and repeated edges, which small periodic meshes have, and refuses what would crash METIS. */
export function simpleGraph({ starts, neighbours }: Graph, vertices: number): Graph {
  if (starts.length !== vertices + 1 || starts[0] !== 0 || starts[vertices] > neighbours.length) {
    throw new RangeError(
      `${vertices} vertices need ${vertices + 1} starts, from 0 to the number of neighbours.`,
    );
  }
  const simple = { starts: new Int32Array(vertices + 1), neighbours: new Int32Array(neighbours.length) };
  const lastSeenFrom = new Int32Array(vertices).fill(-1);
  const lists = (vertex: number, other: number): boolean => {
    for (let edge = starts[vertex]; edge < starts[vertex + 1]; edge++)
      if (neighbours[edge] === other) return true;
    return false;
  };
  let kept = 0;
  for (let vertex = 0; vertex < vertices; vertex++) {
    for (let edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
      const other = neighbours[edge];
      if (!lists(other, vertex))
        throw new RangeError(`Vertex ${vertex} lists ${other}, which does not list it.`);
      if (other !== vertex && lastSeenFrom[other] !== vertex) simple.neighbours[kept++] = other;
      lastSeenFrom[other] = vertex;
    }
    simple.starts[vertex + 1] = kept;
  }
  return simple;
}

/** The vertices that `first` reaches without leaving its part, nearest first. */
export function reachedFrom({ starts, neighbours }: Graph, partOf: Int32Array, first: number): Int32Array {
  const [queue, isSeen] = [new Int32Array(partOf.length), new Uint8Array(partOf.length)];
  let count = 0;
  const visit = (vertex: number): void => {
    if (isSeen[vertex] || partOf[vertex] !== partOf[first]) return;
    isSeen[vertex] = 1;
    queue[count++] = vertex;
  };
  visit(first);
  for (let next = 0; next < count; next++) {
    for (let edge = starts[queue[next]]; edge < starts[queue[next] + 1]; edge++) visit(neighbours[edge]);
  }
  return queue.subarray(0, count);
}

/** Gives each empty part the far half of the most numerous one's vertices, as far as both stay in one piece. */
export function fillEmptyParts(graph: Graph, partOf: Int32Array, parts: number): void {
  const counts = new Int32Array(parts);
  for (const part of partOf) counts[part]++;
  for (let empty = counts.indexOf(0); empty >= 0; empty = counts.indexOf(0)) {
    const donor = counts.indexOf(counts.reduce((most, count) => Math.max(most, count)));
    const first = partOf.indexOf(donor);
    const reached = reachedFrom(graph, partOf, first);
    const far = reached.subarray(reached.length >> 1);
    for (const vertex of far) partOf[vertex] = empty;
    // Every piece of the far half touches the near half, so those that are given back leave the donor whole.
    const taken = reachedFrom(graph, partOf, far[0]);
    for (const vertex of far) partOf[vertex] = donor;
    for (const vertex of taken) partOf[vertex] = empty;
    counts[donor] -= taken.length;
    counts[empty] = taken.length;
  }
}
