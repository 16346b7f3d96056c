/** Paper 1 (2.38) in dense matrices, with its bed term and penalty. It shares no formula with the kernels. */
import { geometricFactors } from "@shoal/mesh";
import { facePoints, gaussLegendre, hybridizedOperators, triangleQuadrature } from "@shoal/operators";
import { inverse, Matrix } from "ml-matrix";
import { g } from "./cases.js";
import { penalisedFlux, twoPointFlux } from "./oracle.js";

const dense = (matrix) => Matrix.from1DArray(...matrix.shape, matrix.data);
const range = (count) => Array.from({ length: count }, (_, n) => n);

/** [h, hu, hv] rates at the quadrature points of a periodic mesh, over a bed whose traces are continuous. */
export function modalRates(mesh, degree, state) {
  const [volume, face] = [triangleQuadrature(2 * degree), gaussLegendre(degree + 1)];
  const operators = hybridizedOperators({ degree, volume, face });
  const [Vq, Vf, Qr, Qs, Br, Bs] = ["Vq", "Vf", "Qr", "Qs", "Br", "Bs"].map((name) => dense(operators[name]));
  const Vh = new Matrix([...Vq.to2DArray(), ...Vf.to2DArray()]);
  const [Nq, Nh, perFace] = [Vq.rows, Vh.rows, degree + 1];
  const onFaces = facePoints(face.points);
  const factorsOf = geometricFactors(mesh, [...volume.r, ...onFaces.r], [...volume.s, ...onFaces.s]);

  const elements = range(mesh.elementCount).map((k) => {
    const { xr, xs, yr, ys, jacobian } = factorsOf(k);
    const G = range(Nh).map((i) => [
      [ys[i], -yr[i]],
      [-xs[i], xr[i]],
    ]);
    const weighted = Vq.transpose().mmul(Matrix.diag(range(Nq).map((i) => volume.weights[i] * jacobian[i])));
    const inverseMass = inverse(weighted.mmul(Vq));
    const variables = range(Nq).map((i) => {
      const [h, u, v, b] = [state.depth, state.u, state.v, state.bed].map((values) => values[k * Nq + i]);
      return [g * (h + b) - (u * u + v * v) / 2, u, v, b];
    });
    const projected = Vh.mmul(inverseMass.mmul(weighted.mmul(new Matrix(variables)))).to2DArray();
    const points = projected.map(([head, u, v, b]) => ({
      h: (head + (u * u + v * v) / 2) / g - b,
      u: [u, v],
      b,
    }));
    return { G, inverseMass, points };
  });

  return elements.flatMap(({ G, inverseMass, points }, k) => {
    const residual = Matrix.zeros(Nh, 3);
    const take = (i, factor, flux) => {
      for (const [part, value] of flux.entries())
        residual.set(i, part, residual.get(i, part) - factor * value);
    };
    for (const [i, own] of points.entries()) {
      for (const axis of [0, 1]) {
        for (const [j, other] of points.entries()) {
          const Q = [Qr, Qs].reduce(
            (sum, Qh, a) => sum + ((G[i][axis][a] + G[j][axis][a]) / 2) * Qh.get(i, j),
            0,
          );
          take(i, 2 * Q, twoPointFlux(own, other, axis));
          take(i, g * own.h * Q * other.b, [0, 1 - axis, axis]);
        }
      }
      if (i < Nq) continue;
      const p = i - Nq;
      const n = G[i].map(([r, s]) => r * Br.get(p, p) + s * Bs.get(p, p));
      const far = mesh.neighbours[3 * k + Math.floor(p / perFace)];
      const other =
        elements[Math.floor(far / 3)].points[Nq + (far % 3) * perFace + perFace - 1 - (p % perFace)];
      take(i, 1, penalisedFlux(own, other, n));
      for (const axis of [0, 1]) take(i, -n[axis], twoPointFlux(own, own, axis));
    }
    return Vq.mmul(inverseMass.mmul(Vh.transpose().mmul(residual))).to2DArray();
  });
}
