import type { Conserved, TwoPointFlux } from "@shoal/fluxes";
import {
  choose,
  Field,
  type Index,
  indexTable,
  Link,
  type PerPoint,
  type Program,
  sumIntoPoints,
} from "@shoal/kernel";
import type { SbpOperators } from "@shoal/operators";
import type { Boundary, BoundaryPoint } from "../boundaries/boundary.js";
import type { Condition } from "../boundaries/conditions.js";
import type { Space } from "../space.js";
import type { Plan, Register } from "../stepping/registers.js";
import type { Water } from "../water.js";
import { faceNormal } from "./geometry.js";
import { type Element, type Outflow, outflow } from "./residuals.js";

export interface FaceContext {
  readonly operators: SbpOperators;
  readonly state: Register<keyof Conserved>;
  readonly boundary: Boundary | undefined;
  readonly water: Water;
  readonly surfaceFlux: TwoPointFlux;
  readonly plan: Plan;
}

/** Couples each face point to the coincident node of the neighbour, or to the boundary. */
export class Faces {
  /** The neighbour's bed above the node's own. */
  private readonly bedJumps: Field<"b">;
  private readonly toNeighbour: Link;
  private readonly toBoundary: Link | undefined;

  constructor(private readonly context: FaceContext) {
    const { state, boundary, operators } = context;
    const { domain } = state.field;
    const points = operators.faceNodes.length;
    this.bedJumps = new Field("bed jumps", domain, ["b"], { points });
    this.toNeighbour = new Link("neighbours", domain, state.field, points);
    this.toBoundary = boundary && new Link("boundary points", domain, boundary.fluxes, points);
  }

  /** Each element takes the fluxes of all its faces itself, so that a stage is one pass with no hand-over. */
  outflow(element: Element): PerPoint<keyof Outflow> {
    const { operators, state, boundary, water, surfaceFlux, plan } = this.context;
    const nodeOf = indexTable(operators.faceNodes);
    const atPoint = (point: Index): Outflow => {
      const own = { ...element.state(nodeOf(point)), b: 0 };
      const other = water.state(
        state.field.through(this.toNeighbour, point, plan.sourceSlot),
        this.bedJumps.at(point).b,
      );
      const interior = outflow(
        surfaceFlux,
        own,
        other,
        element.geometry.facePointNormal(point),
        water.equations,
      );
      if (!boundary || !this.toBoundary) return interior;
      return choose(this.toBoundary.exists(point), boundary.fluxes.through(this.toBoundary, point), interior);
    };
    return sumIntoPoints(element.nodes, operators.faceNodes, atPoint);
  }

  /** Makes the connections, and gives the boundary points in the order that they are connected in. */
  load(program: Program, space: Space, bed: Float64Array, conditions: readonly Condition[]): BoundaryPoint[] {
    const { mesh } = space;
    const { pointsPerFace, faceWeights } = space.operators;
    const count = mesh.neighbours.length * pointsPerFace;
    const [neighbours, boundaryNumbers] = [new Int32Array(count).fill(-1), new Int32Array(count).fill(-1)];
    const jumps = new Float64Array(count);
    const boundaryPoints: BoundaryPoint[] = [];
    for (let n = 0; n < count; n++) {
      const [face, point] = [Math.floor(n / pointsPerFace), n % pointsPerFace];
      const node = space.faceNode(face, point);
      if (mesh.neighbours[face] >= 0) {
        neighbours[n] = space.faceNode(mesh.neighbours[face], pointsPerFace - 1 - point);
        jumps[n] = bed[neighbours[n]] - bed[node];
      } else {
        const { x, y, length } = faceNormal(mesh, face);
        const weight = faceWeights[point];
        const normal = { x: weight * x, y: weight * y, length: weight * length };
        boundaryNumbers[n] =
          boundaryPoints.push({ node, normal, condition: conditions[mesh.faceBoundary[face]] }) - 1;
      }
    }
    program.write(this.bedJumps, { b: jumps });
    program.connect(this.toNeighbour, neighbours);
    if (this.toBoundary) program.connect(this.toBoundary, boundaryNumbers);
    return boundaryPoints;
  }
}
