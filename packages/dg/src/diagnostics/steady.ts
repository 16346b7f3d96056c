import type { Shape } from "../space/shape.js";
import type { Columns, Space } from "../space/space.js";
import type { Forced } from "../stepping/forcing.js";
import type { System } from "../systems/system.js";

/**
 * Compares the state with that at the last look. The change is relative to the greatest mass and the fastest wave,
 * and is scaled to the time in which that wave crosses the domain, so one tolerance suits a river and a nozzle.
 */
export class SteadyWatch {
  change: number | undefined;
  last: { readonly time: number; readonly conserved: Columns } | undefined;
  private readonly settledFrom: number;
  private readonly length: number;

  constructor(
    private readonly tolerance: number,
    private readonly system: System,
    private readonly space: Space,
    whole: Shape,
    series: readonly Forced[],
  ) {
    this.settledFrom = Math.max(...series.map(({ signal }) => signal.settledFrom(tolerance)));
    this.length = Math.hypot(...Object.values(whole.extent()).map(([min, max]) => max - min));
  }

  isSteady(time: number, conserved: Columns, fastest: number): boolean {
    const { last, system } = this;
    if (last?.time === time) return false;
    this.last = { time, conserved };
    if (!last) return false;
    const largest = (values: Float64Array): number => this.space.range(values.map(Math.abs)).max;
    const mass = Math.max(...[last.conserved, conserved].map((columns) => largest(columns[system.parts[0]])));
    const changes = system.parts.map((part, n) => {
      const difference = largest(conserved[part].map((value, node) => value - last.conserved[part][node]));
      return (
        difference &&
        (difference * this.length) / (mass * fastest ** (system.speedPowers[n] + 1) * (time - last.time))
      );
    });
    this.change = Math.min(Math.max(...changes), Number.MAX_VALUE);
    return last.time >= this.settledFrom && this.change <= this.tolerance;
  }
}
