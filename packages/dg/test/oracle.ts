/** The schemes as the papers write them, in matrices and plain loops. It shares no formula with the kernels. */
import { linearExactOperator } from "@shoal/low-order";
import { elementGeometry } from "@shoal/mesh";
import { referenceNormals } from "@shoal/operators";
import { g } from "./cases.js";

const range = (count) => Array.from({ length: count }, (_, n) => n);
const dot = (a, b) => a.reduce((sum, value, n) => sum + value * b[n], 0);
const clamp = (x) => Math.min(1, Math.max(0, x));
const addTo = (total, factor, terms) => {
  for (const [k, term] of terms.entries()) total[k] += factor * term;
};

/** Paper 1 (2.36) for axis 0 and (2.37) for axis 1. */
export function twoPointFlux(L, R, axis) {
  const mean = (f) => (f(L) + f(R)) / 2;
  const mass = mean((s) => s.h * s.u[axis]);
  const pressure = g * mean((s) => s.h) ** 2 - (g / 2) * mean((s) => s.h ** 2);
  return [mass, ...[0, 1].map((k) => mass * mean((s) => s.u[k]) + (k === axis ? pressure : 0))];
}

export const conserved = ({ h, u }) => [h, h * u[0], h * u[1]];

/** Each element with its nodes, its metric terms G[axis] = [r, s], and the far side of each face point. */
export function elementsOf(mesh, operators, state) {
  const { nodeCount, faceNodes, faceWeights, pointsPerFace: perFace, weights } = operators;
  const nodeAt = (n) => ({ h: state.depth[n], u: [state.u[n], state.v[n]], b: state.bed[n] });
  return range(mesh.elementCount).map((k) => {
    const { xr, xs, yr, ys, jacobian } = elementGeometry(mesh, k);
    const G = [
      [ys, -yr],
      [-xs, xr],
    ];
    const nodes = range(nodeCount).map((i) => nodeAt(k * nodeCount + i));
    const facePoints = Array.from(faceNodes, (i, p) => {
      const [f, along] = [Math.floor(p / perFace), p % perFace];
      const n = G.map((row) => faceWeights[along] * dot(row, referenceNormals[f]));
      const far = mesh.neighbours[3 * k + f];
      const mirrored = {
        ...nodes[i],
        u: nodes[i].u.map((u, a) => u - (2 * dot(nodes[i].u, n) * n[a]) / dot(n, n)),
      };
      const farNode = Math.floor(far / 3) * nodeCount + faceNodes[(far % 3) * perFace + perFace - 1 - along];
      return { i, n, other: far < 0 ? mirrored : nodeAt(farNode) };
    });
    return { nodes, G, facePoints, mass: Array.from(weights, (w) => w * jacobian) };
  });
}

/** S − Σ (2Q ∘ F) 1 + I_fᵀ B f of paper 1 (3.22): all but the numerical flux across faces. */
function volumeResidual({ nodes, G, facePoints }, { Qr, Qs }) {
  const residual = nodes.map(() => [0, 0, 0]);
  for (const axis of [0, 1]) {
    for (const [i, own] of nodes.entries()) {
      for (const [j, other] of nodes.entries()) {
        const Q = dot(G[axis], [Qr.get(i, j), Qs.get(i, j)]);
        addTo(residual[i], -2 * Q, twoPointFlux(own, other, axis));
        residual[i][1 + axis] -= g * own.h * Q * other.b;
      }
    }
    for (const { i, n } of facePoints) addTo(residual[i], n[axis], twoPointFlux(nodes[i], nodes[i], axis));
  }
  return residual;
}

/** The entropy-conservative flux with the papers' Lax-Friedrichs penalty, through n. */
export function penalisedFlux(own, other, n) {
  const flux = [0, 0, 0];
  for (const axis of [0, 1]) addTo(flux, n[axis], twoPointFlux(own, other, axis));
  const lambda = Math.max(
    ...[own, other].map(({ h, u }) => Math.abs(dot(u, n)) + Math.hypot(...n) * Math.sqrt(g * h)),
  );
  addTo(flux, -lambda / 2, conserved(other));
  addTo(flux, lambda / 2, conserved(own));
  return flux;
}

/** Paper 1 (3.22) with the penalty, over a continuous bed: [h, hu, hv] rates for each node. */
export function paperRates(mesh, operators, state) {
  return elementsOf(mesh, operators, state).flatMap((element) => {
    const residual = volumeResidual(element, operators);
    for (const { i, n, other } of element.facePoints)
      addTo(residual[i], -1, penalisedFlux(element.nodes[i], other, n));
    return residual.map((parts, i) => parts.map((part) => part / element.mass[i]));
  });
}

/** What node i gains along a wet/dry edge with vector c. */
function wetDryEdge(i, j, c) {
  const s = [dot(i.u, c), -dot(j.u, c)];
  const d = Math.max(...[i, j].map(({ h }, side) => Math.abs(s[side]) + Math.hypot(...c) * Math.sqrt(g * h)));
  const [own, other] = [
    [i, j],
    [j, i],
  ].map(([p, q], side) => {
    const a = Math.max(p.h - Math.max(q.b - p.b, 0), Math.min(p.h, q.h));
    let A = Math.min(p.h, 4 * a);
    if (d * a + A * s[side] < 0) A = (d * a) / Math.abs(s[side]);
    return { A, f: Math.max(0, d * a + A * s[side]) };
  });
  const force = g * own.A * (j.h + j.b - i.h - i.b);
  return [other.f - own.f, ...[0, 1].map((k) => other.f * j.u[k] - own.f * i.u[k] - force * c[k])];
}

function weakBoreShare({ nodes, facePoints }, E, least, greatest) {
  const around = (f) => facePoints.reduce((sum, { i, n }) => sum + f(nodes[i].u, n), 0);
  const gradient = [0, 1].flatMap((a) => [0, 1].map((b) => around((u, n) => u[a] * n[b])));
  const divergence = gradient[0] + gradient[3];
  const D = -divergence / around((_, n) => Math.hypot(...n)) / Math.sqrt(g * greatest);
  if (D <= 0) return 0;
  const gates = [
    Math.log10(E) + 7.4,
    Math.log10(E / D ** 2) + 3,
    (4 * divergence ** 2) / dot(gradient, gradient) - 1,
    D / (0.035 * (1 - least / greatest)) - 1,
  ];
  return gates.reduce((share, gate) => share * clamp(gate), 1);
}

function blendingFactor(element, { weights, vandermonde: V, projection: P }, low, delta) {
  const { nodes } = element;
  const [least, greatest] = [Math.min, Math.max].map((pick) => pick(...nodes.map(({ h }) => h)));
  if (least <= 1e-6) return 0;
  const norm = (values) =>
    dot(
      Array.from(weights),
      values.map((value) => value ** 2),
    );
  const missed = (values) => {
    const modes = range(V.shape[1]).map((m) =>
      dot(
        values,
        values.map((_, i) => P.get(m, i)),
      ),
    );
    return norm(
      values.map(
        (value, i) =>
          value -
          dot(
            modes,
            modes.map((_, m) => V.get(i, m)),
          ),
      ),
    );
  };
  const depths = nodes.map(({ h }) => h);
  const E = Math.min(missed(depths), missed(nodes.map(({ h, b }) => h + b))) / norm(depths);
  const keepHalf = delta.map(([dh], i) => (dh < 0 ? low[i][0] / (-2 * dh) : 1));
  const first = Math.min(
    clamp((least / greatest - 0.01) / 0.09),
    1 - clamp(Math.log10(E) + 4.5) / 2,
    1 - weakBoreShare(element, E, least, greatest) / 2,
    ...keepHalf,
  );
  const speeds = [...nodes.map(({ u }) => Math.hypot(...u)), ...low.map(([h, ...q]) => Math.hypot(...q) / h)];
  const limit = Math.max(...speeds) + 0.25 * Math.sqrt(g * greatest);
  const margin = (i, theta) => {
    const [h, ...q] = low[i].map((part, k) => part + theta * delta[i][k]);
    return limit * h - Math.hypot(...q);
  };
  return (
    first *
    Math.min(
      ...nodes.map((_, i) => (margin(i, first) < 0 ? margin(i, 0) / (margin(i, 0) - margin(i, first)) : 1)),
    )
  );
}

/** The wet/dry scheme over one Euler step: its rates, and each element's θ. */
export function limitedRates(mesh, operators, state, dt, limiter) {
  const edges = linearExactOperator(operators);
  const thetas = [];
  const rates = elementsOf(mesh, operators, state).flatMap((element) => {
    const { nodes, G, facePoints, mass } = element;
    const [faces, lowVolume] = [0, 1].map(() => nodes.map(() => [0, 0, 0]));
    const highVolume = volumeResidual(element, operators);
    for (const { i, n, other } of facePoints) {
      addTo(
        faces[i],
        1,
        wetDryEdge(
          nodes[i],
          other,
          n.map((part) => part / 2),
        ),
      );
      // The edge flux leaves out the node's own pressure, which the strong form has added with the rest of f.
      addTo(highVolume[i], (-g / 2) * nodes[i].h ** 2, [0, ...n]);
    }
    for (const [e, i] of edges.first.entries()) {
      const j = edges.second[e];
      const c = G.map((row) => dot(row, [edges.r[e], edges.s[e]]));
      addTo(lowVolume[i], 1, wetDryEdge(nodes[i], nodes[j], c));
      addTo(
        lowVolume[j],
        1,
        wetDryEdge(
          nodes[j],
          nodes[i],
          c.map((part) => -part),
        ),
      );
    }
    const perNode = (f) => nodes.map((_, i) => range(3).map((k) => f(i, k)));
    const lowRate = perNode((i, k) => (faces[i][k] + lowVolume[i][k]) / mass[i]);
    const change = perNode((i, k) => (highVolume[i][k] - lowVolume[i][k]) / mass[i]);
    const low = perNode((i, k) => conserved(nodes[i])[k] + dt * lowRate[i][k]);
    const fixed = { none: 1, "low-order": 0 };
    const theta =
      fixed[limiter] ??
      blendingFactor(
        element,
        operators,
        low,
        perNode((i, k) => dt * change[i][k]),
      );
    thetas.push(theta);
    return perNode((i, k) => lowRate[i][k] + theta * change[i][k]);
  });
  return { rates, thetas };
}
