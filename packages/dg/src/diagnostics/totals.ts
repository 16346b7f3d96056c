import {
  Field,
  type Kernel,
  kernel,
  math,
  maxOf,
  type Program,
  type Real,
  reduce,
  sumOf,
  write,
} from "@shoal/kernel";
import type { Diagnostics } from "../results.js";
import type { Elements } from "../scheme/elements.js";
import type { Space } from "../space/space.js";
import type { Plan } from "../stepping/registers.js";
import { fastestWave } from "../systems/system.js";

const names = ["volume", "energy", "entropy", "volumeChange", "entropyChange", "fastest"] as const;

/** Sums over each element of a trial step's first state and its change. The host adds them up in f64. */
export class Totals {
  readonly kernel: Kernel;
  /** The elevation that each element's potential energy is counted from. */
  datums: Float64Array = new Float64Array();
  private readonly sums: Field<(typeof names)[number]>;

  constructor(
    private readonly elements: Elements,
    conserved: Field,
    plan: Plan,
  ) {
    const { domain, nodes, system } = elements;
    const { equations, parts } = system;
    this.sums = new Field("totals", domain, names);
    const totals = reduce(nodes, (i) => {
      const [before, after] = [conserved.at(i, plan.sourceSlot), conserved.at(i, plan.targetSlot)];
      const state = system.state(before, elements.ground.at(i));
      const change = (part: string): Real => math`${elements.mass(i)} * (${after[part]} - ${before[part]})`;
      const variables = equations.entropyVariables(state);
      return {
        volume: sumOf(math`${elements.mass(i)} * ${before[parts[0]]}`),
        energy: sumOf(math`${elements.measure(i)} * ${system.energy(state)}`),
        entropy: sumOf(math`${elements.measure(i)} * ${equations.entropy(state)}`),
        volumeChange: sumOf(change(parts[0])),
        entropyChange: sumOf(
          parts.reduce<Real>((sum, part) => math`${sum} + ${variables[part]} * ${change(part)}`, 0),
        ),
        fastest: maxOf(fastestWave(state)),
      };
    });
    this.kernel = kernel("totals", domain, [write(this.sums, () => totals)]);
  }

  /** After a trial step of the given length. `fastest` is the speed of the fastest wave. */
  async take(
    program: Program,
    space: Space,
    dt: number,
  ): Promise<Omit<Diagnostics, "time"> & { fastest: number }> {
    await program.run([this.kernel]);
    const sums = await program.read(this.sums);
    const fromZero = (values: Float64Array, volumes: Float64Array): number =>
      space.total(
        values.map(
          (value, element) => value + this.elements.system.gravity * this.datums[element] * volumes[element],
        ),
      );
    return {
      volume: space.total(sums.volume),
      energy: fromZero(sums.energy, sums.volume),
      entropy: fromZero(sums.entropy, sums.volume),
      entropyRate: fromZero(sums.entropyChange, sums.volumeChange) / dt,
      fastest: space.range(sums.fastest).max,
    };
  }
}
