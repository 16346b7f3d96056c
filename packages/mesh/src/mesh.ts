/** A conforming mesh of triangles. Face `3k + f` of element `k` runs from its vertex `f` to `f + 1`. */
export interface TriangleMesh {
  readonly dimension: 2;
  readonly elementCount: number;
  /** x and y of each vertex. */
  readonly vertices: Float64Array;
  /** Three vertices an element, anticlockwise: the images of (-1, -1), (1, -1) and (-1, 1). */
  readonly triangles: Int32Array;
  /** For each face, the matching face, which runs the opposite way, or -1. */
  readonly neighbours: Int32Array;
  /** For each face, its index in `boundaryNames`, or -1. */
  readonly faceBoundary: Int32Array;
  readonly boundaryNames: readonly string[];
  /** Absent if the triangles are straight. */
  readonly curvature?: Curvature;
}

/**
 * Each element's map is that of the straight triangle on its vertices plus a polynomial displacement, which is
 * zero at the vertices. Displacements are small, so large map coordinates cost their derivatives no digits.
 */
export interface Curvature {
  /** At least 2. */
  readonly degree: number;
  /** The displacement's (degree + 1)(degree + 2) / 2 Bernstein coefficients an element, in rows from face 0. */
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** Input that does not describe a valid mesh. */
export class MeshError extends Error {
  override readonly name = "MeshError";
}

/** A point of the plane. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The vertex at which a face ends. It starts at `triangles[face]`. */
export function faceEnd(triangles: Int32Array, face: number): number {
  return triangles[face % 3 === 2 ? face - 2 : face + 1];
}

export function faceElement(face: number): number {
  return Math.floor(face / 3);
}

export function vertexAt(vertices: ArrayLike<number>, vertex: number): Point {
  return { x: vertices[2 * vertex], y: vertices[2 * vertex + 1] };
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function describeFace({ vertices, triangles }: TriangleMesh, face: number): string {
  return describeEdge(vertices, triangles[face], faceEnd(triangles, face));
}

export function describePoint({ x, y }: Point): string {
  return `(${x}, ${y})`;
}

export function describeEdge(vertices: Float64Array, from: number, to: number): string {
  return `edge from ${describePoint(vertexAt(vertices, from))} to ${describePoint(vertexAt(vertices, to))}`;
}
