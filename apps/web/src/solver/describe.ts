import type { Case } from "@shoal/case";
import type { Description, Inflow, PlanarProblem } from "@shoal/dg";
import { mapToElement, type Point, type TriangleMesh } from "@shoal/mesh";
import { startWarnings } from "@shoal/outputs/internal";
import type { Opened } from "../protocol.js";

/** About as many as the plot of a gauge has pixels. */
const GAUGE_ROWS = 400;
/** The wet depth of a case without maps, over the length of the site. */
const FILM = 1e-5;

export function openedOf(loaded: Case, description: Description): Omit<Opened, "used" | "runtime"> {
  const { title, equations, extent, problem, outputs, inflowNames } = loaded;
  const { start = 0, end } = problem.time;
  const { mesh, inflows = [] } = problem as PlanarProblem;
  return {
    title,
    equations,
    description,
    extent,
    isProjected: loaded.fromMesh(extent.x[1], 0)[0] !== extent.x[1],
    start,
    end,
    gravity: problem.equations && "gravity" in problem.equations ? problem.equations.gravity : Number.NaN,
    wetDepth: problem.maps?.wetDepth ?? Math.min(FILM * (extent.x[1] - extent.x[0]), 0.01),
    hasMaps: problem.maps !== undefined,
    isMostlyWet: description.wetShare >= 0.5,
    hasReport: outputs.hasReport,
    gauges: problem.gauges?.points ?? [],
    gaugeEvery: problem.gauges?.every ?? Number(((end - start) / GAUGE_ROWS).toPrecision(1)),
    inflows: inflows.map((inflow, n) => ({ name: inflowNames[n], ...middleOf(inflow, mesh) })),
    warnings: startWarnings(loaded, description),
  };
}

function middleOf(inflow: Inflow, mesh: TriangleMesh): Point {
  if ("at" in inflow) return inflow.at;
  const { over } = inflow;
  const sum = { x: 0, y: 0, weight: 0 };
  for (let element = 0; element < mesh.elementCount; element++) {
    const { x, y } = mapToElement(mesh, element, -1 / 3, -1 / 3);
    const weight = typeof over === "number" ? over : over(x, y, element);
    sum.x += weight * x;
    sum.y += weight * y;
    sum.weight += weight;
  }
  return { x: sum.x / sum.weight, y: sum.y / sum.weight };
}
