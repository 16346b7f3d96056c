import type { AdcircSettings, BuiltMesh, FileLine } from "@shoal/io/meshes";
import {
  type Extent,
  mapToElement,
  meshExtent,
  type Point,
  type PointLocator,
  pointLocator,
  type TriangleMesh,
} from "@shoal/mesh";
import { meshPart } from "@shoal/mesh/internal";

/** What came with a mesh from a file. */
export interface Stored extends Omit<BuiltMesh, "mesh"> {
  readonly file: string;
  readonly lines: readonly FileLine[];
  readonly settings?: AdcircSettings;
}

/** A mesh of triangles, with what the fields on it ask of it. */
export class Domain {
  readonly extent: Extent;
  /** Among several ranks, the box around the elements that this one owns. */
  ownExtent?: Extent;
  #isOwn: (element: number) => boolean = () => true;
  #locator?: PointLocator;
  #spacings?: Float64Array;

  /** `degree` is the scheme's. */
  constructor(
    readonly mesh: TriangleMesh,
    readonly degree: number,
    readonly stored?: Stored,
  ) {
    this.extent = meshExtent(mesh);
  }

  /** Fields that are read from now on are asked about one rank's elements only, which it gives. */
  confineTo(owners: Int32Array, rank: number): Int32Array {
    const elements = owners.map((_, element) => element).filter((element) => owners[element] === rank);
    this.#isOwn = (element) => owners[element] === rank;
    this.ownExtent = meshExtent(meshPart(this.mesh, elements));
    return elements;
  }

  owns(element: number): boolean {
    return this.#isOwn(element);
  }

  /** The element that holds a point, if any does. */
  elementAt(x: number, y: number): number | undefined {
    this.#locator ??= pointLocator(this.mesh);
    return this.#locator(x, y)?.element;
  }

  /** The typical distance between the scheme's nodes around each vertex. */
  get spacings(): Float64Array {
    this.#spacings ??= vertexSizes(this.mesh).map((size) => size / (this.degree + 1));
    return this.#spacings;
  }
}

export function centreOf(mesh: TriangleMesh, element: number): Point {
  return mapToElement(mesh, element, -1 / 3, -1 / 3);
}

/** The side of a square that is two of the triangles around each vertex. */
function vertexSizes({ vertices, triangles }: TriangleMesh): Float64Array {
  const [squares, counts] = [new Float64Array(vertices.length / 2), new Int32Array(vertices.length / 2)];
  for (let first = 0; first < triangles.length; first += 3) {
    const [a, b, c] = [2 * triangles[first], 2 * triangles[first + 1], 2 * triangles[first + 2]];
    const square =
      (vertices[b] - vertices[a]) * (vertices[c + 1] - vertices[a + 1]) -
      (vertices[c] - vertices[a]) * (vertices[b + 1] - vertices[a + 1]);
    for (let corner = first; corner < first + 3; corner++) {
      squares[triangles[corner]] += square;
      counts[triangles[corner]]++;
    }
  }
  return squares.map((sum, vertex) => Math.sqrt(sum / counts[vertex]));
}

export function extentOf(points: Iterable<readonly [number, number]>): Extent {
  let [west, east, south, north] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const [x, y] of points) {
    [west, east, south, north] = [
      Math.min(west, x),
      Math.max(east, x),
      Math.min(south, y),
      Math.max(north, y),
    ];
  }
  return { x: [west, east], y: [south, north] };
}

export function overlap(one: Extent, other: Extent): boolean {
  return (["x", "y"] as const).every(
    (axis) => one[axis][0] < other[axis][1] && other[axis][0] < one[axis][1],
  );
}

export function clamp(value: number, [min, max]: readonly [number, number]): number {
  return Math.min(Math.max(value, min), max);
}
