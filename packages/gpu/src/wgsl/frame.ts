import type { Counter, Index } from "@shoal/kernel";
import type { Local } from "@shoal/kernel/internal";
import type { Layout } from "../layout.js";
import type { Sharing } from "./sharing.js";
import { block, type Code, loop, plus, times } from "./text.js";
import type { Workgroup } from "./workgroup.js";

function numbered<Key>(numbers: Map<Key, number>, key: Key): number {
  if (!numbers.has(key)) numbers.set(key, numbers.size);
  return numbers.get(key) as number;
}

/** The names and places of one shader's indices and intermediate results. */
export class Frame {
  readonly lanes: number;
  readonly threads: number;
  private readonly counters = new Map<Counter, number>();
  private readonly registers = new Map<Local, number>();

  constructor(
    readonly layout: Layout,
    private readonly workgroup: Workgroup,
    private readonly sharing: Sharing,
  ) {
    this.lanes = workgroup.threadsPerElement;
    this.threads = this.lanes * workgroup.elementsPerWorkgroup;
  }

  index(index: Index): string {
    if (typeof index === "number") return `${index}`;
    if (index.kind === "counter") return `i${numbered(this.counters, index)}`;
    if (index.kind === "lookup") return this.entry(index.values, this.index(index.at));
    return plus(times(this.index(index.row), index.columns), this.index(index.column));
  }

  entry(values: Float64Array | Int32Array, at: string): string {
    return `tables[${plus(this.layout.tableStart(values), at)}]`;
  }

  /** In workgroup memory, a result is laid out like a field: element by element, then point by point. */
  local(local: Local, point: string): string {
    const offset = this.sharing.offsets.get(local);
    if (offset !== undefined) {
      const start = offset * this.workgroup.elementsPerWorkgroup;
      return `scratch[${plus(start, times("element", local.points), point)}]`;
    }
    const name = `kept${numbered(this.registers, local)}`;
    if (local.points <= this.lanes) return name;
    return `${name}[${this.lanes === 1 ? point : `${point} / ${this.lanes}`}]`;
  }

  /** Runs the body for this lane's points. */
  eachPoint(counter: string, points: number, body: Code): Code {
    if (points > this.lanes) return loop(counter, "lane", points, this.lanes, body);
    return this.inFirstLanes(points, [`let ${counter} = lane;`, ...body]);
  }

  inFirstLanes(count: number, body: Code): Code {
    return block(count < this.lanes ? `if (lane < ${count})` : "", body);
  }

  declarations(): Code {
    return Array.from(this.registers, ([{ points }, n]) => {
      const turns = Math.ceil(points / this.lanes);
      return `var kept${n}: ${turns > 1 ? `array<f32, ${turns}>` : "f32"};`;
    });
  }
}
