import { type Field, math, type PerPoint, type Program, perPoint, type Real } from "@shoal/kernel";
import { faceElement } from "@shoal/mesh/internal";
import type { BoundaryPoint } from "../boundaries/boundary.js";
import type { Halo } from "../parallel/halo.js";
import type { Space } from "../space/space.js";
import type { Specification } from "../specify.js";
import type { StepControl } from "../stepping/control.js";
import { Levels } from "../stepping/levels.js";
import type { Plan } from "../stepping/registers.js";
import { DryLand } from "./dry-land.js";
import type { Beyond } from "./faces.js";
import { courantLimit } from "./stability.js";

/** What a stage on triangles needs in order to work only where there is water, and only as often as it must. */
export class LocalSteps {
  readonly levels: Levels;
  readonly dryLand: DryLand;
  /** Of the element's own level. */
  readonly plan: Plan;
  readonly beyond: PerPoint<keyof Beyond>;

  constructor(
    specification: Specification,
    control: StepControl,
    stepBounds: Field<"step">,
    size: Real,
    halo: Halo | undefined,
  ) {
    const [courant, { cfl }] = [courantLimit(specification), specification.stepping];
    this.levels = new Levels({ control, stepBounds, size, courant, cfl, halo });
    this.plan = control.planOf(this.levels.field.at().level);
    this.dryLand = new DryLand(stepBounds, this.plan);
    this.beyond = perPoint(3, (face) => {
      const { dt, sourceSlot, baseSlot } = control.planOf(this.levels.beyond(face));
      const isFiner = math`${this.levels.hasNeighbour(face)} && ${dt} < ${this.plan.dt}`;
      return { sourceSlot, earlierSlot: math`${isFiner} ? ${baseSlot} : ${sourceSlot}`, isFiner };
    });
  }

  /** The points of an inlet share one discharge, so they must keep in step. */
  load(program: Program, { mesh, nodesPerElement }: Space, points: readonly BoundaryPoint[]): void {
    const neighbours = mesh.neighbours.map((face) => (face < 0 ? -1 : faceElement(face)));
    const elementsOf = (chosen: readonly BoundaryPoint[]): number[] =>
      chosen.map(({ trace }) => Math.floor(trace / nodesPerElement));
    this.levels.load(
      program,
      neighbours,
      elementsOf(points.filter(({ condition }) => condition.kind.isInlet)),
    );
    this.dryLand.load(
      program,
      neighbours,
      elementsOf(points.filter(({ condition }) => condition.kind.name !== "wall")),
    );
  }
}
