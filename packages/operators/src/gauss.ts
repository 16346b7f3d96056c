import { checkWholeNumber } from "./checks.js";

/** A quadrature rule on [-1, 1], with ascending points. */
export interface LineRule {
  readonly points: Float64Array;
  readonly weights: Float64Array;
}

/** Every `NodeFamily`. */
export const nodeFamilies = ["lobatto", "legendre"] as const;

/** The kind of Gauss rule on the faces of a triangle. */
export type NodeFamily = (typeof nodeFamilies)[number];

/** From the starting points below, Newton's method reaches round-off in five steps. */
const newtonSteps = 8;

/** The Gauss-Legendre rule. Exact to degree 2 count - 1, and symmetric to the bit. */
export function gaussLegendre(count: number): LineRule {
  checkWholeNumber("number of Gauss-Legendre points", count, 1);
  return symmetricRule(count, (i) => {
    const point = newton(-Math.cos((Math.PI * (i + 0.75)) / (count + 0.5)), (x) => {
      const { value, slope } = legendre(count, x);
      return value / slope;
    });
    return { point, weight: 2 / ((1 - point) * (1 + point) * legendre(count, point).slope ** 2) };
  });
}

/** The Gauss-Lobatto rule, which includes both ends. Exact to degree 2 count - 3, and symmetric to the bit. */
export function gaussLobatto(count: number): LineRule {
  checkWholeNumber("number of Gauss-Lobatto points", count, 2);
  const n = count - 1;
  return symmetricRule(count, (i) => {
    // The points are the roots of (1 - x²) Pₙ', whose derivative is -n (n + 1) Pₙ by Legendre's equation.
    const point = newton(-Math.cos((Math.PI * i) / n), (x) => {
      const { value, slope } = legendre(n, x);
      return ((x * x - 1) * slope) / (n * count * value);
    });
    return { point, weight: 2 / (n * count * legendre(n, point).value ** 2) };
  });
}

export function checkFamily(family: NodeFamily): void {
  if (!nodeFamilies.includes(family)) {
    throw new RangeError(`There is no node family "${family}". Use ${nodeFamilies.join(" or ")}.`);
  }
}

/** The smallest rule of a family that is exact to twice `degree`, as the faces of an element need. */
export function faceQuadrature(degree: number, family: NodeFamily): LineRule {
  checkWholeNumber("degree of an element", degree, 0);
  checkFamily(family);
  return family === "lobatto" ? gaussLobatto(degree + 2) : gaussLegendre(degree + 1);
}

/** Computes the left half of a rule and mirrors it. */
function symmetricRule(count: number, node: (i: number) => { point: number; weight: number }): LineRule {
  const points = new Float64Array(count);
  const weights = new Float64Array(count);
  for (let left = 0, right = count - 1; left <= right; left++, right--) {
    const { point, weight } = node(left);
    weights[left] = weight;
    weights[right] = weight;
    if (left < right) {
      points[left] = point;
      points[right] = -point;
    }
  }
  return { points, weights };
}

function newton(start: number, correction: (x: number) => number): number {
  let x = start;
  for (let step = 0; step < newtonSteps; step++) x -= correction(x);
  return x;
}

export function legendre(degree: number, x: number): { value: number; slope: number } {
  let [previous, value, slope] = [0, 1, 0];
  for (let n = 0; n < degree; n++) {
    slope = (n + 1) * value + x * slope;
    [previous, value] = [value, ((2 * n + 1) * x * value - n * previous) / (n + 1)];
  }
  return { value, slope };
}
