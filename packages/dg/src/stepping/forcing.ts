import {
  type Domain,
  Field,
  type Kernel,
  kernel,
  math,
  type Program,
  type Real,
  reduce,
  sumOf,
  type Write,
  write,
} from "@shoal/kernel";
import type { Plan } from "./registers.js";
import type { Knot, Signal } from "./series.js";

/** Enough for a function to last about half an epoch. */
const mostPieces = 256;

/** A series, and what the host takes off its values so that no absolute elevation reaches a kernel. */
export interface Forced {
  readonly signal: Signal;
  readonly datum: number;
}

/** Evaluates every series for each stage, from a window of straight pieces that the host keeps filled. */
export class Forcing {
  /** For each series, its value at the stage's time and its mean over the step. Rates use the mean, which is exact. */
  readonly values: Field<"now" | "mean">;
  private readonly window: Field<"start" | "length" | "value" | "slope">;

  /** `values` has a slot for each level of local steps. */
  constructor(
    readonly series: readonly Forced[],
    levels: number,
  ) {
    const domain: Domain = { name: "series", items: series.length };
    this.values = new Field("forcing", domain, ["now", "mean"], { slots: levels });
    this.window = new Field("window", domain, ["start", "length", "value", "slope"], {
      points: series.every(({ signal }) => signal.isConstant) ? 1 : mostPieces,
    });
  }

  kernel(planOf: (level: number) => Plan): Kernel {
    const writes = Array.from({ length: this.values.slots }, (_, level) => this.evaluate(planOf(level)));
    return kernel("forcing", this.values.domain, writes);
  }

  private evaluate({ time, dt, stageTime, level, isDue }: Plan): Write {
    const { rise, covered, integral } = reduce(
      this.window.points,
      (piece) => {
        const { start, length, value, slope } = this.window.at(piece);
        const into = (instant: Real): Real => math`min(max(${instant} - ${start}, 0), ${length})`;
        const [from, to] = [into(time), into(math`${time} + ${dt}`)];
        const middle = math`${value} + ${slope} * (${from} + ${to}) / 2`;
        return {
          rise: sumOf(math`${slope} * ${into(stageTime)}`),
          covered: sumOf(math`${to} - ${from}`),
          integral: sumOf(math`(${to} - ${from}) * ${middle}`),
        };
      },
      { onlyIf: isDue },
    );
    const now = math`${this.window.at(0).value} + ${rise}`;
    const mean = math`${covered} > 0 ? ${integral} / ${covered} : ${now}`;
    return write(this.values, () => ({ now, mean }), { slot: level });
  }

  /** Loads the series from `epoch` towards `until`, and gives the time that all of them reach. */
  load(program: Program, epoch: number, until: number, step: number): number {
    const reaches = this.series.map(({ signal, datum }, item) => {
      const knots = signal.knots(epoch, until, step, this.window.points + 1);
      const column = (entry: (from: Knot, to: Knot) => number): Float64Array =>
        Float64Array.from({ length: this.window.points }, (_, n) =>
          knots[n + 1] ? entry(knots[n], knots[n + 1]) : 0,
        );
      const pieces = {
        start: column((from) => from.time - epoch),
        length: column((from, to) => to.time - from.time),
        value: column((from) => from.value - datum),
        slope: column((from, to) =>
          to.time > from.time ? (to.value - from.value) / (to.time - from.time) : 0,
        ),
      };
      program.write(this.window, pieces, { firstItem: item });
      return knots[knots.length - 1].time;
    });
    return Math.min(until, ...reaches);
  }
}
