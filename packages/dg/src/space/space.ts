import type { MeshLocation, Point } from "@shoal/mesh";
import type { ElementRange } from "../observing.js";
import type { Part } from "../parallel/part.js";
import type { Place, Range } from "../results.js";
import type { Rule } from "./rule.js";
import { type Mesh, type Shape, shapeOf } from "./shape.js";

/** Named nodal arrays. */
export type Columns = Readonly<Record<string, Float64Array>>;

export function mapColumns<Result>(
  columns: Columns,
  change: (values: Float64Array, name: string) => Result,
): Record<string, Result> {
  const changed: Record<string, Result> = {};
  for (const name in columns) changed[name] = change(columns[name], name);
  return changed;
}

export const rowOf = (columns: Columns, node: number): Record<string, number> =>
  mapColumns(columns, (values) => values[node]);

/** The nodes of a rule on every element of a mesh, or of a rank's part of it. Nodal arrays run element by element. */
export class Space {
  readonly mesh: Mesh;
  readonly shape: Shape;
  readonly elements: number;
  readonly nodesPerElement: number;
  readonly nodes: number;
  /** At an element's nodes. Each call overwrites the last result. */
  readonly jacobians: (element: number) => Float64Array;

  constructor(
    readonly part: Part,
    readonly rule: Rule,
  ) {
    const { mesh } = part;
    this.mesh = mesh;
    this.shape = shapeOf(mesh);
    this.elements = mesh.elementCount;
    this.nodesPerElement = rule.nodeCount;
    this.nodes = this.elements * this.nodesPerElement;
    this.jacobians = this.shape.jacobians(rule);
  }

  position(node: number): Point {
    const i = node % this.nodesPerElement;
    return this.shape.position((node - i) / this.nodesPerElement, this.rule.r[i], this.rule.s[i]);
  }

  coordinates(
    { first, count }: ElementRange = { first: 0, count: this.elements },
  ): Record<"x" | "y", Float64Array> {
    const [start, nodes] = [first * this.nodesPerElement, count * this.nodesPerElement];
    const [x, y] = [new Float64Array(nodes), new Float64Array(nodes)];
    for (let n = 0; n < nodes; n++) ({ x: x[n], y: y[n] } = this.position(start + n));
    return { x, y };
  }

  placeOfNode(node: number): Place {
    return this.shape.placeOf(this.position(node));
  }

  placeOfElement(element: number): Place {
    return this.shape.placeOf(this.shape.centre(element));
  }

  /** The part of a nodal array that belongs to an element. */
  within(values: Float64Array, element: number): Float64Array {
    return values.subarray(element * this.nodesPerElement, (element + 1) * this.nodesPerElement);
  }

  /** Each node's share of the mesh, in the rule that the scheme conserves. */
  weights({ first, count }: ElementRange): Float64Array {
    const weights = new Float64Array(count * this.nodesPerElement);
    for (let element = first, node = 0; element < first + count; element++) {
      const jacobians = this.jacobians(element);
      for (let i = 0; i < jacobians.length; i++) weights[node++] = this.rule.weights[i] * jacobians[i];
    }
    return weights;
  }

  elementIntegrals(valueAt: (node: number) => number): Float64Array {
    const { weights } = this.rule;
    const sums = new Float64Array(this.elements);
    for (let element = 0, node = 0; element < this.elements; element++) {
      const jacobians = this.jacobians(element);
      for (let i = 0; i < weights.length; i++) sums[element] += weights[i] * jacobians[i] * valueAt(node++);
    }
    return sums;
  }

  // Every rank must call the methods below, which are over the whole mesh.

  /** Of a value for each element. */
  total(values: Float64Array): number {
    return this.part.crew.sum(this.part.elements.own(values));
  }

  /** Of values at the elements or their nodes. */
  range(values: Float64Array): Range {
    return this.part.crew.range(this.part.elements.own(values));
  }

  integral(valueAt: (node: number) => number): number {
    return this.total(this.elementIntegrals(valueAt));
  }

  /** Where each point lies, if it is this rank's: that is in the lowest-numbered element that holds it. */
  locate(points: readonly Point[]): (MeshLocation | "elsewhere" | "outside")[] {
    const { crew, elements } = this.part;
    const found = points.map(({ x, y }) => this.shape.locate(x, y));
    const claims = crew.all(
      found.map((location) => (location ? elements.inWhole(location.element) : Infinity)),
    );
    return found.map((location, n) => {
      const lowest = claims.reduce((least, claim) => Math.min(least, claim[n]), Infinity);
      const isOwn =
        location && elements.inWhole(location.element) === lowest && elements.isOwn(location.element);
      return isOwn ? location : lowest < Infinity ? "elsewhere" : "outside";
    });
  }
}
