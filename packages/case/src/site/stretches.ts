import type { TriangleMesh } from "@shoal/mesh";
import { nameBoundary, type Stretch } from "@shoal/mesh/generate";
import type { Context } from "../context.js";
import { meshAt } from "../mesh-errors.js";
import { stretchSchema } from "../schema/mesh.js";
import { namedEntries } from "../text/validate.js";
import { shapesAt } from "./shapes.js";

/** Gives the names under `mesh.boundaries` to their faces. Where two overlap, the later has the face. */
export async function nameStretches(context: Context, unnamed: TriangleMesh): Promise<TriangleMesh> {
  const { source, toMesh } = context;
  let mesh = unnamed;
  for (const [name, { between, along, inside, tolerance }] of namedEntries(
    source,
    ["mesh", "boundaries"],
    stretchSchema,
  )) {
    const path = ["mesh", "boundaries", name];
    if (name === "default")
      throw source.error(path, 'a boundary cannot be named "default"', "Give it another name");
    if ([between, along, inside].filter(Boolean).length !== 1 || (inside && tolerance)) {
      throw source.error(
        path,
        "these keys do not choose one stretch",
        "Give between or along, with an optional tolerance; or inside",
      );
    }
    const stretches: Stretch[] = between
      ? [{ between: [toMesh(...between[0]), toMesh(...between[1])], tolerance }]
      : [];
    if (along) {
      const lines = await shapesAt(context, [...path, "along"], along, "lines");
      stretches.push(...lines.map(({ rings }) => ({ along: rings[0], tolerance })));
    }
    if (inside) {
      const polygons = await shapesAt(context, [...path, "inside"], inside, "polygons");
      stretches.push({ inside: polygons.map(({ rings }) => rings) });
    }
    for (const stretch of stretches) mesh = meshAt(source, path, () => nameBoundary(mesh, name, stretch));
  }
  return mesh;
}
