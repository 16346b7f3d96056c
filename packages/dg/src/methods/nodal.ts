import { type Domain, perPoint } from "@shoal/kernel";
import { graphLaplacianOperator, linearExactOperator } from "@shoal/low-order";
import {
  type EdgeOperator,
  lineOperators,
  type SbpOperators,
  sbpOperators,
  skewEdges,
} from "@shoal/operators";
import { ProblemError } from "../errors.js";
import { CurvedGeometry } from "../geometry/curved.js";
import { lineGeometry } from "../geometry/line.js";
import { straightGeometry } from "../geometry/straight.js";
import type { Scheme } from "../settings.js";
import { lineRule, sbpRule } from "../space/rule.js";
import type { Specification } from "../specify.js";
import { convexLimited } from "./convex.js";
import type { Method, Update } from "./method.js";
import { ShockSensor, shockCapturing } from "./shocks.js";
import { shoreline } from "./shoreline.js";
import { lowOrder, type Operators, type Start, unlimited } from "./updates.js";

type Layout = Pick<Method, "rule" | "geometry"> & { readonly operators: Operators };

function sparseOperator(operators: SbpOperators, { operator, radius }: Scheme["lowOrder"]): EdgeOperator {
  if (operator === "linear-exact") return linearExactOperator(operators);
  try {
    return graphLaplacianOperator(operators, { radius });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new ProblemError(["scheme", "lowOrder", "radius"], "it is too small", error.message);
  }
}

function onTriangles({ scheme, isCurved }: Specification, domain: Domain): Layout {
  const [operators, rule] = [sbpOperators(scheme.degree, scheme.nodes), sbpRule(scheme.degree, scheme.nodes)];
  return {
    rule,
    geometry: isCurved ? new CurvedGeometry(domain, rule, operators) : straightGeometry(domain, rule),
    operators: {
      high: skewEdges(operators.Sr, operators.Ss),
      low: () => sparseOperator(operators, scheme.lowOrder),
    },
  };
}

/** At low order, the nodes of a line are the cells of a finite volume scheme. */
function onIntervals({ scheme: { degree } }: Specification, domain: Domain): Layout {
  const { S } = lineOperators(degree);
  const first = Int32Array.from({ length: degree }, (_, i) => i);
  const low = {
    first,
    second: first.map((i) => i + 1),
    r: new Float64Array(degree).fill(0.5),
    s: new Float64Array(degree),
  };
  return {
    rule: lineRule(degree),
    geometry: lineGeometry(domain),
    operators: { high: skewEdges(S), low: () => low },
  };
}

/**
 * The summation-by-parts schemes, whose face points are nodes: paper 1, section 3, on triangles, and paper 3 on
 * intervals. A stage is one pass over the elements.
 */
export function nodalMethod(specification: Specification, domain: Domain): Method {
  const { dimension, scheme, system } = specification;
  const { rule, geometry, operators } = (dimension === 1 ? onIntervals : onTriangles)(specification, domain);
  const sensor = dimension === 1 && scheme.limiter === "shoreline" ? new ShockSensor(domain) : undefined;
  const updates: Record<Scheme["limiter"], (start: Start) => Update> = {
    shoreline: sensor ? (start) => shockCapturing(start, sensor.share()) : shoreline,
    element: (start) => convexLimited(start, "element"),
    node: (start) => convexLimited(start, "node"),
    "low-order": lowOrder,
    none: unlimited,
  };
  return {
    rule,
    geometry,
    step({ elements, faces, conserved, dt }) {
      const state = perPoint(rule.nodeCount, (i) => system.state(conserved(i), elements.ground.at(i)));
      const start: Start = {
        specification,
        elements,
        operators,
        state,
        conserved: (i) => system.damped(conserved(i), state(i)),
        faceOutflow: faces.nodalOutflow(state),
        dt,
      };
      return {
        ...updates[scheme.limiter](start),
        state,
        beforeBoundary: [],
        afterBoundary: sensor ? [sensor.kernel(start)] : [],
      };
    },
    load: (program, space) => sensor?.load(program, space),
  };
}
