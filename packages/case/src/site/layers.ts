import type { Field } from "@shoal/dg";
import type { MeshField } from "@shoal/io/meshes";
import type { CaseError, KeyPath } from "../case-error.js";
import type { Context } from "../context.js";
import type { LayerSpec, PlaneFieldSpec } from "../schema/fields.js";
import { entriesOf } from "../text/tree.js";
import { finiteField } from "../values/fields.js";
import { placeText } from "../wording.js";
import type { Domain } from "./domain.js";
import { type RasterLayer, rasterLayers } from "./raster-layer.js";

/** A field from layers, of which the first that has a value counts. `base` lies under layers that have no raster. */
export async function layeredField(
  context: Context,
  domain: Domain,
  path: KeyPath,
  spec: PlaneFieldSpec,
  base?: Field,
): Promise<MeshField> {
  const entries = entriesOf<LayerSpec>(path, spec);
  const hiding = entries.findIndex(([, layer]) => typeof layer !== "object" || "stored" in layer);
  if (hiding >= 0 && hiding < entries.length - 1) {
    throw context.source.error(
      entries[hiding][0],
      "this layer covers the whole mesh, and hides those after it",
      "List the top layer first, and this one last",
    );
  }
  const rasters: RasterLayer[] = [];
  const layers: { valueAt: MeshField; adds?: boolean }[] = [];
  for (const [at, layer] of entries) {
    if (typeof layer === "object" && "file" in layer) {
      const tiles = await rasterLayers(context, domain, at, layer);
      rasters.push(...tiles);
      layers.push(...tiles);
    } else {
      const adds = typeof layer === "object" && "add" in layer;
      layers.push({ valueAt: await otherLayer(context, domain, at, layer), adds });
    }
  }
  const bottom = rasters.length > 0 ? NaN : (base ?? NaN);
  const stacked: MeshField = (x, y, element) => {
    let added = 0;
    for (const { valueAt, adds } of layers) {
      const value = valueAt(x, y, element);
      if (Number.isNaN(value)) continue;
      if (!adds) return value + added;
      added += value;
    }
    return added + (typeof bottom === "number" ? bottom : bottom(x, y, element));
  };
  return covering(context, domain, path, stacked, rasters);
}

async function otherLayer(
  context: Context,
  domain: Domain,
  path: KeyPath,
  spec: Exclude<LayerSpec, { file: string }>,
): Promise<MeshField> {
  if (typeof spec !== "object") return finiteField(context, path, spec);
  if ("inside" in spec) return (await import("./polygon-layer.js")).polygonLayer(context, domain, path, spec);
  const { regionsLayer, storedLayer } = await import("./stored-layers.js");
  return "regions" in spec
    ? regionsLayer(context, domain, path, spec)
    : storedLayer(context, domain, path, spec);
}

/** Refuses a field with a gap: at once if a vertex or the centre of a cell shows it, and else when a node does. */
export function covering(
  { source, fromMesh }: Context,
  domain: Domain,
  path: KeyPath,
  field: MeshField,
  rasters: readonly RasterLayer[],
): MeshField {
  const holes = new Map(rasters.map((raster) => [raster, raster.holesIn(field)]));
  const holeAt = (x: number, y: number): CaseError | undefined => {
    const raster = rasters.findLast((each) => each.spans(x, y));
    return raster && (holes.get(raster) ?? raster.holeError(x, y));
  };
  const gapAt = (x: number, y: number): CaseError =>
    holeAt(x, y) ??
    rasters.at(-1)?.coverError(x, y) ??
    source.error(
      path,
      `no layer gives a value at ${placeText(...fromMesh(x, y))}`,
      "End the list with a number for the rest of the mesh, like [{ inside: road.csv, value: 0.02 }, 0.04]",
    );
  const guarded: MeshField = (x, y, element) => {
    const value = field(x, y, element);
    if (Number.isNaN(value)) throw gapAt(x, y);
    return value;
  };
  const { triangles, vertices } = domain.mesh;
  const seen = new Uint8Array(vertices.length / 2);
  triangles.forEach((vertex, corner) => {
    const element = Math.floor(corner / 3);
    if (seen[vertex] || !domain.owns(element)) return;
    guarded(vertices[2 * vertex], vertices[2 * vertex + 1], element);
    seen[vertex] = 1;
  });
  const refusal = [...holes.values()].findLast(Boolean);
  if (refusal) throw refusal;
  return guarded;
}
