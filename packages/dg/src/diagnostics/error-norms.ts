import { plain } from "@shoal/kernel";
import { ProblemError, place, rounded } from "../errors.js";
import type { ElementRange } from "../observing.js";
import type { ErrorNorms, ExactField, ExactSolution } from "../results.js";
import { piecesOf } from "../saving/long-array.js";
import { dot, fitWeights, quadratureOn } from "../space/rule.js";
import type { Columns, Space } from "../space/space.js";
import type { System } from "../systems/system.js";

/** As in paper 1, section 4.2: the solution is projected to its degree N, and integrated by a rule of degree 2N + 2. */
export async function errorNorms(
  space: Space,
  { parts, exact: conservedOf }: System,
  solutionIn: (range: ElementRange) => Promise<Columns>,
  exact: ExactSolution,
  time: number,
): Promise<ErrorNorms> {
  const { rule, shape } = space;
  const fields: Readonly<Record<string, ExactField | undefined>> = exact;
  const fine = quadratureOn(rule, 2 * rule.degree + 2);
  const rows = Array.from(fine.r, (r, q) => fitWeights(rule, r, fine.s[q]));
  const jacobiansOf = shape.jacobians(fine);
  let [l1, squared] = [0, 0];
  const addElement = (element: number, nodal: readonly Float64Array[]): void => {
    const jacobians = jacobiansOf(element);
    rows.forEach((row, q) => {
      const point = shape.position(element, fine.r[q], fine.s[q]);
      const expected = conservedOf((name) => {
        const value =
          fields[name]?.(point.x, point.y, time) ?? (name === "u" || name === "v" ? 0 : undefined);
        if (value !== undefined && Number.isFinite(value)) return value;
        const problem = `it is ${value} at ${place(shape.placeOf(point))} at t = ${rounded(time)} s`;
        throw new ProblemError(["exact", name], problem, "It must be finite all over the mesh.");
      });
      const errors = parts.map((part, n) => dot(row, nodal[n]) - plain(expected[part]));
      l1 += fine.weights[q] * jacobians[q] * Math.abs(errors[0]);
      for (const error of errors) squared += fine.weights[q] * jacobians[q] * error ** 2;
    });
  };
  for (const [first, end] of piecesOf(0, space.elements, space.nodesPerElement)) {
    const solution = await solutionIn({ first, count: end - first });
    for (let element = first; element < end; element++)
      addElement(
        element,
        parts.map((part) => space.within(solution[part], element - first)),
      );
  }
  return { l1Depth: l1, l2: Math.sqrt(squared) };
}
