import type { Summary } from "@shoal/dg";
import { basin, nodesIn, type Scheme, trial } from "../basin.js";
import { curvesOf, tableOf } from "../exhibits.js";
import type { CpuChoice, Heap } from "../machine.js";
import { announce, bestOf, type Session, type Study } from "../study.js";

interface Workload extends CpuChoice {
  readonly scheme: Scheme;
  readonly nodes: number;
}

interface Effort {
  /** Nodes times steps in a run. */
  readonly work: number;
  readonly rounds: number;
}

interface Cost extends Workload, Pick<Summary, "elements" | "nsPerNodeStage"> {
  readonly seconds: number;
  readonly runtimeBytes: number;
  readonly hostBytes?: number;
}

const FEWEST_STEPS = 4;
const NS = "ns per node and stage";
const REFERENCE = { precision: "f64", threads: 1, scheme: { degree: 3, limiter: "none" } } as const;
const ABOUT =
  "Smooth waves in a walled basin that is wet throughout, with a fixed step. The best of several rounds counts.";

/** The second collection lets the first one's sweep finish. */
async function settledBytes(heap: Heap): Promise<number> {
  heap.collect();
  await new Promise((resume) => setTimeout(resume, 20));
  heap.collect();
  const { heapUsed, arrayBuffers } = heap.usage();
  return heapUsed + arrayBuffers;
}

function costs(
  session: Session,
  workloads: readonly Workload[],
  { work, rounds }: Effort,
  heap?: Heap,
): Promise<Cost[]> {
  return bestOf(rounds, workloads, async (workload) => {
    const { scheme, nodes, precision, threads } = workload;
    announce(
      session,
      `degree ${scheme.degree}, ${scheme.limiter}, ${precision}, ${nodes} nodes, threads: ${threads}`,
    );
    const steps = Math.max(FEWEST_STEPS, Math.round(work / nodes));
    let loaded = 0;
    const { summary, bytes } = await trial(
      basin(scheme, nodes / nodesIn(scheme), steps),
      session.cpu({ precision, threads }),
      {
        signal: session.signal,
        async before() {
          if (heap) loaded = await settledBytes(heap);
        },
      },
    );
    // What is freed afterwards, since a reading from before would still hold earlier runs' garbage.
    const hostBytes = heap && loaded - (await settledBytes(heap));
    const { elements, nsPerNodeStage, loopSeconds: seconds } = summary;
    return {
      ...workload,
      nodes: summary.nodes,
      elements,
      nsPerNodeStage,
      seconds,
      runtimeBytes: bytes,
      hostBytes,
    };
  });
}

export const cost: Study<Effort & { nodes: number; degrees: readonly number[] }> = {
  name: "cost",
  title: "Cost by degree, limiter and precision",
  groups: ["cpu"],
  only: "cpu",
  about: ABOUT,
  sizes: {
    quick: { nodes: 2e4, work: 4e5, rounds: 1, degrees: [1, 2, 3, 4] },
    full: { nodes: 1e5, work: 4e6, rounds: 3, degrees: [1, 2, 3, 4] },
  },
  async run(session, { nodes, degrees, ...effort }) {
    const schemes = (["none", "shoreline"] as const).flatMap((limiter) =>
      degrees.map((degree) => ({ degree, limiter })),
    );
    const workloads = schemes.flatMap((scheme) =>
      (["f64", "f32"] as const).map((precision) => ({ scheme, nodes, precision, threads: 1 })),
    );
    const found = await costs(session, workloads, effort);
    const pairs = schemes.map((scheme) => found.filter((each) => each.scheme === scheme));
    const labelOf = ({ scheme, precision }: Cost): string => `${scheme.limiter}, ${precision}`;
    return {
      table: tableOf(`${NS}, on one thread`, pairs, {
        limiter: ([{ scheme }]) => `${scheme.limiter}`,
        degree: ([{ scheme }]) => scheme.degree,
        nodes: ([double]) => double.nodes,
        "f64 (ns)": ([double]) => double.nsPerNodeStage,
        "f32 (ns)": ([, single]) => single.nsPerNodeStage,
        "f32, times as fast": ([double, single]) => double.nsPerNodeStage / single.nsPerNodeStage,
        "f64, bytes per node": ([double]) => Math.round(double.runtimeBytes / double.nodes),
        "f32, bytes per node": ([, single]) => Math.round(single.runtimeBytes / single.nodes),
      }),
      notes: ["The bytes are the runtime's. The study named size adds the host's."],
      figures: [
        {
          kind: "lines",
          title: "Cost by degree",
          x: { label: "degree", ticks: degrees },
          y: { label: NS, log: true },
          curves: curvesOf(found, labelOf, (each) => [each.scheme.degree, each.nsPerNodeStage]),
        },
      ],
    };
  },
};

export const size: Study<Effort & { nodes: readonly number[] }> = {
  name: "size",
  title: "Cost and memory by the size of the mesh",
  groups: ["cpu"],
  only: "cpu",
  needs: ["heap"],
  about: `${ABOUT} The host's memory is what a loaded simulation holds, with its mesh.`,
  sizes: {
    quick: { nodes: [1e4, 1e5], work: 4e5, rounds: 1 },
    full: { nodes: [1e4, 1e5, 1e6, 1e7], work: 4e6, rounds: 2 },
  },
  async run(session, { nodes: sizes, ...effort }) {
    const found = await costs(
      session,
      sizes.map((nodes) => ({ ...REFERENCE, nodes })),
      effort,
      session.heap,
    );
    return {
      table: tableOf("Degree 3, no limiter, f64, one thread", found, {
        nodes: ({ nodes }) => nodes,
        [NS]: ({ nsPerNodeStage }) => nsPerNodeStage,
        "over the size before": (each) => {
          const before = found[found.indexOf(each) - 1];
          return before ? each.nsPerNodeStage / before.nsPerNodeStage : "";
        },
        "runtime, bytes per node": ({ runtimeBytes, nodes }) => Math.round(runtimeBytes / nodes),
        "host, bytes per node": ({ hostBytes = 0, nodes }) => Math.round(hostBytes / nodes),
      }),
    };
  },
};

export const threads: Study<Effort & { elements: number }> = {
  name: "threads",
  title: "Two threads over one",
  groups: ["cpu"],
  only: "cpu",
  about: ABOUT,
  sizes: { quick: { elements: 1e4, work: 1e6, rounds: 1 }, full: { elements: 1e5, work: 2e7, rounds: 3 } },
  async run(session, { elements, ...effort }) {
    const schemes: Scheme[] = [REFERENCE.scheme, { degree: 2, limiter: "shoreline" }];
    const workloads = schemes.flatMap((scheme) =>
      [1, 2].map((count) => ({ ...REFERENCE, scheme, threads: count, nodes: elements * nodesIn(scheme) })),
    );
    const found = await costs(session, workloads, effort);
    const pairs = schemes.map((scheme) => found.filter((each) => each.scheme === scheme));
    return {
      table: tableOf(`${NS}, in f64`, pairs, {
        limiter: ([{ scheme }]) => `${scheme.limiter}`,
        degree: ([{ scheme }]) => scheme.degree,
        elements: ([one]) => one.elements,
        "one thread (ns)": ([one]) => one.nsPerNodeStage,
        "two threads (ns)": ([, two]) => two.nsPerNodeStage,
        "times as fast": ([one, two]) => one.nsPerNodeStage / two.nsPerNodeStage,
      }),
    };
  },
};
