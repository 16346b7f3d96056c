import { checkKeys } from "./checks.js";
import { meshExtent } from "./geometry.js";
import { faceElement, MeshError, type TriangleMesh } from "./mesh.js";

/** How far along Hilbert's curve a cell lies, in a grid of 2^bits by 2^bits. */
function hilbertDistance(column: number, row: number, bits: number): number {
  let x = column;
  let y = row;
  let distance = 0;
  for (let half = 1 << (bits - 1); half > 0; half >>= 1) {
    const right = x & half ? 1 : 0;
    const up = y & half ? 1 : 0;
    distance = 4 * distance + ((3 * right) ^ up);
    if (up) continue;
    const mirrored = x ^ -right;
    x = y ^ -right;
    y = mirrored;
  }
  return distance;
}

/** The elements along a space-filling curve, so that those close in the order are close in the mesh. */
export function curveOrder(mesh: TriangleMesh): Int32Array {
  const { vertices, triangles, elementCount } = mesh;
  // A key holds the distance and the element's number in the 53 bits of a double.
  const bits = Math.min(20, Math.floor((53 - Math.log2(elementCount + 1)) / 2));
  const { x, y } = meshExtent(mesh);
  const scale = (2 ** bits - 1) / (3 * Math.max(x[1] - x[0], y[1] - y[0]));
  const keys = new Float64Array(elementCount);
  for (let element = 0; element < elementCount; element++) {
    let sumX = 0;
    let sumY = 0;
    for (let corner = 3 * element; corner < 3 * element + 3; corner++) {
      sumX += vertices[2 * triangles[corner]] - x[0];
      sumY += vertices[2 * triangles[corner] + 1] - y[0];
    }
    keys[element] =
      hilbertDistance(Math.floor(scale * sumX), Math.floor(scale * sumY), bits) * elementCount + element;
  }
  return new Int32Array(keys.sort().map((key) => key % elementCount));
}

/** How to balance the parts of a mesh. */
export interface PartitionOptions {
  /** The work of each element. By default all are equal. */
  readonly weights?: Float64Array;
}

/** For each element, one of `parts` stretches of Hilbert's curve that have about equal weights. None is empty. */
export function partitionMesh(mesh: TriangleMesh, parts: number, options: PartitionOptions = {}): Int32Array {
  checkKeys("partitionMesh", options, ["weights"]);
  const { elementCount } = mesh;
  const { weights } = options;
  if (
    weights &&
    !(weights.length === elementCount && weights.every((weight) => weight >= 0 && weight < Infinity))
  )
    throw new MeshError(`Give a finite weight of at least 0 for each of the ${elementCount} triangles.`);
  if (!(Number.isInteger(parts) && parts >= 1 && parts <= elementCount))
    throw new MeshError(`A mesh of ${elementCount} triangles cannot be cut into ${parts} parts.`);
  const total = weights?.reduce((sum, weight) => sum + weight, 0) ?? elementCount;
  const owners = new Int32Array(elementCount);
  let [part, before] = [-1, 0];
  curveOrder(mesh).forEach((element, place) => {
    const weight = weights?.[element] ?? 1;
    const isFull = before + weight / 2 >= ((part + 1) * total) / parts;
    if (part < parts - 1 && (isFull || elementCount - place < parts - part)) part++;
    owners[element] = part;
    before += weight;
  });
  return owners;
}

/** The elements that share a face with element k are `neighbours` from `starts[k]` up to `starts[k + 1]`, each once. */
export function elementGraph(mesh: TriangleMesh): { starts: Int32Array; neighbours: Int32Array } {
  const [starts, neighbours] = [
    new Int32Array(mesh.elementCount + 1),
    new Int32Array(mesh.neighbours.length),
  ];
  for (let element = 0, end = 0; element < mesh.elementCount; starts[++element] = end) {
    for (let face = 3 * element; face < 3 * element + 3; face++) {
      const other = faceElement(mesh.neighbours[face]);
      const isListed =
        end > starts[element] && (neighbours[starts[element]] === other || neighbours[end - 1] === other);
      if (other >= 0 && other !== element && !isListed) neighbours[end++] = other;
    }
  }
  return { starts, neighbours: neighbours.subarray(0, starts[mesh.elementCount]) };
}

/** The given elements, which must be in rising order. Where it was cut, a face has no neighbour and is on no boundary. */
export function meshPart(mesh: TriangleMesh, elements: Int32Array): TriangleMesh {
  const places = new Int32Array(mesh.elementCount).fill(-1);
  elements.forEach((element, place) => {
    places[element] = place;
  });
  const picked = <Values extends Int32Array | Float64Array>(values: Values): Values => {
    const each = values.length / mesh.elementCount;
    return values
      .slice(0, each * elements.length)
      .map((_, n) => values[elements[Math.floor(n / each)] * each + (n % each)]) as Values;
  };
  const { curvature } = mesh;
  return {
    ...mesh,
    elementCount: elements.length,
    triangles: picked(mesh.triangles),
    faceBoundary: picked(mesh.faceBoundary),
    neighbours: picked(mesh.neighbours).map((face) =>
      face < 0 || places[faceElement(face)] < 0 ? -1 : 3 * places[faceElement(face)] + (face % 3),
    ),
    curvature: curvature && { ...curvature, x: picked(curvature.x), y: picked(curvature.y) },
  };
}
