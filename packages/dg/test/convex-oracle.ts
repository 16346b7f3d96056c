/** Paper 2 (3.4) and (4.4) in plain loops, over a continuous bed. It shares no formula with the kernels. */
import { graphLaplacianOperator } from "@shoal/low-order";
import { g } from "./cases.js";
import { conserved, elementsOf, penalisedFlux, twoPointFlux } from "./oracle.js";

const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
const sum = (vectors) => [0, 1, 2].map((part) => vectors.reduce((total, vector) => total + vector[part], 0));
const times = (factor, vector) => vector.map((part) => factor * part);
const through = (L, R, c) => sum([0, 1].map((axis) => times(c[axis], twoPointFlux(L, R, axis))));
const bedTerm = (own, other, c) => [0, ...times(g * own.h * (other.b - own.b), c)];

function lowOrderFlux(own, other, c) {
  const d = Math.max(
    ...[own, other].map(({ h, u }) => Math.abs(dot(u, c)) + Math.hypot(...c) * Math.sqrt(g * h)),
  );
  return sum([
    through(own, own, c),
    through(other, other, c),
    times(-d, conserved(other)),
    times(d, conserved(own)),
    bedTerm(own, other, c),
  ]);
}

/** The rates over one Euler step, and the number of elements that were limited. */
export function convexRates(mesh, operators, state, dt, scope) {
  const edges = graphLaplacianOperator(operators);
  const sparse = (i, j) => {
    const e = edges.first.findIndex(
      (first, n) => first === Math.min(i, j) && edges.second[n] === Math.max(i, j),
    );
    return e < 0 ? [0, 0] : times(Math.sign(j - i), [edges.r[e], edges.s[e]]);
  };
  const skew = (i, j) => [operators.Sr.get(i, j), operators.Ss.get(i, j)];
  let limited = 0;
  const rates = elementsOf(mesh, operators, state).flatMap(({ nodes, G, facePoints, mass }) => {
    const byPair = (f) => nodes.map((own, i) => nodes.map((other, j) => f(own, other, i, j)));
    const mapped = (c) => G.map((row) => dot(row, c));
    const FL = byPair((own, other, i, j) => lowOrderFlux(own, other, mapped(sparse(i, j))));
    const FH = byPair((own, other, i, j) =>
      sum([times(2, through(own, other, mapped(skew(i, j)))), bedTerm(own, other, mapped(skew(i, j)))]),
    );
    const faces = nodes.map((own, i) =>
      facePoints.filter((point) => point.i === i).map(({ n, other }) => penalisedFlux(own, other, n)),
    );
    const rateWith = (F) => nodes.map((_, i) => times(-1 / mass[i], sum([...F[i], ...faces[i]])));
    const [low, high] = [rateWith(FL), rateWith(FH)];
    if (nodes.every(({ h }, i) => h + dt * high[i][0] >= 0)) return high;

    limited++;
    const A = byPair((_own, _other, i, j) => sum([FL[i][j], times(-1, FH[i][j])]));
    const coupled = byPair((_own, _other, i, j) => Math.hypot(...skew(i, j), ...sparse(i, j)) > 1e-13);
    const allowed = (i, j) => {
      const P = (dt * A[i][j][0] * coupled[i].filter(Boolean).length) / mass[i];
      const hLow = nodes[i].h + dt * low[i][0];
      return !coupled[i][j] || hLow + P >= 0 ? 1 : -hLow / P;
    };
    const l = byPair((_own, _other, i, j) => Math.min(allowed(i, j), allowed(j, i)));
    const least = Math.min(...l.flat());
    return nodes.map((_, i) =>
      sum([low[i], ...A[i].map((a, j) => times((scope === "node" ? l[i][j] : least) / mass[i], a))]),
    );
  });
  return { rates, limited };
}
