import {
  type Domain,
  Field,
  math,
  type PerPoint,
  type Program,
  type Real,
  type Write,
  write,
} from "@shoal/kernel";
import type { Plan } from "../stepping/registers.js";
import { squaredSpeed } from "../systems/system.js";

/** At the nodes. Where the water has not come, they are NaN. */
export type NodalPeaks = Readonly<Record<"speed" | "depthSpeed" | "arrival" | "duration", Float64Array>>;

/**
 * What the maps need besides the greatest depth. A retried step must count nothing twice, so times are kept as events:
 * until it comes, `arrival` is minus the depth to pass, and while a node is wet, `duration` is its value less the time and 1.
 */
export class Peaks {
  readonly field: Field<"squaredSpeed" | "squaredDischarge" | "arrival" | "duration">;

  constructor(
    elements: Domain,
    nodes: number,
    readonly wetDepth: number,
  ) {
    this.field = new Field("peaks", elements, ["squaredSpeed", "squaredDischarge", "arrival", "duration"], {
      points: nodes,
    });
  }

  /** `time` counts from the start of the run. A retry takes back the local steps within a step, so they time no duration. */
  track(flow: PerPoint<string>, time: Real, { isFirstStage, opensStep }: Plan): Write {
    return write(
      this.field,
      (i) => {
        const [{ h }, old] = [flow(i), this.field.at(i)];
        const isWet = math`${h} > ${this.wetDepth}`;
        const squared = math`${isWet} ? ${squaredSpeed(flow(i))} : 0`;
        const [whileWet, whileDry] = [
          math`${old.duration} - ${time} - 1`,
          math`max(${old.duration} + ${time} + 1, 0)`,
        ];
        const duration = math`${old.duration} < 0 ? (${isWet} ? ${old.duration} : ${whileDry}) : (${isWet} ? min(${whileWet}, -0.5) : ${old.duration})`;
        return {
          squaredSpeed: math`max(${old.squaredSpeed}, ${squared})`,
          squaredDischarge: math`max(${old.squaredDischarge}, ${h}^2 * ${squared})`,
          arrival: math`${old.arrival} < 0 && ${h} > -${old.arrival} ? ${time} : ${old.arrival}`,
          duration: math`${opensStep} ? ${duration} : ${old.duration}`,
        };
      },
      { onlyIf: isFirstStage },
    );
  }

  load(program: Program, depths: Float64Array): void {
    program.write(this.field, { arrival: depths.map((depth) => -(depth + this.wetDepth)) });
  }

  async read(program: Program, greatestDepths: Float64Array, time: number): Promise<NodalPeaks> {
    const { squaredSpeed: speeds, squaredDischarge, arrival, duration } = await program.read(this.field);
    const whereWet = (values: Float64Array, decode: (value: number) => number): Float64Array =>
      values.map((value, node) => (greatestDepths[node] > this.wetDepth ? decode(value) : Number.NaN));
    return {
      speed: whereWet(speeds, Math.sqrt),
      depthSpeed: whereWet(squaredDischarge, Math.sqrt),
      arrival: whereWet(arrival, (value) => (value < 0 ? Number.NaN : value)),
      duration: whereWet(duration, (value) => (value < 0 ? Math.max(value + time + 1, 0) : value)),
    };
  }
}
