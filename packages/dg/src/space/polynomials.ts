import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { dot, type Rule } from "./rule.js";
import type { Space } from "./space.js";

/** The polynomials on each element of a space whose rule integrates their products exactly. */
export class Polynomials {
  /** The modes at each of the rule's points, and each mode at the nodes. */
  private readonly atPoints: readonly Float64Array[];
  private readonly modes: readonly Float64Array[];

  constructor(private readonly space: Space) {
    this.atPoints = modesAtPoints(space.rule);
    this.modes = Array.from(this.atPoints[0], (_, mode) =>
      space.rule.weights.map((_, i) => this.atPoints[i][mode]),
    );
  }

  /** The inverse of the mass matrix Vᵀ W J V of paper 1 (2.35), row by row. */
  inverseMass(element: number): Float64Array[] {
    const weights = this.weightsIn(element);
    const mass = new Matrix(this.modes.length, this.modes.length);
    this.modes.forEach((mode, row) => {
      const weighted = mode.map((value, i) => value * weights[i]);
      for (let column = 0; column <= row; column++) {
        const entry = dot(weighted, this.modes[column]);
        mass.set(row, column, entry).set(column, row, entry);
      }
    });
    return new CholeskyDecomposition(mass)
      .solve(Matrix.eye(mass.rows))
      .to2DArray()
      .map((row) => Float64Array.from(row));
  }

  /** Replaces nodal values by those of their L² projection. Working from the first value keeps a constant exact. */
  project(columns: readonly Float64Array[]): void {
    const { space } = this;
    const isCurved = space.mesh.dimension === 2 && space.mesh.curvature !== undefined;
    for (let element = 0; element < space.elements; element++) {
      const weights = isCurved ? this.weightsIn(element) : space.rule.weights;
      const inverseMass = isCurved ? this.inverseMass(element) : undefined;
      for (const column of columns) {
        const values = space.within(column, element);
        const first = values[0];
        const weighted = values.map((value, i) => (value - first) * weights[i]);
        const moments = Float64Array.from(this.modes, (mode) => dot(mode, weighted));
        const coefficients = inverseMass
          ? Float64Array.from(inverseMass, (row) => dot(row, moments))
          : moments;
        for (let i = 0; i < values.length; i++) values[i] = first + dot(this.atPoints[i], coefficients);
      }
    }
  }

  private weightsIn(element: number): Float64Array {
    return this.space.jacobians(element).map((jacobian, i) => jacobian * this.space.rule.weights[i]);
  }
}

export function modesAtPoints(rule: Rule): Float64Array[] {
  return Array.from(rule.points.r, (r, point) => rule.basis(r, rule.points.s[point]));
}
