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
import type { Range } from "../results.js";
import { huge } from "../stepping/control.js";

export function rangeOf(values: Float64Array): Range {
  let [min, max] = [Infinity, -Infinity];
  for (const value of values) [min, max] = [Math.min(min, value), Math.max(max, value)];
  return { min, max };
}

/** The greatest depth at each node, and the least depth and greatest speed in each element, over every step. */
export class Extremes {
  private readonly atNodes: Field<"maxDepth">;
  private readonly inElements: Field<"minDepth" | "maxSpeed">;

  constructor(elements: Domain, nodes: number) {
    this.atNodes = new Field("nodal extremes", elements, ["maxDepth"], { points: nodes });
    this.inElements = new Field("element extremes", elements, ["minDepth", "maxSpeed"]);
  }

  /** Only a first stage starts from an accepted state, and a retry of it changes no extreme. */
  track(water: PerPoint<"h" | "u" | "v">, isFirstStage: Real): Write[] {
    const options = { onlyIf: isFirstStage };
    const now = reduce(
      this.atNodes.points,
      (i) => ({ depth: minOf(water(i).h), squaredSpeed: maxOf(math`${water(i).u}^2 + ${water(i).v}^2`) }),
      options,
    );
    const { minDepth, maxSpeed } = this.inElements.at();
    const next = {
      minDepth: math`min(${minDepth}, ${now.depth})`,
      maxSpeed: math`max(${maxSpeed}, sqrt(${now.squaredSpeed}))`,
    };
    return [
      write(
        this.atNodes,
        (i) => ({ maxDepth: math`max(${this.atNodes.at(i).maxDepth}, ${water(i).h})` }),
        options,
      ),
      write(this.inElements, () => next, options),
    ];
  }

  load(program: Program): void {
    program.write(this.inElements, { minDepth: new Float64Array(this.inElements.domain.items).fill(huge) });
  }

  async greatestDepths(program: Program): Promise<Float64Array> {
    return (await program.read(this.atNodes)).maxDepth;
  }

  async overall(program: Program): Promise<Record<"minDepth" | "maxDepth" | "maxSpeed", number>> {
    const { minDepth, maxSpeed } = await program.read(this.inElements);
    const maxDepth = rangeOf(await this.greatestDepths(program)).max;
    return { minDepth: rangeOf(minDepth).min, maxDepth, maxSpeed: rangeOf(maxSpeed).max };
  }
}
