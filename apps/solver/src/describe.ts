import type { Case } from "@shoal/case";
import type { Description } from "@shoal/dg";
import { printable } from "./failure.js";
import type { OpenCase } from "./open-case.js";
import { printRows, type Row, rounded, stepCount, whole } from "./wording.js";

export function printDescription({ files, loaded, description }: OpenCase): void {
  const { elements, nodes, degree, nodeFamily, limiter, integrator, bed } = description;
  const { extent, problem, sides, memoryBytes } = loaded;
  const span = ([min, max]: readonly [number, number]): string =>
    `${rounded(min, 10)} to ${rounded(max, 10)} m`;
  const conditions = sides.map(({ name, kind, named }) => `${name}: ${kind}${named ? "" : " (default)"}`);

  console.log(printable(loaded.title ?? files.caseFile));
  printRows([
    ["mesh", `${whole(elements)} elements, ${whole(nodes)} nodes; x ${span(extent.x)}, y ${span(extent.y)}`],
    ["scheme", `degree ${degree}, ${nodeFamily} nodes, limiter ${limiter}, ${integrator}`],
    ["bed", `${rounded(bed.min, 6)} to ${rounded(bed.max, 6)} m`],
    ["water", water(description)],
    ["boundaries", conditions.join(", ")],
    ...steps(problem.time, description),
    ["memory", `about ${whole(Math.ceil(memoryBytes / 2 ** 20))} MiB`],
  ]);
}

function water({ wetShare, depth, volume }: Description): string {
  const share = `${rounded(100 * wetShare, 3)} % wet`;
  return volume > 0 ? `${share}, up to ${rounded(depth.max)} m deep, ${rounded(volume)} m³` : share;
}

function steps(time: Case["problem"]["time"], { step, expectedSteps }: Description): Row[] {
  const expected = `${stepCount(expectedSteps)} to ${rounded(time.end, 10)} s`;
  const seconds = `${rounded(step.seconds, 3)} s`;
  if (time.step !== undefined) {
    return [
      ["step", `${seconds}, fixed`],
      ["expected", expected],
    ];
  }
  const limit = step.limitedAt
    ? `limited by the element at (${rounded(step.limitedAt.x, 7)}, ${rounded(step.limitedAt.y ?? 0, 7)})`
    : "not limited by any wave yet";
  return [
    ["first step", `${seconds}, ${limit}`],
    ["expected", `about ${expected}, judged from the first step only`],
  ];
}
