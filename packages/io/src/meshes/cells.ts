import type { Extent } from "@shoal/mesh";
import type { Draft } from "./draft.js";
import { indexNodes, type NodeIndex } from "./node-index.js";

/** The file's elements, which are called cells here to tell them from the triangles that they become. */
export interface Cells {
  readonly draft: Draft;
  readonly nodeIndex: NodeIndex;
  /** `draft.connections` as positions among the nodes. */
  readonly nodes: Int32Array;
  readonly start: Float64Array;
  /** 1 for each node that a cell uses. */
  readonly used: Uint8Array;
  /** For each node its vertex, or -1 if it is no cell's corner; and the reverse. */
  readonly vertexOf: Int32Array;
  readonly nodeOf: Int32Array;
}

export interface Coordinates {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

export function resolveCells(draft: Draft): Cells {
  if (draft.shapes.length === 0) {
    const remedy =
      "Export a two-dimensional mesh. Gmsh saves a surface only if it is in a physical group, once any group exists.";
    throw draft.source.error(undefined, "the file has no triangles or quadrilaterals", remedy);
  }
  const nodeIndex = indexNodes(draft);
  const [numbers, start] = [draft.connections.values(), draft.elements.start.values()];
  const nodes = new Int32Array(numbers.length);
  const used = new Uint8Array(draft.nodes.number.length);
  const vertexOf = new Int32Array(used.length).fill(-1);
  draft.shapes.forEach((shape, cell) => {
    for (let local = 0, at = start[cell]; local < shape.nodes; local++, at++) {
      const node = nodeIndex(numbers[at]);
      if (node < 0)
        throw draft.elementError(cell, `uses node ${numbers[at]}, which the file does not define`);
      nodes[at] = node;
      used[node] = 1;
      if (local < shape.corners) vertexOf[node] = 0;
    }
  });
  const nodeOf = new Int32Array(used.length);
  let count = 0;
  for (let node = 0; node < used.length; node++) {
    if (vertexOf[node] < 0) continue;
    nodeOf[count] = node;
    vertexOf[node] = count++;
  }
  return { draft, nodeIndex, nodes, start, used, vertexOf, nodeOf: nodeOf.subarray(0, count) };
}

export function fileCoordinates({ draft }: Cells): Coordinates {
  return { x: draft.nodes.x.values(), y: draft.nodes.y.values() };
}

export function extentOf(cells: Cells): Extent {
  const range = (values: Float64Array): [number, number] => {
    let [low, high] = [Infinity, -Infinity];
    for (let node = 0; node < values.length; node++) {
      if (!cells.used[node]) continue;
      low = Math.min(low, values[node]);
      high = Math.max(high, values[node]);
    }
    return [low, high];
  };
  const { x, y } = fileCoordinates(cells);
  return { x: range(x), y: range(y) };
}
