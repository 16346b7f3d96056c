import {
  type Domain,
  Field,
  type Kernel,
  kernel,
  math,
  maxOf,
  type Program,
  perPoint,
  type Real,
  type Reals,
  reduce,
  write,
} from "@shoal/kernel";
import { Boundary } from "../boundaries/boundary.js";
import { Extremes } from "../diagnostics/extremes.js";
import { Totals } from "../diagnostics/totals.js";
import type { LoadedGeometry } from "../geometry/geometry.js";
import type { Method, Step } from "../methods/method.js";
import { modalMethod } from "../methods/modal.js";
import { nodalMethod } from "../methods/nodal.js";
import type { Sampler } from "../sampling.js";
import { Sources } from "../sources/sources.js";
import { suppliesOf } from "../sources/specify.js";
import { mapColumns, type Space } from "../space/space.js";
import { atAllPoints } from "../space/traces.js";
import type { Specification } from "../specify.js";
import { advanceWithCarry } from "../stepping/carry.js";
import { huge, invalidState, StepControl } from "../stepping/control.js";
import type { Evolution } from "../stepping/driver.js";
import { Forcing } from "../stepping/forcing.js";
import type { Ledger } from "../stepping/ledger.js";
import { Register } from "../stepping/registers.js";
import type { Sampled } from "../systems/system.js";
import { Elements } from "./elements.js";
import { Faces } from "./faces.js";

/** A method with its faces, boundaries and sources: the kernels of one stage, and the fields that they work on. */
export class Discretisation implements Evolution {
  readonly control: StepControl;
  readonly forcing: Forcing;
  readonly elements: Elements;
  readonly state: Register;
  /** In single precision, the mass from sources that is yet to be added. */
  readonly carry: Register | undefined;
  readonly stepBounds: Field<"step">;
  readonly extremes: Extremes;
  readonly totals: Totals;
  readonly boundary: Boundary | undefined;
  readonly sources: Sources;
  readonly ledgers: readonly Ledger[];
  readonly stage: readonly Kernel[];
  private readonly method: Method;
  private readonly faces: Faces;

  constructor(private readonly specification: Specification) {
    const { system, scheme, conditions, sources } = specification;
    const domain: Domain = { name: "elements", items: specification.elements };
    this.control = new StepControl(specification.stepping);
    const { plan } = this.control;
    this.forcing = new Forcing([
      ...suppliesOf(sources).map(({ series }) => series),
      ...conditions.flatMap(({ terms }) => terms.flat()),
    ]);
    this.method = (scheme.method === "modal" ? modalMethod : nodalMethod)(specification, domain);
    const { rule, geometry } = this.method;
    this.elements = new Elements(domain, rule, geometry, system);
    this.state = new Register("state", domain, system.parts, rule.nodeCount, plan);
    this.stepBounds = new Field("step bounds", domain, ["step"]);
    this.extremes = new Extremes(domain, rule.nodeCount, system.parts[0], specification.wetDepth);
    this.totals = new Totals(this.elements, this.state.field, plan);
    this.sources = new Sources(specification, this.elements, this.forcing, this.control);
    const losesDigits = specification.precision === "f32" && this.sources.ledger;
    this.carry = losesDigits
      ? new Register("carried mass", domain, ["owed"], rule.nodeCount, plan)
      : undefined;

    const traces = this.method.traces ?? { field: this.state.field, slot: plan.sourceSlot };
    const context = { system, surfaceFlux: scheme.surfaceFlux, traces, forcing: this.forcing, plan };
    const outside = { ...context, conditions, friction: sources.friction, pointsPerFace: rule.pointsPerFace };
    this.boundary = conditions.some(({ faces }) => faces > 0) ? new Boundary(outside) : undefined;
    this.faces = new Faces({ ...context, rule, geometry, boundary: this.boundary });
    this.ledgers = [
      this.boundary?.ledger,
      this.boundary?.shortfall,
      this.sources.ledger,
      this.sources.infiltration,
      this.sources.shortfall,
    ].filter((ledger) => ledger !== undefined);

    const step = this.method.step({
      elements: this.elements,
      faces: this.faces,
      conserved: (i) => this.state.source(i),
      dt: plan.dt,
    });
    this.stage = [
      ...step.beforeBoundary,
      ...(this.boundary?.kernels() ?? []),
      ...step.afterBoundary,
      this.update(step),
    ];
  }

  private update({ state, next, stiffness }: Step): Kernel {
    const { system } = this.specification;
    const { domain, nodes } = this.elements;
    const sources = this.sources.apply(state, next);
    const mass = system.parts[0];
    const advanced = this.carry
      ? advanceWithCarry(
          this.state,
          this.carry,
          this.control.plan,
          (i) => ({ ...sources.next(i), [mass]: next(i)[mass] }),
          sources.gain,
        )
      : this.state.advance(sources.next);
    const result = perPoint(nodes, (i) => system.flushed(advanced.result(i)));
    const { invalid } = reduce(nodes, (i) => ({ invalid: maxOf(math`!${this.isValid(result(i))}`) }));
    const step = math`${invalid} ? ${invalidState} : 1 / max(${stiffness}, ${1 / huge})`;
    return kernel("update", domain, [
      ...this.extremes.track(
        (i) => ({ ...state(i), ...this.state.source(i) }),
        math`${this.control.limits.shared().elapsed} + ${this.control.plan.time}`,
        this.control.plan.isFirstStage,
      ),
      ...sources.writes,
      write(this.stepBounds, () => ({ step })),
      ...advanced.store(result),
    ]);
  }

  private isValid(conserved: Reals): Real {
    const { system, scheme } = this.specification;
    const size = Object.values(conserved).reduce((sum, part) => math`${sum} + abs(${part})`, 0);
    return math`${system.isPhysical(conserved, scheme.limiter !== "none")} && ${size} < ${huge}`;
  }

  load(program: Program, space: Space, { conserved, ground }: Sampled, sampler: Sampler): LoadedGeometry {
    const traces = {
      conserved: mapColumns(conserved, (values) => atAllPoints(space, values)),
      ground: mapColumns(ground, (values) => atAllPoints(space, values)),
    };
    program.write(this.state.field, conserved);
    const geometry = this.elements.geometry.load(program, space);
    this.totals.datums = this.elements.load(program, traces.ground);
    this.method.load(program, space);
    this.sources.load(program, space, sampler);
    this.extremes.load(program, conserved[this.specification.system.parts[0]]);
    const boundaryPoints = this.faces.load(
      program,
      space,
      geometry,
      traces.ground,
      this.specification.conditions,
    );
    this.boundary?.load(program, boundaryPoints, traces, sampler);
    return geometry;
  }
}
