import { createSimulation, type PlanarProblem } from "@shoal/dg";
import type { Kernel, Runtime } from "@shoal/kernel";
import { basin, type Scheme } from "../basin.js";
import { tableOf } from "../exhibits.js";
import { schemeName } from "../stopwatch.js";
import { announce, type Study } from "../study.js";
import { type Work, workOf } from "../work.js";
import { schemesOf } from "./kernels.js";

interface Plan {
  readonly kernels: readonly Kernel[];
  readonly bytes: number;
}

/** What a problem would load on a runtime. Nothing is compiled or allocated. */
async function planOf(problem: PlanarProblem, runtime: Runtime): Promise<Plan> {
  const enough = new Error("The kernels are known.");
  let kernels: readonly Kernel[] = [];
  const load: Runtime["load"] = async (given) => {
    kernels = given;
    throw enough;
  };
  await createSimulation(problem, { ...runtime, load }).catch((error) => {
    if (error !== enough) throw error;
  });
  return { kernels, bytes: runtime.bytesFor(kernels) };
}

const STAGE = ["projection", "volume", "surface", "update"];

async function countsOf(
  scheme: Scheme,
  elements: number,
  runtime: Runtime,
): Promise<Work & { held: number; nodes: number }> {
  const problem = basin(scheme, elements, 1);
  const { kernels, bytes } = await planOf(problem, runtime);
  const own = kernels.filter(({ name }) => STAGE.includes(name));
  const works = own.map(workOf);
  const sum = (key: keyof Work): number => works.reduce((total, work) => total + work[key], 0);
  const state = own.flatMap(({ writes }) => writes).find(({ field }) => field.name === "state");
  return {
    operations: sum("operations"),
    exchanges: sum("exchanges"),
    bytes: sum("bytes"),
    held: bytes / problem.mesh.elementCount,
    nodes: state?.field.points ?? Number.NaN,
  };
}

export const counts: Study<{ degrees: readonly number[]; elements: number }> = {
  name: "counts",
  title: "Bytes, operations and flux evaluations",
  groups: ["gpu"],
  only: "gpu",
  about:
    "Counted in the kernels of one stage on straight elements, so they do not depend on the hardware. A number that a kernel " +
    "reads twice counts once among the bytes moved. Operations are arithmetic, comparisons and selections, with every branch " +
    "of the limiter taken. Each point of a pair evaluates that pair's flux. The baseline also visits the zero block.",
  sizes: {
    quick: { degrees: [1, 2, 3, 4, 5], elements: 4096 },
    full: { degrees: [1, 2, 3, 4, 5, 6, 7], elements: 4096 },
  },
  async run(session, { degrees, elements }) {
    const rows = [];
    for (const scheme of degrees.flatMap(schemesOf)) {
      announce(session, `${schemeName(scheme)}, degree ${scheme.degree}`);
      const baseline =
        scheme.method === "modal"
          ? await countsOf({ ...scheme, volumeKernel: "baseline" }, elements, session.runtime)
          : undefined;
      rows.push({ scheme, baseline, ...(await countsOf(scheme, elements, session.runtime)) });
    }
    return {
      table: tableOf("Per node, and fluxes per element", rows, {
        scheme: ({ scheme }) => schemeName(scheme),
        degree: ({ scheme }) => scheme.degree,
        nodes: ({ nodes }) => nodes,
        "bytes held": ({ held, nodes }) => Math.round(held / nodes),
        "bytes moved": ({ bytes, nodes }) => Math.round(bytes / nodes),
        operations: ({ operations, nodes }) => Math.round(operations / nodes),
        "operations per byte": ({ operations, bytes }) => operations / bytes,
        "volume fluxes": ({ exchanges }) => exchanges,
        "in the baseline": ({ baseline }) => baseline?.exchanges ?? "",
        "saved (%)": ({ exchanges, baseline }) =>
          baseline ? 100 * (1 - exchanges / baseline.exchanges) : "",
      }),
    };
  },
};
