import { elementGeometry, mapToElement, type Point, type TriangleMesh } from "@shoal/mesh";
import type { SbpOperators } from "@shoal/operators";
import { CompensatedSum } from "./compensated-sum.js";

/** The nodes of a rule on every element of a mesh. Nodal arrays run element by element. */
export class Space {
  readonly elements: number;
  readonly nodesPerElement: number;
  readonly nodes: number;

  constructor(
    readonly mesh: TriangleMesh,
    readonly operators: SbpOperators,
  ) {
    this.elements = mesh.elementCount;
    this.nodesPerElement = operators.nodeCount;
    this.nodes = this.elements * this.nodesPerElement;
  }

  position(node: number): Point {
    const i = node % this.nodesPerElement;
    const { r, s } = this.operators;
    return mapToElement(this.mesh, (node - i) / this.nodesPerElement, r[i], s[i]);
  }

  centre(element: number): Point {
    return mapToElement(this.mesh, element, -1 / 3, -1 / 3);
  }

  /** The part of a nodal array that belongs to an element. */
  within(values: Float64Array, element: number): Float64Array {
    return values.subarray(element * this.nodesPerElement, (element + 1) * this.nodesPerElement);
  }

  /** The node at a point of a face, where face 3k + f is face f of element k. */
  faceNode(face: number, point: number): number {
    const { faceNodes, pointsPerFace } = this.operators;
    return Math.floor(face / 3) * this.nodesPerElement + faceNodes[(face % 3) * pointsPerFace + point];
  }

  /** The integral over the mesh, by the rule that the scheme conserves. */
  integral(valueAt: (node: number) => number): number {
    const { weights } = this.operators;
    const total = new CompensatedSum();
    for (let element = 0, node = 0; element < this.elements; element++) {
      let sum = 0;
      for (const weight of weights) sum += weight * valueAt(node++);
      total.add(sum * elementGeometry(this.mesh, element).jacobian);
    }
    return total.value;
  }
}
