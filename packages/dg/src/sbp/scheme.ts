import type { Conserved } from "@shoal/fluxes";
import {
  type Domain,
  Field,
  type Index,
  type Kernel,
  kernel,
  math,
  maxOf,
  type Program,
  perPoint,
  type Real,
  reduce,
  write,
} from "@shoal/kernel";
import { type SbpOperators, sbpOperators } from "@shoal/operators";
import { Boundary } from "../boundaries/boundary.js";
import type { Condition } from "../boundaries/conditions.js";
import { Extremes, rangeOf } from "../diagnostics/extremes.js";
import type { Sampled } from "../sampling.js";
import type { Scheme, Stepping } from "../settings.js";
import { withManningFriction, withRain } from "../sources.js";
import type { Space } from "../space.js";
import { huge, invalidState, StepControl } from "../stepping/control.js";
import type { Evolution } from "../stepping/driver.js";
import { type Forced, Forcing } from "../stepping/forcing.js";
import { Ledger, Register } from "../stepping/registers.js";
import { dryDepth, type Water } from "../water.js";
import { Faces } from "./faces.js";
import { Geometry } from "./geometry.js";
import { courantLimit } from "./stability.js";
import { updates } from "./updates.js";

/** All that the kernels depend on. It holds no nodal data, so the memory is known before any is taken. */
export interface Specification {
  readonly elements: number;
  readonly boundaryFaces: number;
  readonly conditions: readonly Condition[];
  readonly hasFriction: boolean;
  readonly rain?: Forced;
  readonly water: Water;
  readonly scheme: Scheme;
  readonly stepping: Stepping;
}

/** The nodal summation-by-parts scheme of paper 1, section 3, with a limiter. A stage is one pass over the elements. */
export class SbpScheme implements Evolution {
  readonly operators: SbpOperators;
  readonly control: StepControl;
  readonly forcing: Forcing;
  readonly state: Register<keyof Conserved>;
  readonly stepBounds: Field<"step">;
  readonly extremes: Extremes;
  readonly boundary: Boundary | undefined;
  readonly sourceLedger: Ledger | undefined;
  readonly ledgers: readonly Ledger[];
  readonly stage: readonly Kernel[];
  private readonly elements: Domain;
  private readonly geometry: Geometry;
  private readonly faces: Faces;
  /** Above the element's lowest node. */
  private readonly bed: Field<"b">;
  private readonly manning: Field<"n">;

  constructor(private readonly specification: Specification) {
    const { scheme, conditions, rain, water, boundaryFaces } = specification;
    const operators = sbpOperators(scheme.degree, scheme.nodes);
    const elements = { name: "elements", items: specification.elements };
    const nodal = { points: operators.nodeCount };
    this.operators = operators;
    this.elements = elements;
    this.control = new StepControl(specification.stepping);
    const { plan } = this.control;
    this.forcing = new Forcing(
      [rain, ...conditions.map(({ series }) => series)].filter((series) => series !== undefined),
    );
    this.state = new Register("state", elements, ["h", "hu", "hv"], nodal.points, plan);
    this.stepBounds = new Field("step bounds", elements, ["step"]);
    this.bed = new Field("bed", elements, ["b"], nodal);
    this.manning = new Field("roughness", elements, ["n"], nodal);
    this.extremes = new Extremes(elements, nodal.points);
    this.geometry = new Geometry(elements, operators);
    const context = {
      water,
      surfaceFlux: scheme.surfaceFlux,
      state: this.state,
      forcing: this.forcing,
      plan,
    };
    const kinds = [...new Set(conditions.map(({ kind }) => kind))];
    const points = boundaryFaces * operators.pointsPerFace;
    this.boundary = points > 0 ? new Boundary({ ...context, kinds, points }) : undefined;
    this.faces = new Faces({ ...context, operators, boundary: this.boundary });
    this.sourceLedger = rain && new Ledger("source volume", elements, plan);
    this.ledgers = [this.boundary?.ledger, this.sourceLedger].filter((ledger) => ledger !== undefined);
    this.stage = [...(this.boundary ? [this.boundary.kernel()] : []), this.elementKernel()];
  }

  private elementKernel(): Kernel {
    const { water, scheme, stepping } = this.specification;
    const { operators, geometry, state } = this;
    const { dt, isFirstStage } = this.control.plan;
    const nodes = operators.nodeCount;
    const nodeState = perPoint(nodes, (i) => water.state(state.source(i), this.bed.at(i).b));
    const element = { nodes, state: nodeState, geometry, equations: water.equations };
    const update = updates[scheme.limiter]({
      ...element,
      operators,
      conserved: (i) => water.damped(state.source(i), nodeState(i)),
      faceOutflow: this.faces.outflow(element),
      volumeFlux: scheme.volumeFlux,
      dt,
      courantLimit: courantLimit(operators, stepping.integrator),
    });
    const result = perPoint(nodes, (i) =>
      water.flushed(state.combined(i, this.withSources(i, update.next(i)))),
    );
    const { invalid } = reduce(nodes, (i) => ({ invalid: maxOf(math`!${this.isValid(result(i))}`) }));
    const step = math`${invalid} ? ${invalidState} : 1 / max(${update.stiffness}, ${1 / huge})`;
    return kernel("elements", this.elements, [
      ...this.extremes.track((i) => ({ ...nodeState(i), h: state.source(i).h }), isFirstStage),
      ...(this.sourceLedger ? [this.sourceLedger.book(math`${this.rainRate()} * ${geometry.area}`)] : []),
      write(this.stepBounds, () => ({ step })),
      state.store(result),
    ]);
  }

  /** Rain is the first series. Where it dies away, round-off must not turn it into a sink. */
  private rainRate(): Real {
    return math`max(${this.forcing.values.shared(0).mean}, 0)`;
  }

  private withSources(node: Index, state: Conserved): Conserved {
    const { rain, hasFriction, water } = this.specification;
    const { dt } = this.control.plan;
    const rained = rain ? withRain(state, this.rainRate(), dt) : state;
    return hasFriction ? withManningFriction(rained, this.manning.at(node).n, dt, water) : rained;
  }

  private isValid({ h, hu, hv }: Conserved): Real {
    const leastDepth = this.specification.scheme.limiter === "none" ? dryDepth : 0;
    return math`${h} >= ${leastDepth} && ${h} + abs(${hu}) + abs(${hv}) < ${huge}`;
  }

  load(program: Program, space: Space, sampled: Sampled): void {
    const { bed, h, hu, hv, manning } = sampled;
    program.write(this.state.field, { h, hu, hv });
    if (manning) program.write(this.manning, { n: manning });
    const heights = new Float64Array(bed.length);
    for (let element = 0, node = 0; element < space.elements; element++) {
      const datum = rangeOf(space.within(bed, element)).min;
      for (let i = 0; i < space.nodesPerElement; i++, node++) heights[node] = bed[node] - datum;
    }
    program.write(this.bed, { b: heights });
    this.geometry.load(program, space.mesh);
    this.extremes.load(program);
    const boundaryPoints = this.faces.load(program, space, bed, this.specification.conditions);
    this.boundary?.load(program, boundaryPoints, sampled);
  }
}
