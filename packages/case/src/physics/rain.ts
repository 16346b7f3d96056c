import type { Varying } from "@shoal/dg";
import type { Context } from "../context.js";
import { blaming, openInParts } from "../files.js";
import { rasterKeys } from "../schema/fields.js";
import type { RainSpec } from "../schema/forcing.js";
import { seriesKeys } from "../schema/values.js";
import type { Domain } from "../site/domain.js";
import type { PlaneFields } from "../values/fields.js";
import { rainRate } from "../values/series.js";
import { varyingAt } from "../values/varying.js";

const PATH = ["rain"];

/** How NetCDF, HDF5, TIFF and ESRI ASCII files begin. */
const RASTER_START = /^(CDF|.HDF|II[*+]|MM.[*+]|\W*ncols)/is;

export async function planeRain(
  context: Context,
  domain: Domain,
  fieldAt: PlaneFields,
  spec: RainSpec,
): Promise<Varying> {
  if (typeof spec === "object" && "file" in spec) {
    const isRaster = await blaming(context, [...PATH, "file"], async () => {
      const file = await openInParts(context, spec.file);
      return RASTER_START.test(String.fromCharCode(...(await file.read(0, Math.min(file.size, 16)))));
    });
    const stray = Object.keys(spec).find((key) => !(key in (isRaster ? rasterKeys : seriesKeys)));
    if (stray) {
      const problem = `${spec.file} is a ${isRaster ? "raster" : "table"}, which has no ${stray}`;
      throw context.source.error([...PATH, stray], problem, "Remove it");
    }
    if (isRaster) return (await import("../site/rain-frames.js")).rainFrames(context, domain, spec);
  }
  return varyingAt(context, fieldAt, PATH, spec, rainRate(context, PATH));
}
