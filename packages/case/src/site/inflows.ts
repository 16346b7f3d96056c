import type { Inflow } from "@shoal/dg";
import { mapToElement } from "@shoal/mesh";
import type { KeyPath } from "../case-error.js";
import type { Context } from "../context.js";
import { inflowSchema } from "../schema/forcing.js";
import type { ShapesSpec } from "../schema/shapes.js";
import { namedEntries } from "../text/validate.js";
import { seriesAt } from "../values/series.js";
import { extentText, placeText } from "../wording.js";
import { type Domain, extentOf, overlap } from "./domain.js";
import { requireOverlap, shapesAt, shapesExtent } from "./shapes.js";

/** An element's share in an area is measured at the centres of this many squared equal triangles. */
const DIVISIONS = 8;

const PROBES = Array.from({ length: DIVISIONS ** 2 }, (_, n) => {
  const [r, s] = [(n % DIVISIONS) + 1 / 3, Math.floor(n / DIVISIONS) + 1 / 3].map(
    (step) => (2 * step) / DIVISIONS - 1,
  );
  return r + s < 0 ? [r, s] : [-r, -s];
});

export async function inflowsOf(context: Context, domain: Domain): Promise<Inflow[]> {
  const { source, toMesh } = context;
  const inflows: Inflow[] = [];
  for (const [name, { at, inside, ...spec }] of namedEntries(source, ["inflows"], inflowSchema)) {
    const path = ["inflows", name];
    const discharge = await seriesAt(context, [...path, "discharge"], spec.discharge);
    if (inside && !at)
      inflows.push({ discharge, ...(await areaOf(context, domain, [...path, "inside"], inside)) });
    else if (at && !inside) {
      const [x, y] = toMesh(...at);
      if (domain.elementAt(x, y) === undefined) {
        const where = placeText(...at) + (x === at[0] ? "" : `, which is ${placeText(x, y)} when projected,`);
        const problem = `${where} is outside the mesh, which spans ${extentText(domain.extent)}`;
        throw source.error([...path, "at"], problem, "Move it inside; x or longitude comes first");
      }
      inflows.push({ discharge, at: { x, y } });
    } else {
      const problem = at ? "both at and inside are given" : "the inflow has no place";
      throw source.error(path, problem, "Give either at: [x, y], or inside: SHAPES");
    }
  }
  return inflows;
}

/** Each element takes water in proportion to its area within the shapes. Shapes too small for that count as a point. */
async function areaOf(
  context: Context,
  domain: Domain,
  path: KeyPath,
  spec: ShapesSpec,
): Promise<{ over: (x: number, y: number, element: number) => number } | { at: { x: number; y: number } }> {
  const { mesh } = domain;
  const shapes = await shapesAt(context, path, spec, "polygons");
  requireOverlap(context, path, shapes, domain.extent);
  const { polygonLocator } = await import("@shoal/mesh/generate");
  const [shapeAt, box] = [polygonLocator(shapes.map(({ rings }) => rings)), shapesExtent(shapes)];
  const shares = new Float64Array(mesh.elementCount).map((_, element) => {
    const corners = Array.from(
      mesh.triangles.subarray(3 * element, 3 * element + 3),
      (vertex) => [mesh.vertices[2 * vertex], mesh.vertices[2 * vertex + 1]] as const,
    );
    if (!overlap(extentOf(corners), box)) return 0;
    const points = PROBES.map(([r, s]) => mapToElement(mesh, element, r, s));
    return points.filter(({ x, y }) => shapeAt(x, y) >= 0).length / points.length;
  });
  if (shares.some((share) => share > 0)) return { over: (_x, _y, element) => shares[element] };
  const corners = shapes.flatMap(({ rings }) => rings[0]);
  const [x, y] = [(box.x[0] + box.x[1]) / 2, (box.y[0] + box.y[1]) / 2];
  if (shapes.length === 1 && [...corners, [x, y]].every(([px, py]) => domain.elementAt(px, py) !== undefined))
    return { at: { x, y } };
  throw context.source.error(
    path,
    `the shapes, at ${extentText(box)}, cover no measurable part of the mesh`,
    "Move them onto it, or give a point with at",
  );
}
