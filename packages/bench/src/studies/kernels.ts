import { maxDegree } from "@shoal/dg";
import type { Scheme } from "../basin.js";
import { curvesOf, tableOf } from "../exhibits.js";
import { type Profile, profile, schemeName } from "../stopwatch.js";
import type { Study } from "../study.js";

interface Sizes {
  readonly degrees: readonly number[];
  readonly elements: readonly number[];
  /** Elements times steps in a run. */
  readonly work: number;
}

/** Paper 1's two schemes and the default one, where they have this degree. */
export function schemesOf(degree: number): Scheme[] {
  const schemes: Scheme[] = [{ degree, method: "modal" }, { degree, limiter: "none" }, { degree }];
  return schemes.filter(({ method }) => degree <= maxDegree("shallow-water", method));
}

export const stepsFor = (work: number, elements: number): number => Math.max(2, Math.round(work / elements));

const nsPerNode = ({ summary }: Profile, seconds: number): number => (1e9 * seconds) / summary.nodes;
const nsPerElement = ({ summary, seconds }: Profile): number => (1e9 * seconds) / summary.elements;

const study: Pick<Study<Sizes>, "run"> = {
  async run(session, { degrees, elements: sizes, work }) {
    const found: Profile[] = [];
    for (const elements of sizes) {
      for (const scheme of degrees.flatMap(schemesOf))
        found.push(await profile(session, { scheme, elements, steps: stepsFor(work, elements) }));
    }
    const nameOf = ({ workload }: Profile): string => schemeName(workload.scheme);
    const degreeOf = ({ workload }: Profile): number => workload.scheme.degree;
    const overSbp = (own: Profile): number | string => {
      const sbp = found.find(
        (other) =>
          nameOf(other) === "SBP" &&
          degreeOf(other) === degreeOf(own) &&
          other.workload.elements === own.workload.elements,
      );
      return sbp ? own.seconds / sbp.seconds : "";
    };
    const names = [...new Set(found.flatMap(({ kernelSeconds }) => [...kernelSeconds.keys()]))];
    const column =
      (name: string) =>
      (each: Profile): number | string => {
        const seconds = each.kernelSeconds.get(name);
        return seconds === undefined ? "" : nsPerNode(each, seconds);
      };
    const largest = found.filter(({ workload }) => workload.elements === sizes.at(-1));
    const modal = largest.filter((each) => nameOf(each) === "modal");
    const phases = ["projection", "volume", "surface", "update"].flatMap((name) =>
      modal.map((each) => ({ name, each })),
    );
    const [x, count] = [{ label: "degree", ticks: degrees }, `${largest[0].summary.elements} elements`];
    const y = { label: "ns per element and stage", log: true };
    return {
      table: tableOf("ns per node and stage", found, {
        scheme: nameOf,
        degree: degreeOf,
        elements: ({ summary }) => summary.elements,
        ...Object.fromEntries(names.map((name) => [name, column(name)])),
        all: (each) => nsPerNode(each, each.seconds),
        "stage (ms)": ({ seconds }) => 1e3 * seconds,
        "stage over SBP's": overSbp,
      }),
      figures: [
        {
          ...{ kind: "lines", title: `Modal against SBP, on ${count}`, x, y },
          curves: curvesOf(largest, nameOf, (each) => [degreeOf(each), nsPerElement(each)]),
        },
        {
          ...{ kind: "lines", title: `The modal scheme's kernels, on ${count}`, x, y },
          curves: curvesOf(
            phases,
            ({ name }) => name,
            ({ name, each }) => [
              degreeOf(each),
              nsPerElement({ ...each, seconds: each.kernelSeconds.get(name) ?? 0 }),
            ],
          ),
        },
        ...(sizes.length === 1 ? [] : ["modal", "SBP"]).map((name) => ({
          kind: "lines" as const,
          title: `By the size of the mesh: ${name}`,
          x: { label: "elements", log: true },
          y,
          curves: curvesOf(
            found.filter((each) => nameOf(each) === name),
            (each) => `degree ${degreeOf(each)}`,
            (each) => [each.summary.elements, nsPerElement(each)],
          ),
        })),
      ],
    };
  },
};

const KERNELS =
  "The modal scheme has paper 1's projection, volume, surface and update kernels, and the SBP scheme does all four in update. " +
  "Prepare and review control the step.";

export const phases: Study<Sizes> = {
  ...study,
  name: "phases",
  title: "Cost by kernel",
  groups: ["cpu"],
  only: "cpu",
  about: `Smooth waves in a walled basin, with each kernel timed by the wall clock. ${KERNELS}`,
  sizes: {
    quick: { degrees: [1, 3], elements: [1024], work: 2e4 },
    full: { degrees: [1, 2, 3, 4], elements: [9216], work: 4e5 },
  },
};

export const kernels: Study<Sizes> = {
  ...study,
  name: "kernels",
  title: "Time per kernel, and modal against SBP",
  groups: ["gpu"],
  only: "gpu",
  about: `Smooth waves in a walled basin, with each kernel timed by timestamp queries. ${KERNELS}`,
  sizes: {
    software: { degrees: [1, 2], elements: [64, 256], work: 0 },
    quick: { degrees: [1, 2, 3, 4, 5], elements: [4096, 65_536], work: 5e5 },
    full: { degrees: [1, 2, 3, 4, 5], elements: [1024, 4096, 16_384, 65_536, 262_144], work: 1e6 },
  },
};
