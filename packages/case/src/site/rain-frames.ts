import type { Term } from "@shoal/dg";
import type { Context } from "../context.js";
import type { RasterSpec } from "../schema/fields.js";
import { MILLIMETRE_PER_HOUR, requireWholeRun } from "../values/series.js";
import { count, figure, placeText } from "../wording.js";
import type { Domain } from "./domain.js";
import { covering } from "./layers.js";
import { type NamedRaster, openRasters } from "./raster-files.js";
import { rasterLayer } from "./raster-layer.js";

const PATH = ["rain"];

/** Each frame costs every element a number in memory and a product in each stage. */
const MOST_FRAMES = 500;

const MILLIMETRES: Readonly<Record<string, number>> = { mm: 1, "kg/m2": 1, cm: 10, m: 1000, in: 25.4 };
const HOURS: Readonly<Record<string, number>> = {
  s: 1 / 3600,
  min: 1 / 60,
  h: 1,
  hr: 1,
  hour: 1,
  d: 24,
  day: 24,
};

/** Rain from a raster of rates: steady, or linear in time between its frames. */
export async function rainFrames(context: Context, domain: Domain, spec: RasterSpec): Promise<Term[]> {
  const { source, span } = context;
  const [opened, ...others] = await openRasters(context, PATH, spec);
  if (others.length > 0)
    throw source.error(
      [...PATH, "file"],
      "the pattern matches several files",
      "Join them into one NetCDF file",
    );
  const raster = { ...opened, spec: { ...spec, scale: spec.scale ?? scaleOf(context, opened) } };
  const { name, times, origin } = raster.file;
  if (!times || times.length === 1)
    return [{ series: MILLIMETRE_PER_HOUR, pattern: await frame(context, domain, raster, 0) }];

  requireWholeRun(context, PATH, name, times, origin);
  const used = [...times.keys()].filter(
    (slice) => !(times[slice + 1] <= span.start || times[slice - 1] >= span.end),
  );
  if (used.length > MOST_FRAMES) {
    const problem = `${name} has ${count(used.length, "frame")} within the run, and the limit is ${MOST_FRAMES}`;
    throw source.error(PATH, problem, "Average them over longer intervals, or shorten the run");
  }
  const terms: Term[] = [];
  const knots = used.map((slice) => times[slice]);
  for (const slice of used) {
    const values = used.map((other) => (other === slice ? MILLIMETRE_PER_HOUR : 0));
    terms.push({ series: { times: knots, values }, pattern: await frame(context, domain, raster, slice) });
  }
  return terms;
}

async function frame(
  context: Context,
  domain: Domain,
  raster: NamedRaster,
  slice: number,
): Promise<Term["pattern"]> {
  const layer = await rasterLayer(context, domain, raster, slice);
  if (layer instanceof Error) throw layer;
  const rateAt = covering(context, domain, PATH, layer.valueAt, [layer]);
  return (x, y, element) => {
    const rate = rateAt(x, y, element);
    if (rate >= 0) return rate;
    throw context.source.error(
      PATH,
      `${raster.file.name} has negative rain, ${figure(rate)} mm/h, at ${placeText(...context.fromMesh(x, y))} in frame ${slice + 1}`,
      "If a negative value stands for no-data, give it as marker, with nodata: 0",
    );
  };
}

/** From the file's unit to mm/h. Units are written "mm/h", "mm h-1" or "kg m**-2 s**-1". */
function scaleOf({ source }: Context, { file }: NamedRaster): number {
  if (!file.unit) return 1;
  const unit = file.unit
    .toLowerCase()
    .replace(/\*\*|\^/g, "")
    .replace(/[ .]([a-z]+)-([12])/g, "/$1$2")
    .replace(/1$/, "");
  const [, depth = "", time = ""] = /^(.*?) ?\/ ?([a-z]+)$/.exec(unit) ?? [];
  const scale = MILLIMETRES[depth] / HOURS[time];
  if (scale > 0) return scale;
  throw source.error(
    PATH,
    `the values of ${file.name} are in "${file.unit}", which is not a rate of rain`,
    "Give scale, which turns them into mm/h: 12 for millimetres in five minutes",
  );
}
