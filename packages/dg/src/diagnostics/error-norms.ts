import { elementGeometry, mapToElement } from "@shoal/mesh";
import { triangleQuadrature, vandermonde } from "@shoal/operators";
import { ProblemError, place, rounded } from "../errors.js";
import type { ErrorNorms, ExactSolution } from "../results.js";
import type { Space } from "../space.js";
import type { Solution } from "./solution.js";

/** As in paper 1, section 4.2: the solution is projected to its degree N, and integrated by a rule of degree 2N + 2. */
export function errorNorms(space: Space, solution: Solution, exact: ExactSolution, time: number): ErrorNorms {
  const { degree, projection, weights } = space.operators;
  const rule = triangleQuadrature(2 * degree + 2);
  const V = vandermonde(degree, rule.r, rule.s);
  const modes = Array.from({ length: V.shape[1] }, (_, mode) => mode);
  const rows = Array.from(rule.r, (_, q) =>
    weights.map((_, node) =>
      modes.reduce((sum, mode) => sum + V.get(q, mode) * projection.get(mode, node), 0),
    ),
  );
  let [l1, squared] = [0, 0];
  for (let element = 0; element < space.elements; element++) {
    const { jacobian } = elementGeometry(space.mesh, element);
    const [h, hu, hv] = [solution.h, solution.hu, solution.hv].map((values) => space.within(values, element));
    rows.forEach((row, q) => {
      const { x, y } = mapToElement(space.mesh, element, rule.r[q], rule.s[q]);
      const exactly = (part: keyof ExactSolution): number =>
        finite(exact[part]?.(x, y, time) ?? 0, part, x, y, time);
      const depth = exactly("depth");
      const errors = [
        dot(row, h) - depth,
        dot(row, hu) - depth * exactly("u"),
        dot(row, hv) - depth * exactly("v"),
      ];
      l1 += rule.weights[q] * jacobian * Math.abs(errors[0]);
      squared += rule.weights[q] * jacobian * (errors[0] ** 2 + errors[1] ** 2 + errors[2] ** 2);
    });
  }
  return { l1Depth: l1, l2: Math.sqrt(squared) };
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function finite(value: number, part: string, x: number, y: number, time: number): number {
  if (Number.isFinite(value)) return value;
  const problem = `it is ${value} at ${place(x, y)} at t = ${rounded(time)} s`;
  throw new ProblemError(["exact", part], problem, "It must be finite all over the mesh.");
}
