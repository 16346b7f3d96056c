import type { Figure, Table } from "@shoal/verify/internal";
import type { Machine } from "./machine.js";
import type { Peer } from "./peers.js";

export interface Session extends Machine {
  /** Large sizes, in place of those that take seconds. */
  readonly full?: boolean;
  readonly peers?: readonly Peer[];
  readonly signal?: AbortSignal;
  /** Is told what is about to be measured. */
  onProgress?(text: string): void;
}

export interface Measured {
  readonly table: Table;
  /** With the peers' results. */
  readonly comparison?: Table;
  readonly notes?: readonly string[];
  readonly figures?: readonly Figure[];
  /** The `shoal run` command of each run. */
  readonly commands?: readonly string[];
}

export interface Study<Sizes = unknown> {
  /** What `shoal bench NAME` takes. */
  readonly name: string;
  readonly title: string;
  /** The back ends whose default set it is in. */
  readonly groups: readonly ("cpu" | "gpu")[];
  /** The only back end that it can measure. */
  readonly only?: "cpu" | "gpu";
  /** What is measured, and how. */
  readonly about: string;
  /** Files in the data folder, and parts of the machine, without which it is skipped. */
  readonly data?: readonly string[];
  readonly needs?: readonly (keyof Machine)[];
  /** `software` stands in for `quick` on a software adapter. */
  readonly sizes: { readonly quick: Sizes; readonly full: Sizes; readonly software?: Sizes };
  run(session: Session, sizes: Sizes): Promise<Measured>;
}

export function announce({ signal, onProgress }: Session, text: string): void {
  signal?.throwIfAborted();
  onProgress?.(text);
}

/** The quickest measurement of each subject. Rounds are interleaved, so that a noisy moment does not fall on one alone. */
export async function bestOf<Subject, Result extends { readonly seconds: number }>(
  rounds: number,
  subjects: readonly Subject[],
  measure: (subject: Subject) => Promise<Result>,
): Promise<Result[]> {
  const best: Result[] = [];
  for (let round = 0; round < rounds; round++) {
    for (const [n, subject] of subjects.entries()) {
      const result = await measure(subject);
      if (round === 0 || result.seconds < best[n].seconds) best[n] = result;
    }
  }
  return best;
}
