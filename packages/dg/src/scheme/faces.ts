import {
  choose,
  Field,
  type Index,
  indexTable,
  Link,
  mapReals,
  math,
  maxOf,
  type PerPoint,
  type Program,
  type Real,
  type Reals,
  reduce,
  sumIntoPoints,
} from "@shoal/kernel";
import { recordOf } from "@shoal/kernel/internal";
import type { Boundary, BoundaryPoint } from "../boundaries/boundary.js";
import type { Condition } from "../boundaries/conditions.js";
import type { Geometry, LoadedGeometry } from "../geometry/geometry.js";
import type { Rule } from "../space/rule.js";
import type { Columns, Space } from "../space/space.js";
import { facePoint } from "../space/traces.js";
import { type Flux, outflow, type System } from "../systems/system.js";

/** Where neighbours and boundaries read the conserved values at an element's points. */
export interface Traces {
  readonly field: Field;
  readonly slot: Real;
}

/**
 * With local steps, the states that a face's neighbour shows during the element's stage. A finer neighbour takes two
 * stages in that time, and the first started from `earlierSlot`.
 */
export type Beyond = Reals<"sourceSlot" | "earlierSlot" | "isFiner">;

export interface FaceContext {
  readonly beyond?: PerPoint<keyof Beyond>;
  readonly rule: Rule;
  readonly geometry: Geometry;
  readonly traces: Traces;
  readonly boundary: Boundary | undefined;
  readonly system: System;
  readonly surfaceFlux: Flux;
}

/** Couples each face point to the coincident point of the neighbour, or to the boundary. */
export class Faces {
  /** The neighbour's ground, with its bed measured from the point's own. */
  private readonly beyond: Field;
  private readonly toNeighbour: Link;
  private readonly toBoundary: Link | undefined;

  constructor(private readonly context: FaceContext) {
    const { traces, boundary, rule, system } = context;
    const { domain } = traces.field;
    const points = rule.faceNodes.length;
    this.beyond = new Field("ground beyond faces", domain, system.ground, { points });
    this.toNeighbour = new Link("neighbours", domain, traces.field, points);
    this.toBoundary = boundary && new Link("boundary points", domain, boundary.fluxes, points);
  }

  /** What leaves each face point. Each element takes the fluxes of all its faces itself, so nothing is handed over. */
  outflow(
    state: PerPoint<string>,
    slotBeyond: (point: Index) => Real = () => this.context.traces.slot,
  ): PerPoint<string> {
    const { rule, geometry, traces, boundary, system, surfaceFlux } = this.context;
    const nodeOf = indexTable(rule.faceNodes);
    return (point) => {
      const own = { ...state(nodeOf(point)), b: 0 };
      const other = system.state(
        traces.field.through(this.toNeighbour, point, slotBeyond(point)),
        this.beyond.at(point),
      );
      const interior = outflow(system, surfaceFlux, own, other, geometry.facePointNormal(point));
      if (!boundary || !this.toBoundary) return interior;
      return choose(this.toBoundary.exists(point), boundary.fluxes.through(this.toBoundary, point), interior);
    };
  }

  /**
   * The same, summed at the nodes. Towards a finer neighbour it is the mean of the two fluxes that the neighbour
   * takes, so the two sides exchange the same water, and each stage stays a convex combination of safe ones.
   */
  nodalOutflow(state: PerPoint<string>): PerPoint<string> {
    const { rule, beyond } = this.context;
    const summed = (term: PerPoint<string>, onlyIf: Real = 1): PerPoint<string> =>
      sumIntoPoints(rule.nodeCount, rule.faceNodes, term, { onlyIf });
    if (!beyond) return summed(this.outflow(state));
    const faceOf = indexTable(rule.faceNodes.map((_, point) => Math.floor(point / rule.pointsPerFace)));
    const part = (slot: keyof Beyond, share: (isFiner: Real) => Real): PerPoint<string> => {
      const flux = this.outflow(state, (point) => beyond(faceOf(point))[slot]);
      return (point) =>
        mapReals(flux(point), (value) => math`${share(beyond(faceOf(point)).isFiner)} * ${value}`);
    };
    const { hasFiner } = reduce(3, (face) => ({ hasFiner: maxOf(beyond(face).isFiner) }));
    const latest = summed(part("sourceSlot", (isFiner) => math`1 - ${isFiner} / 2`));
    const earlier = summed(
      part("earlierSlot", (isFiner) => math`${isFiner} / 2`),
      hasFiner,
    );
    return (i) => mapReals(latest(i), (value, name) => math`${value} + ${earlier(i)[name]}`);
  }

  /** Makes the connections, and gives the boundary points in the order that they are connected in. */
  load(
    program: Program,
    space: Space,
    geometry: LoadedGeometry,
    ground: Columns,
    conditions: readonly Condition[],
  ): BoundaryPoint[] {
    const { mesh, rule } = space;
    const { pointsPerFace } = rule;
    const count = mesh.neighbours.length * pointsPerFace;
    const [neighbours, boundaryNumbers] = [new Int32Array(count).fill(-1), new Int32Array(count).fill(-1)];
    const beyond = recordOf(this.beyond.components, () => new Float64Array(count));
    const boundaryPoints: BoundaryPoint[] = [];
    for (let n = 0; n < count; n++) {
      const [face, point] = [Math.floor(n / pointsPerFace), n % pointsPerFace];
      const trace = facePoint(space, face, point);
      if (mesh.neighbours[face] >= 0) {
        neighbours[n] = facePoint(space, mesh.neighbours[face], pointsPerFace - 1 - point);
        if (ground.b) beyond.b[n] = ground.b[neighbours[n]] - ground.b[trace];
        if (ground.a) beyond.a[n] = ground.a[neighbours[n]];
      } else if (mesh.faceBoundary[face] >= 0) {
        const condition = conditions[mesh.faceBoundary[face]];
        boundaryNumbers[n] =
          boundaryPoints.push({ trace, normal: geometry.normalAt(face, point), condition }) - 1;
      }
    }
    program.write(this.beyond, beyond);
    program.connect(this.toNeighbour, neighbours);
    if (this.toBoundary) program.connect(this.toBoundary, boundaryNumbers);
    return boundaryPoints;
  }
}
