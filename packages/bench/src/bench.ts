import { choose, lackOfData } from "@shoal/verify/internal";
import { hardwareOf, isSoftware } from "./machine.js";
import { type Outcome, RESULTS_VERSION, type Results } from "./results.js";
import { studies } from "./studies/index.js";
import type { Session, Study } from "./study.js";

function obstacle({ only, needs = [], data }: Study, session: Session): string | undefined {
  if (only && only !== session.runtime.backend) return `it needs --backend ${only}`;
  const absent = needs.find((part) => !session[part]);
  return absent ? `the machine has no "${absent}"` : lackOfData(session.shelf, data);
}

export async function runStudy(study: Study, session: Session): Promise<Outcome> {
  const { name, title, about, sizes } = study;
  const skipped = obstacle(study, session);
  if (skipped) return { name, title, about, skipped };
  const quick = (isSoftware(session) && sizes.software) || sizes.quick;
  return { name, title, about, ...(await study.run(session, session.full ? sizes.full : quick)) };
}

/** The machine that studies measure, and their size. */
export type BenchOptions = Omit<Session, "heap" | "launch" | "peers">;

/** Runs the studies with these names or in these groups, as `shoal bench` does. No names run the back end's own. */
export async function bench(names: readonly string[], options: BenchOptions): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const study of studiesNamed(names, options.runtime.backend))
    outcomes.push(await runStudy(study, options));
  return outcomes;
}

export function studiesNamed(names: readonly string[], backend: string): Study[] {
  return choose(studies, names.length > 0 ? names : [backend], { noun: "study", command: "bench" });
}

/** `outcomes` are those of the first of the chosen studies. */
export function resultsOf(chosen: readonly Study[], outcomes: readonly Outcome[], session: Session): Results {
  const { backend, precision, threads } = session.runtime;
  return {
    version: RESULTS_VERSION,
    size: session.full ? "full" : "quick",
    backend,
    precision,
    threads,
    hardware: hardwareOf(session),
    isSoftware: isSoftware(session),
    pending: chosen.slice(outcomes.length).map(({ name }) => name),
    studies: outcomes,
  };
}
