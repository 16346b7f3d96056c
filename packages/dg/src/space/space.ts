import type { Point } from "@shoal/mesh";
import { sumOfAll } from "../compensated-sum.js";
import type { Place } from "../results.js";
import type { Rule } from "./rule.js";
import { type Mesh, type Shape, shapeOf } from "./shape.js";

/** Named nodal arrays. */
export type Columns = Readonly<Record<string, Float64Array>>;

export function mapColumns<Result>(
  columns: Columns,
  change: (values: Float64Array, name: string) => Result,
): Record<string, Result> {
  return Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, change(values, name)]));
}

export const rowOf = (columns: Columns, node: number): Record<string, number> =>
  mapColumns(columns, (values) => values[node]);

/** The nodes of a rule on every element of a mesh. Nodal arrays run element by element. */
export class Space {
  readonly shape: Shape;
  readonly elements: number;
  readonly nodesPerElement: number;
  readonly nodes: number;
  /** At an element's nodes. Each call overwrites the last result. */
  readonly jacobians: (element: number) => Float64Array;

  constructor(
    readonly mesh: Mesh,
    readonly rule: Rule,
  ) {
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

  coordinates(): Record<"x" | "y", Float64Array> {
    const [x, y] = [new Float64Array(this.nodes), new Float64Array(this.nodes)];
    for (let node = 0; node < this.nodes; node++) ({ x: x[node], y: y[node] } = this.position(node));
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
  weights(): Float64Array {
    const weights = new Float64Array(this.nodes);
    for (let element = 0, node = 0; element < this.elements; element++) {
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

  integral(valueAt: (node: number) => number): number {
    return sumOfAll(this.elementIntegrals(valueAt));
  }
}
