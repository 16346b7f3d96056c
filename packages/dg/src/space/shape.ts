import {
  elementGeometry,
  geometricFactors,
  type IntervalMesh,
  locateInInterval,
  type MeshLocation,
  mapToElement,
  meshExtent,
  type Point,
  type PointLocator,
  pointLocator,
  type TriangleMesh,
} from "@shoal/mesh";
import type { TrianglePoints } from "@shoal/operators";
import type { Place } from "../results.js";

export type Mesh = TriangleMesh | IntervalMesh;

/** What a mesh of triangles and one of intervals have in common. On an interval, y and s are 0. */
export interface Shape {
  position(element: number, r: number, s: number): Point;
  centre(element: number): Point;
  /** A function from an element to its Jacobian at the points. Each call overwrites the last result. */
  jacobians(points: TrianglePoints): (element: number) => Float64Array;
  locate(x: number, y: number): MeshLocation | undefined;
  /** A point as users see it. */
  placeOf(point: Point): Place;
  /** The least and greatest coordinate along each axis. */
  extent(): Readonly<Record<string, readonly [number, number]>>;
}

function triangles(mesh: TriangleMesh): Shape {
  let locator: PointLocator | undefined;
  return {
    position: (element, r, s) => mapToElement(mesh, element, r, s),
    centre: (element) => mapToElement(mesh, element, -1 / 3, -1 / 3),
    jacobians({ r, s }) {
      const [factors, constant] = [geometricFactors(mesh, r, s), new Float64Array(r.length)];
      return (element) =>
        mesh.curvature ? factors(element).jacobian : constant.fill(elementGeometry(mesh, element).jacobian);
    },
    locate(x, y) {
      locator ??= pointLocator(mesh);
      return locator(x, y);
    },
    placeOf: ({ x, y }) => ({ x, y }),
    extent: () => ({ ...meshExtent(mesh) }),
  };
}

function intervals(mesh: IntervalMesh): Shape {
  const { vertices, elementCount } = mesh;
  const position = (element: number, r: number): Point => ({
    x: ((1 - r) / 2) * vertices[element] + ((1 + r) / 2) * vertices[element + 1],
    y: 0,
  });
  return {
    position,
    centre: (element) => position(element, 0),
    jacobians({ r }) {
      const constant = new Float64Array(r.length);
      return (element) => constant.fill((vertices[element + 1] - vertices[element]) / 2);
    },
    locate(x) {
      const location = locateInInterval(mesh, x);
      return location && { ...location, s: 0 };
    },
    placeOf: ({ x }) => ({ x }),
    extent: () => ({ x: [vertices[0], vertices[elementCount]] }),
  };
}

export const shapeOf = (mesh: Mesh): Shape => (mesh.dimension === 1 ? intervals(mesh) : triangles(mesh));
