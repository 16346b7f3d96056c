import { openRaster, type RasterFile } from "@shoal/io";
import type { KeyPath } from "../case-error.js";
import { type Context, warnOnce } from "../context.js";
import { blaming, filesNamed, openInParts, readIfThere } from "../files.js";
import type { PlaneFieldSpec, RasterSpec } from "../schema/fields.js";
import { entriesOf } from "../text/tree.js";
import { crsAt } from "./coordinates.js";

export interface NamedRaster {
  readonly path: KeyPath;
  readonly spec: RasterSpec;
  readonly file: RasterFile;
}

/** The file that a key names, or the tiles that its pattern does. They stay open while the case loads. */
export function openRasters(context: Context, path: KeyPath, spec: RasterSpec): Promise<NamedRaster[]> {
  const filePath = [...path, "file"];
  const open = async (): Promise<NamedRaster[]> => {
    const { variable, band, marker } = spec;
    const crs = await crsAt(context, [...path, "crs"], spec.crs);
    const rasters: NamedRaster[] = [];
    for (const name of await filesNamed(context, filePath, spec.file)) {
      const source = await openInParts(context, name);
      const sidecar = (beside: string) => readIfThere(context, beside);
      const file = await openRaster(source, name, {
        crs,
        sidecar,
        variable,
        band,
        marker,
        start: context.date,
      });
      warnOnce(context, path, file.warnings);
      context.closers.push(file.close);
      rasters.push({ path, spec, file });
    }
    return rasters;
  };
  return context.once(`rasters ${JSON.stringify(path)}`, () => blaming(context, filePath, open));
}

export async function bedRasters(context: Context, bed: PlaneFieldSpec = 0): Promise<NamedRaster[]> {
  const rasters: NamedRaster[] = [];
  for (const [path, layer] of entriesOf(["bed"], bed)) {
    if (typeof layer === "object" && "file" in layer)
      rasters.push(...(await openRasters(context, path, layer)));
  }
  return rasters;
}

/** Those whose system the case may take. One that is shifted by more than a cell has left its place on the map. */
export function unshifted(rasters: readonly NamedRaster[]): RasterFile[] {
  const stays = ({ file, spec: { shift: [dx, dy] = [0, 0] } }: NamedRaster): boolean =>
    file.crs?.isGeographic || (Math.abs(dx) <= file.dx && Math.abs(dy) <= file.dy);
  return rasters.filter(stays).map(({ file }) => file);
}
