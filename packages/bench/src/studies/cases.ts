import { Lab, type Run, type Variant } from "@shoal/verify/internal";
import { announce, type Session } from "../study.js";

/** A run is repeated up to so many times in the full set, while its loops have taken less than so long in all. */
const REPEATS = { most: 3, seconds: 2 };

/** Runs the cases of `shoal verify`, and times their loops. */
export class TimedCases {
  readonly lab: Lab;

  constructor(private readonly session: Session) {
    const { runtime, shelf, signal } = session;
    this.lab = new Lab({ runtime, shelf, signal });
  }

  get commands(): string[] {
    return [...new Set(this.lab.findings.commands)];
  }

  /** The quickest of the repeats. */
  async run(label: string, name: string, variant: Variant): Promise<Run> {
    announce(this.session, label);
    let best = await this.lab.run(name, variant);
    const { loopSeconds } = best.summary;
    const runs = this.session.full ? Math.min(REPEATS.most, REPEATS.seconds / loopSeconds) : 1;
    for (let n = 1; n < runs; n++) {
      const again = await this.lab.run(name, variant);
      if (again.summary.loopSeconds < best.summary.loopSeconds) best = again;
    }
    return best;
  }

  /** For a table's title. */
  get setting(): string {
    const { backend, precision, threads } = this.session.runtime;
    return backend === "gpu"
      ? `GPU, ${precision}`
      : `${precision}, ${threads} ${threads === 1 ? "thread" : "threads"}`;
  }
}

export const LOOP_TIME = { label: "loop time (s)", log: true } as const;
