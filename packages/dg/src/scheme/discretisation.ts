import { type Domain, Field, type Kernel, type Program, type Reals } from "@shoal/kernel";
import { Boundary } from "../boundaries/boundary.js";
import { Extremes } from "../diagnostics/extremes.js";
import { Totals } from "../diagnostics/totals.js";
import type { LoadedGeometry } from "../geometry/geometry.js";
import type { Method } from "../methods/method.js";
import { modalMethod } from "../methods/modal.js";
import { nodalMethod } from "../methods/nodal.js";
import { Halo } from "../parallel/halo.js";
import type { Part } from "../parallel/part.js";
import type { Sampler } from "../sampling.js";
import { Sources } from "../sources/sources.js";
import { suppliesOf } from "../sources/specify.js";
import { mapColumns, type Space } from "../space/space.js";
import { atAllPoints } from "../space/traces.js";
import type { Specification } from "../specify.js";
import { huge, StepControl } from "../stepping/control.js";
import type { Evolution } from "../stepping/driver.js";
import { Forcing } from "../stepping/forcing.js";
import type { Ledger } from "../stepping/ledger.js";
import { type Plan, Register } from "../stepping/registers.js";
import type { Sampled } from "../systems/system.js";
import { Elements } from "./elements.js";
import { Faces } from "./faces.js";
import { LocalSteps } from "./local-steps.js";
import { type UpdateContext, updateKernel } from "./update.js";

/** A method with its faces, boundaries and sources: the kernels of one stage, and the fields that they work on. */
export class Discretisation implements Evolution, UpdateContext {
  readonly control: StepControl;
  readonly forcing: Forcing;
  readonly elements: Elements;
  readonly state: Register;
  /** In single precision, the mass from sources that is yet to be added. */
  readonly carry: Register | undefined;
  readonly stepBounds: Field<"step">;
  readonly blending: Field<"theta">;
  readonly extremes: Extremes;
  readonly totals: Totals;
  readonly boundary: Boundary | undefined;
  readonly sources: Sources;
  readonly ledgers: readonly Ledger[];
  readonly stage: readonly Kernel[];
  /** The kernels that run between rounds. */
  readonly occasional: readonly Kernel[];
  readonly local: LocalSteps | undefined;
  readonly halo: Halo | undefined;
  readonly tightest: Reals<"safe" | "allowed">;
  /** Of the element's own level. */
  readonly plan: Plan;
  private readonly method: Method;
  private readonly faces: Faces;

  /** Without a `part`, it serves only to tell the memory that a run would need. */
  constructor(
    private readonly specification: Specification,
    part?: Part,
  ) {
    const { system, scheme, conditions, sources } = specification;
    const domain: Domain = { name: "elements", items: specification.elements, order: part?.order };
    this.halo = part?.crew.team && new Halo(part, part.crew.team, domain, specification.skipsWork);
    this.control = new StepControl(specification.stepping);
    this.forcing = new Forcing(
      [
        ...suppliesOf(sources).map(({ series }) => series),
        ...conditions.flatMap(({ terms }) => terms.flat()),
      ],
      this.control.cadence.levels,
    );
    this.method = (scheme.method === "modal" ? modalMethod : nodalMethod)(specification, domain);
    const { rule, geometry } = this.method;
    this.elements = new Elements(domain, rule, geometry, system);
    this.stepBounds = new Field("step bounds", domain, ["step"]);
    this.blending = new Field("blending", domain, ["theta"]);
    this.local = specification.stepping.localSteps
      ? new LocalSteps(specification, this.control, this.stepBounds, geometry.size, this.halo)
      : undefined;
    const levels = this.local?.levels;
    const plan = this.local?.plan ?? this.control.plan;
    this.plan = plan;
    this.state = new Register("state", domain, system.parts, rule.nodeCount, plan);
    this.extremes = new Extremes(domain, rule.nodeCount, system.parts[0], specification.wetDepth);
    this.totals = new Totals(this.elements, this.state.field, this.control.plan);
    this.occasional = [this.totals.kernel, ...(levels?.kernels ?? [])];
    this.sources = new Sources(
      specification,
      this.elements,
      this.forcing,
      plan,
      this.control.limits.shared().epoch,
    );
    const losesDigits = specification.precision === "f32" && this.sources.ledger;
    this.carry = losesDigits
      ? new Register("carried mass", domain, ["owed"], rule.nodeCount, plan)
      : undefined;

    const traces = this.method.traces ?? { field: this.state.field, slot: this.control.plan.sourceSlot };
    const context = { system, surfaceFlux: scheme.surfaceFlux, traces, forcing: this.forcing };
    const outside = { ...context, conditions, friction: sources.friction, pointsPerFace: rule.pointsPerFace };
    this.boundary = conditions.some(({ faces }) => faces > 0)
      ? new Boundary({ ...outside, control: this.control, levels: levels?.field })
      : undefined;
    this.faces = new Faces({
      ...context,
      rule,
      geometry,
      boundary: this.boundary,
      beyond: this.local?.beyond,
    });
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
    const { halo, control } = this;
    const update = updateKernel(step, specification, this);
    const tightest = {
      safe: this.stepBounds.least().step,
      allowed: (levels?.allowed ?? this.stepBounds).least().step,
    };
    const overRanks = halo?.least(tightest);
    this.tightest = overRanks?.values ?? tightest;
    this.stage = [
      ...step.beforeBoundary,
      ...(this.boundary?.kernels() ?? []),
      ...step.afterBoundary,
      ...(halo?.shared(update, this.state.field, (level) => control.planOf(level), levels?.field) ?? [
        update,
      ]),
      ...(overRanks ? [overRanks.kernel] : []),
    ];
  }

  load(program: Program, space: Space, { conserved, ground }: Sampled, sampler: Sampler): LoadedGeometry {
    const traces = {
      conserved: mapColumns(conserved, (values) => atAllPoints(space, values)),
      ground: mapColumns(ground, (values) => atAllPoints(space, values)),
    };
    program.write(this.state.field, conserved);
    program.write(this.stepBounds, { step: new Float64Array(space.elements).fill(huge) });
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
    this.boundary?.load(program, boundaryPoints, traces, sampler, space.part);
    this.local?.load(program, space, boundaryPoints);
    return geometry;
  }
}
