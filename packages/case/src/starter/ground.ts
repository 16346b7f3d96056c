import type { Field, PlanarProblem } from "@shoal/dg";
import { elementGeometry, elementShape, type TriangleMesh } from "@shoal/mesh";
import FlatQueue from "flatqueue";
import type { Case } from "../load-case.js";
import { centreOf } from "../site/domain.js";

/** Where water on each element goes, once hollows have filled. */
export interface Drainage {
  /** The next element downstream, or -1 at an outlet. */
  readonly next: Int32Array;
  /** The area that drains through each element. */
  readonly catchment: Float64Array;
}

/** On flat ground water takes the shortest way. */
const LEAST_SLOPE = 1e-7;

/** A case's mesh with one height for each element. */
export class Ground {
  readonly mesh: TriangleMesh;
  readonly heights: Float64Array;
  readonly areas: Float64Array;
  readonly area: number;
  readonly lowest: number;
  readonly highest: number;

  constructor(private readonly loaded: Case) {
    const { mesh, bed } = loaded.problem as PlanarProblem;
    this.mesh = mesh;
    this.heights = this.sample(bed);
    this.areas = this.heights.map((_, element) => 2 * elementGeometry(mesh, element).jacobian);
    this.area = this.areas.reduce((sum, area) => sum + area);
    this.lowest = this.heights.reduce((a, b) => Math.min(a, b));
    this.highest = this.heights.reduce((a, b) => Math.max(a, b));
  }

  distance(from: number, to: number): number {
    const [a, b] = [centreOf(this.mesh, from), centreOf(this.mesh, to)];
    return Math.hypot(b.x - a.x, b.y - a.y);
  }

  /** The elements beside a boundary. */
  along(name: string): number[] {
    const { faceBoundary, boundaryNames } = this.mesh;
    const [boundary, elements] = [boundaryNames.indexOf(name), [] as number[]];
    for (
      let face = faceBoundary.indexOf(boundary);
      face >= 0;
      face = faceBoundary.indexOf(boundary, face + 1)
    ) {
      elements.push(Math.floor(face / 3));
    }
    return elements;
  }

  /** An element's centre as the case writes it, with the digits that keep it inside. */
  written(element: number): string {
    const { x, y } = centreOf(this.mesh, element);
    const { fromMesh } = this.loaded;
    const [here, beside] = [fromMesh(x, y), fromMesh(x, y + elementShape(this.mesh, element).height / 10)];
    const decimals = Math.ceil(-Math.log10(Math.hypot(beside[0] - here[0], beside[1] - here[1])));
    return `[${here.map((value) => value.toFixed(Math.min(Math.max(decimals, 0), 20))).join(", ")}]`;
  }

  /** Floods the ground upwards from the outlets, lowest first (priority flood). */
  drain(outlets: readonly number[]): Drainage {
    const { mesh, heights } = this;
    const [next, catchment] = [new Int32Array(heights.length).fill(-2), this.areas.slice()];
    const queue = new FlatQueue<number>();
    for (const outlet of new Set(outlets)) {
      next[outlet] = -1;
      queue.push(outlet, heights[outlet]);
    }
    const order: number[] = [];
    while (queue.length > 0) {
      const [level = 0, element = 0] = [queue.peekValue(), queue.pop()];
      order.push(element);
      for (const face of mesh.neighbours.subarray(3 * element, 3 * element + 3)) {
        const other = Math.floor(face / 3);
        if (face < 0 || next[other] > -2) continue;
        next[other] = element;
        queue.push(other, Math.max(heights[other], level + LEAST_SLOPE * this.distance(element, other)));
      }
    }
    for (const element of order.reverse())
      if (next[element] >= 0) catchment[next[element]] += catchment[element];
    return { next: next.map((element) => Math.max(element, -1)), catchment };
  }

  private sample(field: Field = 0): Float64Array {
    return new Float64Array(this.mesh.elementCount).map((_, element) => {
      const { x, y } = centreOf(this.mesh, element);
      return typeof field === "number" ? field : field(x, y, element);
    });
  }
}
