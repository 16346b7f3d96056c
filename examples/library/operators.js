// Summation-by-parts operators on the reference triangle, with nothing else of Shoal.
import { sbpOperators } from "@shoal/operators";

for (const degree of [1, 2, 3, 4]) {
  const { nodeCount, r, s, weights, Qr } = sbpOperators(degree, "lobatto");
  const u = r.map((_, i) => Math.exp((r[i] + s[i]) / 2));

  // The integral of u over the triangle is 4/e.
  const integral = u.reduce((sum, value, i) => sum + weights[i] * value, 0);

  // Qr over the weights differentiates, and ∂u/∂r is u/2.
  const slopes = weights.map(
    (weight, i) => u.reduce((sum, value, j) => sum + Qr.get(i, j) * value, 0) / weight,
  );
  const slopeError = Math.max(...slopes.map((slope, i) => Math.abs(slope - u[i] / 2)));

  const errors = [Math.abs(integral - 4 / Math.E), slopeError].map((error) => error.toExponential(0));
  console.log(
    `Degree ${degree}, ${nodeCount} nodes: error ${errors[0]} in the integral, ${errors[1]} in ∂u/∂r`,
  );
}
