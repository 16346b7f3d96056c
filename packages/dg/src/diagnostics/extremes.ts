import {
  type Domain,
  Field,
  math,
  maxOf,
  minOf,
  type PerPoint,
  type Program,
  type Real,
  reduce,
  type Write,
  write,
} from "@shoal/kernel";
import type { Summary } from "../results.js";
import type { Space } from "../space/space.js";
import { huge } from "../stepping/control.js";
import type { Plan } from "../stepping/registers.js";
import { squaredSpeed } from "../systems/system.js";
import { Peaks } from "./peaks.js";

/** The greatest depth at each node, and the least depth and greatest speed in each element, over every step. */
export class Extremes {
  readonly peaks: Peaks | undefined;
  readonly fields: readonly Field[];
  private readonly atNodes: Field<"maxDepth">;
  private readonly inElements: Field<"minDepth" | "maxSpeed" | "minPressure">;

  /** `mass` is the conserved quantity that counts as the depth. */
  constructor(
    elements: Domain,
    nodes: number,
    private readonly mass: string,
    wetDepth?: number,
  ) {
    this.atNodes = new Field("nodal extremes", elements, ["maxDepth"], { points: nodes });
    this.inElements = new Field("element extremes", elements, ["minDepth", "maxSpeed", "minPressure"]);
    this.peaks = wetDepth === undefined ? undefined : new Peaks(elements, nodes, wetDepth);
    this.fields = [this.atNodes, this.inElements, ...(this.peaks ? [this.peaks.field] : [])];
  }

  /** Only a first stage starts from an accepted state, and a retry of it changes no extreme. */
  track(flow: PerPoint<string>, time: Real, plan: Plan): Write[] {
    const options = { onlyIf: plan.isFirstStage };
    const now = reduce(
      this.atNodes.points,
      (i) => ({
        depth: minOf(flow(i)[this.mass]),
        squaredSpeed: maxOf(squaredSpeed(flow(i))),
        pressure: minOf(flow(i).p ?? huge),
      }),
      options,
    );
    const { minDepth, maxSpeed, minPressure } = this.inElements.at();
    const next = {
      minDepth: math`min(${minDepth}, ${now.depth})`,
      maxSpeed: math`max(${maxSpeed}, sqrt(${now.squaredSpeed}))`,
      minPressure: "p" in flow(0) ? math`min(${minPressure}, ${now.pressure})` : minPressure,
    };
    return [
      write(
        this.atNodes,
        (i) => ({ maxDepth: math`max(${this.atNodes.at(i).maxDepth}, ${flow(i)[this.mass]})` }),
        options,
      ),
      write(this.inElements, () => next, options),
      ...(this.peaks ? [this.peaks.track(flow, time, plan)] : []),
    ];
  }

  load(program: Program, depths: Float64Array): void {
    this.peaks?.load(program, depths);
    const unseen = new Float64Array(this.inElements.domain.items).fill(huge);
    program.write(this.inElements, { minDepth: unseen, minPressure: unseen });
  }

  async greatestDepths(program: Program): Promise<Float64Array> {
    return (await program.read(this.atNodes)).maxDepth;
  }

  async overall(
    program: Program,
    space: Space,
  ): Promise<Pick<Summary, "minDepth" | "maxDepth" | "maxSpeed" | "minPressure">> {
    const { minDepth, maxSpeed, minPressure } = await program.read(this.inElements);
    const maxDepth = space.range(await this.greatestDepths(program)).max;
    const pressure = space.range(minPressure).min;
    return {
      minDepth: space.range(minDepth).min,
      maxDepth,
      maxSpeed: space.range(maxSpeed).max,
      ...(pressure < huge / 2 && { minPressure: pressure }),
    };
  }
}
