import { curvesOf, tableOf } from "../exhibits.js";
import { type Profile, profile } from "../stopwatch.js";
import type { Study } from "../study.js";

/** Paper 1, table 3: the per cent of a step that its optimisations save, from degree 1, in f64 on a Tesla V100. */
const PUBLISHED = [39.94, 47.94, 54.38, 57.26, 50.5];

const VERSIONS = [
  { label: "baseline", volumeKernel: "baseline", elementsPerWorkgroup: 1 },
  { label: "several elements", volumeKernel: "baseline" },
  { label: "optimised", volumeKernel: "optimised" },
] as const;

const volumeOf = ({ kernelSeconds }: Profile): number => kernelSeconds.get("volume") ?? Number.NaN;

export const volume: Study<{ degrees: readonly number[]; elements: number; steps: number }> = {
  name: "volume",
  title: "The optimised modal scheme against its baseline",
  groups: ["gpu"],
  only: "gpu",
  about:
    "Paper 1, section 5.3. The baseline has one element in a workgroup, and visits every pair of points. The second version " +
    "has several elements in a workgroup. The optimised one also skips the zero block of the hybridized operator. The " +
    "paper's saving is of a whole step, in double precision on a Tesla V100.",
  sizes: {
    software: { degrees: [1, 2], elements: 256, steps: 2 },
    quick: { degrees: [1, 2, 3, 4, 5], elements: 65_536, steps: 5 },
    full: { degrees: [1, 2, 3, 4, 5], elements: 65_536, steps: 40 },
  },
  async run(session, { degrees, elements, steps }) {
    const rows: { degree: number; versions: Profile[] }[] = [];
    for (const degree of degrees) {
      const versions = [];
      for (const { label: _, volumeKernel, ...choice } of VERSIONS)
        versions.push(
          await profile(session, {
            scheme: { method: "modal", degree, volumeKernel },
            elements,
            steps,
            ...choice,
          }),
        );
      rows.push({ degree, versions });
    }
    const points = VERSIONS.flatMap(({ label }, n) =>
      rows.map(({ degree, versions }) => ({ label, degree, ms: 1e3 * versions[n].seconds })),
    );
    return {
      table: tableOf(`One stage on ${rows[0].versions[0].summary.elements} elements`, rows, {
        degree: ({ degree }) => degree,
        ...Object.fromEntries(
          VERSIONS.map(({ label }, n) => [
            `${label} (ms)`,
            ({ versions }: (typeof rows)[number]) => 1e3 * versions[n].seconds,
          ]),
        ),
        "saved (%)": ({ versions: [baseline, , optimised] }) =>
          100 * (1 - optimised.seconds / baseline.seconds),
        "paper 1 (%)": ({ degree }) => PUBLISHED[degree - 1] ?? "",
        "volume kernel, saved by the zero block (%)": ({ versions: [, whole, optimised] }) =>
          100 * (1 - volumeOf(optimised) / volumeOf(whole)),
      }),
      figures: [
        {
          kind: "lines",
          title: "Baseline and optimised",
          x: { label: "degree", ticks: degrees },
          y: { label: "stage (ms)", log: true },
          curves: curvesOf(
            points,
            ({ label }) => label,
            ({ degree, ms }) => [degree, ms],
          ),
        },
      ],
    };
  },
};
