import { proxy, type Remote, releaseProxy } from "comlink";
import type { Backend, CaseInput, Listener, Opened, Update } from "../protocol.js";
import type { Session } from "../solver/session.js";
import type { Project } from "./project.js";
import type { SolverThread } from "./solver-thread.js";

/** How long a solver is given to let its threads or its GPU go, before it is cut off. */
const GRACE_MILLISECONDS = 2000;
/** A worker that is kept frees its memory late, which matters for a larger case. */
const LIGHT_NODES = 200_000;

/** A case that is loaded in a solver. */
export interface Run {
  readonly project: Project;
  /** The case as it runs, with the gauges that have been placed since. */
  input: CaseInput;
  readonly backend: Backend;
  readonly opened: Opened;
  readonly session: Remote<Session>;
  latest?: Update;
  close(): void;
}

export async function openRun(
  thread: SolverThread,
  wanted: Pick<Run, "project" | "input" | "backend">,
  onUpdate: (run: Run, update: Update) => Promise<void>,
): Promise<Run> {
  const listener: Listener = (update) => onUpdate(run, update);
  const session = (await thread.ask((solver) =>
    solver.open(wanted.input, wanted.backend, proxy(listener)),
  )) as Remote<Session>;
  const run: Run = {
    ...wanted,
    session,
    opened: await session.opened,
    close() {
      const end = (): void => thread.end();
      const release = (): void => {
        session[releaseProxy]();
        thread.release();
      };
      session.dispose().then(run.opened.description.nodes < LIGHT_NODES ? release : end, end);
      setTimeout(end, GRACE_MILLISECONDS);
    },
  };
  return run;
}
