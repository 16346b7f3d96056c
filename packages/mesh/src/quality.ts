import { mapToElement } from "./geometry.js";
import { faceEnd, type Point, type TriangleMesh } from "./mesh.js";

/** Of the straight triangle on an element's vertices. */
export interface ElementShape {
  readonly longestEdge: number;
  /** The height over the longest edge, which is what a step must resolve. */
  readonly height: number;
  /** In degrees. */
  readonly smallestAngle: number;
}

/** The sizes and worst shapes of a mesh's triangles. */
export interface MeshQuality {
  /** Of the elements' longest edges. */
  readonly size: { readonly min: number; readonly median: number; readonly max: number };
  readonly smallestAngle: { readonly degrees: number; readonly at: Point };
  /** How many triangles have an angle under 25 degrees. */
  readonly thin: number;
  /** Up to ten elements, the one of least height first. */
  readonly narrowest: readonly number[];
  readonly medianHeight: number;
}

/** In degrees. */
export const THIN_ANGLE = 25;
const NARROWEST = 10;

/** The size and the smallest angle of one element. */
export function elementShape({ vertices, triangles }: TriangleMesh, element: number): ElementShape {
  const along = (face: number, axis: number): number =>
    vertices[2 * faceEnd(triangles, 3 * element + face) + axis] -
    vertices[2 * triangles[3 * element + face] + axis];
  const length = (face: number): number => Math.sqrt(along(face, 0) ** 2 + along(face, 1) ** 2);
  const [a, b, c] = [length(0), length(1), length(2)];
  const doubleArea = Math.abs(along(0, 0) * along(1, 1) - along(0, 1) * along(1, 0));
  const longestEdge = Math.max(a, b, c);
  const sine = (doubleArea * Math.min(a, b, c)) / (a * b * c);
  return { longestEdge, height: doubleArea / longestEdge, smallestAngle: (Math.asin(sine) * 180) / Math.PI };
}

/** Measures every element, and sums up. */
export function meshQuality(mesh: TriangleMesh): MeshQuality {
  const [sizes, heights] = [0, 1].map(() => new Float64Array(mesh.elementCount));
  const narrowest: number[] = [];
  let [degrees, worst, thin] = [Infinity, 0, 0];
  for (let element = 0; element < sizes.length; element++) {
    const { longestEdge, height, smallestAngle } = elementShape(mesh, element);
    sizes[element] = longestEdge;
    heights[element] = height;
    if (narrowest.length < NARROWEST || height < heights[narrowest[NARROWEST - 1]]) {
      narrowest.push(element);
      narrowest.sort((a, b) => heights[a] - heights[b]).splice(NARROWEST);
    }
    if (smallestAngle < THIN_ANGLE) thin++;
    if (smallestAngle < degrees) [degrees, worst] = [smallestAngle, element];
  }
  sizes.sort();
  return {
    size: { min: sizes[0], median: sizes[sizes.length >> 1], max: sizes[sizes.length - 1] },
    smallestAngle: { degrees, at: mapToElement(mesh, worst, -1 / 3, -1 / 3) },
    thin,
    narrowest,
    medianHeight: heights.sort()[heights.length >> 1],
  };
}
