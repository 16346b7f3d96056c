import { Field, type Index, math, type Program, type Real } from "@shoal/kernel";
import type { Bound, ProblemPath } from "../errors.js";
import type { Field as Given } from "../problem.js";
import type { Sampler } from "../sampling.js";
import type { Elements } from "../scheme/elements.js";
import type { Space } from "../space/space.js";
import type { Forcing } from "../stepping/forcing.js";
import type { Supply } from "./supplies.js";

/** The data that sources read in a kernel. Asking for them also arranges for them to be loaded. */
export class Inputs {
  private readonly loaders: ((program: Program, space: Space, sampler: Sampler) => void)[] = [];

  constructor(
    private readonly elements: Elements,
    private readonly forcing: Forcing,
    private readonly level: Real,
  ) {}

  /** A constant takes no memory. */
  nodal(given: Given, path: ProblemPath, bound: Bound): (node: Index) => Real {
    const field = new Field(path.join("."), this.elements.domain, ["value"], { points: this.elements.nodes });
    this.loaders.push((program, _, sampler) =>
      program.write(field, { value: sampler.sample(given, path, bound) }),
    );
    return (node) => (typeof given === "number" ? given : field.at(node).value);
  }

  /** The element's rate, as its mean over the step, which makes the volume exact. */
  supplied({ series, weights }: Supply): Real {
    const field = new Field(`weights ${this.loaders.length}`, this.elements.domain, ["weight"]);
    this.loaders.push((program, space, sampler) => program.write(field, { weight: weights(space, sampler) }));
    return math`${field.at().weight} * ${this.forcing.values.shared(this.forcing.series.indexOf(series), this.level).mean}`;
  }

  places(): Field<"x" | "y"> {
    const field = new Field("places", this.elements.domain, ["x", "y"], { points: this.elements.nodes });
    this.loaders.push((program, space) => program.write(field, space.coordinates()));
    return field;
  }

  load(program: Program, space: Space, sampler: Sampler): void {
    for (const load of this.loaders) load(program, space, sampler);
  }
}
