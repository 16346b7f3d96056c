import { valueAt } from "@shoal/report/internal";
import type { Overview } from "./overview.js";
import type { Columns } from "./pieces.js";
import { channelPanels, nozzlePanels } from "./profile.js";
import { type Run, rounded, startOf, titleOf } from "./run.js";

/** The depth below which water is drawn as dry: a power of ten, a thousandth of the greatest depth or less, and 1 cm at most. */
export function filmDepth(maxDepth: number): number {
  return Math.min(0.01, Number(`1e${Math.floor(Math.log10(maxDepth)) - 3}`) || 0);
}

function filmNote(film: number): string {
  const [unit, perMetre] = film >= 0.01 ? ["cm", 100] : ["mm", 1000];
  return `under ${rounded(film * perMetre)} ${unit} is drawn as dry`;
}

const earlyStop = (isFinished: boolean): string => (isFinished ? "" : ", where the run stopped early");

export async function floodPicture(
  { loaded, simulation }: Run,
  { grid, bed, depth }: Overview,
  isFinished: boolean,
): Promise<Uint8Array> {
  const { drawFloodMap } = await import("@shoal/io/picture");
  const { time, maxDepth } = await simulation.summary();
  const film = loaded.problem.maps?.wetDepth ?? filmDepth(maxDepth);
  const [[west, east], [south, north]] = [loaded.extent.x, loaded.extent.y];
  return drawFloodMap({
    title: titleOf(loaded),
    subtitle: `Greatest depth from ${rounded(startOf(loaded), 8)} to ${rounded(time, 8)} s${earlyStop(isFinished)}${film > 0 ? `; ${filmNote(film)}` : ""}`,
    extent: loaded.extent,
    sample(x, y) {
      const atPixels = (values: ArrayLike<number>): Float64Array =>
        x.map((_, n) =>
          valueAt(grid, values, (x[n] - west) / (east - west), (north - y[n]) / (north - south)),
        );
      return { bed: atPixels(bed), depth: atPixels(depth).map((water) => (water >= film ? water : 0)) };
    },
    gauges: loaded.problem.gauges?.points.map(({ name, x, y = 0 }) => ({ name, x, y })),
  });
}

export async function profilePicture(
  { loaded, simulation }: Run,
  profile: Columns,
  isFinished: boolean,
): Promise<Uint8Array> {
  const { drawProfile } = await import("@shoal/io/picture");
  const { time, maxDepth, steady } = await simulation.summary();
  const film = filmDepth(maxDepth);
  const hasFilms = profile.depth?.some((depth) => depth < film);
  return drawProfile({
    title: titleOf(loaded),
    subtitle: `${steady?.reached ? "Steady flow" : "Flow"} at t = ${rounded(time, 8)} s${earlyStop(isFinished)}`,
    stations: profile.x,
    panels: loaded.equations === "nozzle" ? nozzlePanels(profile) : channelPanels(profile, film),
    gauges: loaded.problem.gauges?.points,
    notes: ["Lines join the values at the nodes.", ...(hasFilms ? [`Water ${filmNote(film)}.`] : [])],
  });
}
