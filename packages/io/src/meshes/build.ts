import { curveMesh, MeshError, type TriangleMesh, triangleMesh } from "@shoal/mesh";
import { type Cells, type Coordinates, fileCoordinates } from "./cells.js";
import { curvedNodes, curvedOrder } from "./high-order.js";
import type { BuildOptions, BuiltMesh } from "./mesh-file.js";
import { nameBoundaries } from "./named-lines.js";
import { counted } from "./source.js";
import { type Pieces, splitCells } from "./split.js";
import { gather, regionsOf, vertexValues } from "./values.js";

export function buildMesh(cells: Cells, { transform, maxDegree = 3, cut = [] }: BuildOptions): BuiltMesh {
  if (!(Number.isInteger(maxDegree) && maxDegree >= 1)) {
    throw new RangeError(`maxDegree is ${maxDegree}. Give a whole number from 1.`);
  }
  const { draft } = cells;
  const notes = [...draft.notes];
  const unused = cells.used.reduce((count, used) => count + 1 - used, 0);
  if (unused > 0) notes.push(`Dropped ${counted(unused, "node")} that no triangle or quadrilateral uses.`);
  const at = transform ? transformed(cells, transform) : fileCoordinates(cells);
  const pieces = splitCells(cells, at);
  const straight = inFileTerms(cells, pieces, () => straightMesh(cells, pieces, at));
  const named = nameBoundaries(cells, straight, cut, notes);
  const order = curvedOrder(cells);
  const degree = Math.min(order, maxDegree);
  if (degree < order) notes.push(`Curved elements of order ${order} are reduced to degree ${degree}.`);
  const curved = (): TriangleMesh => curveMesh(named.mesh, degree, curvedNodes(cells, pieces, at, degree));
  return {
    ...named,
    mesh: degree === 1 ? named.mesh : inFileTerms(cells, pieces, curved),
    nodeNumbers: gather(draft.nodes.number.values(), cells.nodeOf),
    elementNumbers: gather(draft.elements.number.values(), pieces.cell),
    ...vertexValues(cells, notes),
    elementVariables: new Map(
      [...draft.elementVariables].map(([name, values]) => [name, gather(values, pieces.cell)]),
    ),
    ...regionsOf(draft, pieces, notes),
    notes,
  };
}

function transformed(cells: Cells, transform: NonNullable<BuildOptions["transform"]>): Coordinates {
  const { nodes, source } = cells.draft;
  const [x, y] = [nodes.x.values().slice(), nodes.y.values().slice()];
  for (let node = 0; node < x.length; node++) {
    if (!cells.used[node]) continue;
    const image = transform(x[node], y[node]);
    if (!Number.isFinite(image.x + image.y)) {
      const problem = `node ${nodes.number.at(node)} at (${x[node]}, ${y[node]}) cannot be projected`;
      throw source.error(nodes.place.at(node), problem, "Check the coordinate system of the mesh.");
    }
    x[node] = image.x;
    y[node] = image.y;
  }
  return { x, y };
}

function straightMesh(
  { nodeOf, vertexOf, nodes, start }: Cells,
  pieces: Pieces,
  at: Coordinates,
): TriangleMesh {
  const vertices = new Float64Array(2 * nodeOf.length);
  nodeOf.forEach((node, vertex) => {
    vertices[2 * vertex] = at.x[node];
    vertices[2 * vertex + 1] = at.y[node];
  });
  const triangles = new Int32Array(pieces.corners.length);
  pieces.corners.forEach((corner, k) => {
    triangles[k] = vertexOf[nodes[start[pieces.cell[Math.floor(k / 3)]] + corner]];
  });
  return triangleMesh({ vertices, triangles });
}

/** A `MeshError` counts triangles from 0, and has a cause and then a remedy. Users know the file's numbers. */
function inFileTerms({ draft }: Cells, pieces: Pieces, make: () => TriangleMesh): TriangleMesh {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof MeshError)) throw error;
    let place: number | undefined;
    const message = error.message.replace(/(?<=elements? )\d+(?:(?:, | and )\d+)*/gi, (list) =>
      list.replace(/\d+/g, (triangle) => {
        const cell = pieces.cell[Number(triangle)];
        place ??= draft.elements.place.at(cell);
        return String(draft.elements.number.at(cell));
      }),
    );
    const end = message.indexOf(". ");
    throw draft.source.error(place, message[0].toLowerCase() + message.slice(1, end), message.slice(end + 2));
  }
}
