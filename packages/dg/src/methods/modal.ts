import type { Conserved, ShallowWater, State } from "@shoal/fluxes";
import {
  type Domain,
  Field,
  type Index,
  indexTable,
  kernel,
  mapReals,
  math,
  type PerPoint,
  perPoint,
  type Real,
  type Reals,
  reduce,
  sumOf,
  sumOverPairs,
  table,
  write,
} from "@shoal/kernel";
import { gridIndex, recordOf } from "@shoal/kernel/internal";
import { type EdgeOperator, skewEdges } from "@shoal/operators";
import { skewPart } from "@shoal/operators/internal";
import { CurvedGeometry } from "../geometry/curved.js";
import { straightGeometry } from "../geometry/straight.js";
import type { Elements } from "../scheme/elements.js";
import { modesAtPoints, Polynomials } from "../space/polynomials.js";
import { type ModalRule, modalRule } from "../space/rule.js";
import type { Specification } from "../specify.js";
import { linearStiffness, type Method, type StageInput, type Step } from "./method.js";
import { paddedTo } from "./pairs.js";

/** Σⱼ weight(j) × values(j), part by part. */
function combination(count: number, weight: (j: Index) => Real, values: PerPoint<string>): Reals {
  return reduce(count, (j) => {
    const terms = values(j);
    return recordOf(Object.keys(terms), (part) => sumOf(math`${weight(j)} * ${terms[part]}`));
  });
}

const combined = (a: Reals, b: Reals, formula: (a: Real, b: Real) => Real): Reals =>
  mapReals(a, (value, part) => formula(value, b[part]));

/** The pairs of the hybridized operator (2.18). Its block between face points is diagonal, so they have none. */
function hybridizedPairs({ operators }: ModalRule): EdgeOperator {
  return skewEdges(skewPart(operators.Qr), skewPart(operators.Qs));
}

/** The same among all pairs of points, with zeros where the operator has none. */
function withZeroBlock(pairs: EdgeOperator, points: number): EdgeOperator {
  const all = Array.from({ length: points }, (_, i) =>
    Array.from({ length: points - 1 - i }, (_, n) => [i, i + 1 + n]),
  ).flat();
  return paddedTo(pairs, {
    first: Int32Array.from(all, ([i]) => i),
    second: Int32Array.from(all, ([, j]) => j),
  });
}

/**
 * The modal scheme of paper 1 (2.38), in the four kernels of its section 5. In jump form, the flux differences hold
 * the bed term −g diag(h̃) Q b with the whole hybridized operator, as balance on curved elements needs.
 */
export function modalMethod(specification: Specification, domain: Domain): Method {
  const { scheme, system, isCurved } = specification;
  const equations = system.equations as ShallowWater;
  const rule = modalRule(scheme.degree, scheme.nodes);
  const geometry = isCurved ? new CurvedGeometry(domain, rule) : straightGeometry(domain, rule);
  const basis = modesAtPoints(rule);
  const [nodes, points, facePoints, modes] = [
    rule.nodeCount,
    basis.length,
    rule.faceNodes.length,
    basis[0].length,
  ];
  const entry = table(basis.flatMap((row) => [...row]));
  const V = (point: Index, mode: Index): Real => entry(gridIndex(point, mode, modes));
  const pointOf = indexTable(rule.faceNodes);

  const projected = new Field("projected state", domain, system.parts, { points });
  const volume = new Field("volume terms", domain, system.parts, { points });
  const surface = new Field("surface terms", domain, system.parts, { points: facePoints });
  const inverseMass = new Field("inverse mass", domain, ["entry"], { points: modes * modes });

  /** The values at the points of M⁻¹ × moments. The basis is orthonormal, so a straight element has M = J. */
  function solved(moments: PerPoint<string>): PerPoint<string> {
    const kept = perPoint(modes, moments);
    const coefficients = perPoint(modes, (mode) =>
      isCurved
        ? combination(modes, (other) => inverseMass.at(gridIndex(mode, other, modes)).entry, kept)
        : mapReals(kept(mode), (moment) => math`${moment} / ${geometry.jacobian(0)}`),
    );
    return (point) => combination(modes, (mode) => V(point, mode), coefficients);
  }

  /** Paper 1 (2.31) and (2.32). Only the change from the first node is projected, which keeps a lake to the last digits. */
  function entropyProjection(elements: Elements, state: PerPoint<string>): PerPoint<string> {
    const variables = perPoint(nodes, (i): Reals => equations.entropyVariables(state(i) as State));
    const weighted = perPoint(nodes, (i) =>
      combined(
        variables(i),
        variables(0),
        (own, first) => math`${elements.measure(i)} * (${own} - ${first})`,
      ),
    );
    const change = solved((mode) => combination(nodes, (i) => V(i, mode), weighted));
    return (point) => {
      const whole = combined(variables(0), change(point), (first, rest) => math`${first} + ${rest}`);
      return equations.fromEntropyVariables(whole as Conserved, elements.ground.at(point).b);
    };
  }

  function step({ elements, faces, conserved, dt }: StageInput): Step {
    const state = perPoint(nodes, (i) => system.state(conserved(i), elements.ground.at(i)));
    const projectedState: PerPoint<string> = (point) =>
      system.state(projected.at(point), elements.ground.at(point));
    const pairs =
      scheme.volumeKernel === "baseline"
        ? withZeroBlock(hybridizedPairs(rule), points)
        : hybridizedPairs(rule);
    const exchange = elements.exchange(
      perPoint(points, projectedState),
      scheme.volumeFlux,
      geometry.pairNormals(pairs),
    );
    const loss = solved((mode) =>
      combined(
        combination(
          points,
          (point) => V(point, mode),
          (point) => volume.at(point),
        ),
        combination(
          facePoints,
          (point) => V(pointOf(point), mode),
          (point) => surface.at(point),
        ),
        (inside, across) => math`${inside} + ${across}`,
      ),
    );
    return {
      state,
      next: perPoint(nodes, (i) =>
        combined(conserved(i), loss(i), (value, rate) => math`${value} - ${dt} * ${rate}`),
      ),
      stiffness: linearStiffness(specification, elements, state),
      beforeBoundary: [kernel("projection", domain, [write(projected, entropyProjection(elements, state))])],
      afterBoundary: [
        kernel("volume", domain, [write(volume, sumOverPairs(points, pairs, exchange))]),
        kernel("surface", domain, [write(surface, faces.outflow(projectedState))]),
      ],
    };
  }

  return {
    rule,
    geometry,
    traces: { field: projected, slot: 0 },
    step,
    load(program, space) {
      if (!isCurved) return;
      const polynomials = new Polynomials(space);
      for (let element = 0; element < space.elements; element++) {
        program.write(
          inverseMass,
          { entry: polynomials.inverseMass(element).flatMap((row) => [...row]) },
          { firstItem: element },
        );
      }
    },
  };
}
