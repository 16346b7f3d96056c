import type { Scheme } from "../basin.js";
import { curvesOf, tableOf } from "../exhibits.js";
import { profile, schemeName } from "../stopwatch.js";
import { bestOf, type Study } from "../study.js";

interface Sizes {
  readonly schemes: readonly Scheme[];
  readonly counts: readonly number[];
  readonly elements: number;
  readonly steps: number;
  readonly rounds: number;
}

/** A gain below this share is within the noise of a timing. */
const WORTHWHILE = 0.05;

const byDegree = (scheme: Omit<Scheme, "degree">): Scheme[] =>
  [1, 2, 3, 4].map((degree) => ({ ...scheme, degree }));

/** The quickest count, or undefined where the runtime's own choice does about as well. */
export function bestCount(
  suggested: number,
  counts: readonly number[],
  seconds: readonly number[],
): number | undefined {
  const least = Math.min(...seconds);
  return least < (1 - WORTHWHILE) * suggested ? counts[seconds.indexOf(least)] : undefined;
}

export const workgroups: Study<Sizes> = {
  name: "workgroups",
  title: "Elements in a workgroup",
  groups: ["gpu"],
  only: "gpu",
  about:
    "The time of a stage by the most elements in a workgroup; a kernel takes fewer where no more fit. The default fills whole " +
    `warps, near 128 threads. Another count is advised where it saves ${100 * WORTHWHILE} % or more.`,
  sizes: {
    software: { schemes: [{ degree: 2 }], counts: [1, 4, 16], elements: 256, steps: 4, rounds: 1 },
    quick: { schemes: byDegree({}), counts: [1, 2, 4, 8, 16, 32], elements: 16_384, steps: 20, rounds: 1 },
    full: {
      schemes: [...byDegree({}), ...byDegree({ method: "modal" })],
      counts: [1, 2, 4, 8, 12, 16, 32],
      elements: 65_536,
      steps: 10,
      rounds: 2,
    },
  },
  async run(session, { schemes, counts, elements, steps, rounds }) {
    const rows = [];
    for (const scheme of schemes) {
      const found = await bestOf(rounds, [undefined, ...counts], (elementsPerWorkgroup) =>
        profile(session, { scheme, elements, steps, elementsPerWorkgroup }),
      );
      const [suggested, ...times] = found.map(({ seconds }) => 1e3 * seconds);
      rows.push({ label: `${schemeName(scheme)}, degree ${scheme.degree}`, suggested, times });
    }
    const points = rows.flatMap(({ label, suggested, times }) =>
      counts.map((count, n) => ({ label, count, share: times[n] / suggested })),
    );
    return {
      table: tableOf(`One stage on ${elements} elements (ms)`, rows, {
        scheme: ({ label }) => label,
        default: ({ suggested }) => suggested,
        ...Object.fromEntries(
          counts.map((count, n) => [`up to ${count}`, ({ times }: { times: number[] }) => times[n]]),
        ),
        advice: ({ suggested, times }) => {
          const count = bestCount(suggested, counts, times);
          return count === undefined ? "keep the default" : `use --elements-per-workgroup ${count}`;
        },
      }),
      figures: [
        {
          kind: "lines",
          title: "Time by the size of a workgroup",
          x: { label: "most elements in a workgroup", ticks: counts },
          y: { label: "time over the default's" },
          curves: curvesOf(
            points,
            ({ label }) => label,
            ({ count, share }) => [count, share],
          ),
        },
      ],
    };
  },
};
