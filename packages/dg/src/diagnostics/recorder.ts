import {
  type Domain,
  Field,
  type Kernel,
  kernel,
  Link,
  mapReals,
  math,
  type Program,
  write,
} from "@shoal/kernel";
import { type Columns, mapColumns } from "../space/space.js";
import { huge, type StepControl } from "../stepping/control.js";

const mostRows = 128;
const mostRecords = 4096;

/**
 * Copies the state of some elements at given times, without stopping the run. It follows the review of each round, and
 * interpolates within the step, so it never changes the steps.
 */
export class Recorder {
  readonly kernel: Kernel;
  /** How many times it can wait for at once. */
  readonly capacity: number;
  /** An item for each time and element. A time that has been recorded is marked −1. */
  private readonly times: Field<"time">;
  private readonly records: Field;
  private readonly toNodes: Link;

  constructor(
    private readonly elements: readonly number[],
    state: Field,
    control: StepControl,
  ) {
    this.capacity = Math.max(1, Math.min(mostRows, Math.floor(mostRecords / Math.max(1, elements.length))));
    const domain: Domain = { name: "records", items: this.capacity * Math.max(1, elements.length) };
    this.times = new Field("times of records", domain, ["time"]);
    this.records = new Field("records", domain, state.components, { points: state.points });
    this.toNodes = new Link("recorded nodes", domain, state, state.points);

    const [clock, { time }] = [control.clock.shared(), this.times.at()];
    const onlyIf = math`${time} >= 0 && ${time} < ${huge / 2} && (${time} <= ${clock.time} || ${clock.finished})`;
    const back = math`min((${clock.time} - ${time}) / ${clock.lastStep}, 1)`;
    this.kernel = kernel("gauges", domain, [
      write(
        this.records,
        (i) => {
          const before = state.through(this.toNodes, i, clock.previousSlot);
          return mapReals(
            state.through(this.toNodes, i, clock.slot),
            (value, part) =>
              math`${time} < ${clock.time} ? ${value} + ${back} * (${before[part]} - ${value}) : ${value}`,
          );
        },
        { onlyIf },
      ),
      write(this.times, () => ({ time: -1 }), { onlyIf }),
    ]);
  }

  load(program: Program): void {
    const { elements, toNodes } = this;
    const targets = Int32Array.from({ length: toNodes.domain.items * toNodes.points }, (_, n) => {
      const element = elements[Math.floor(n / toNodes.points) % elements.length] ?? 0;
      return element * toNodes.points + (n % toNodes.points);
    });
    program.connect(toNodes, targets);
  }

  /** Up to `capacity` increasing times, counted from the epoch. */
  expect(program: Program, times: readonly number[]): void {
    const perRow = this.times.domain.items / this.capacity;
    const time = Float64Array.from({ length: this.times.domain.items }, (_, n) =>
      Math.max(0, times[Math.floor(n / perRow)] ?? huge),
    );
    program.write(this.times, { time });
  }

  /** For each of those times that has come, the state of each element. */
  async take(program: Program): Promise<Columns[][]> {
    const [{ time }, records] = await Promise.all([program.read(this.times), program.read(this.records)]);
    const [perRow, { points }] = [time.length / this.capacity, this.records];
    return Array.from({ length: time.filter((at) => at < 0).length / perRow }, (_, row) =>
      this.elements.map((_, n) => {
        const first = (row * perRow + n) * points;
        return mapColumns(records, (values) => values.subarray(first, first + points));
      }),
    );
  }
}
