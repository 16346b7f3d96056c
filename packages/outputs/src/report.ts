import type { Case } from "@shoal/case";
import { quantities, type Series, type Summary } from "@shoal/dg";
import { type CrossSection, type Gauge, type Report, renderReport, type Status } from "@shoal/report";
import { putWhole } from "./folder.js";
import { FILES } from "./names.js";
import { type Overview, sitesOf, viewGrids } from "./overview.js";
import { gathered } from "./pieces.js";
import type { Recording } from "./recording.js";
import { fileNameOf, type Run, startOf, titleOf } from "./run.js";
import { sectionAt } from "./snapshot-layout.js";

/** What only the program that ran the case can say. */
export interface Ending {
  readonly status: Status;
  readonly summary: Summary;
  readonly warnings: readonly string[];
  /** Of Shoal. */
  readonly version: string;
  /** Such as "CPU, f64". */
  readonly runtime: string;
}

/** Unless the case asks for none. In two dimensions it needs the `maps`. */
export async function writeReport(
  { run, tables, animation }: Recording,
  ending: Ending,
  maps?: Overview,
): Promise<void> {
  if (!animation) return;
  const { loaded, simulation, folder } = run;
  const { equations, problem, crs } = loaded;
  const [time, volume, boundary, sources] = await tables.columns("budget");
  const [stepTime, step, x, y] = await tables.columns("steps");
  const { degree, method, limiter, integrator } = simulation.describe();
  const page = renderReport({
    ...ending,
    warnings: ending.warnings.map((text) => text.replaceAll(loaded.written.name, () => fileNameOf(loaded))),
    ...(maps ? { maps } : { profile: await profileOf(run) }),
    title: titleOf(loaded),
    equations,
    startTime: startOf(loaded),
    date: loaded.date,
    wetDepth: problem.maps?.wetDepth,
    frames: await animation.until(simulation.frame()),
    gravity: problem.equations && "gravity" in problem.equations ? problem.equations.gravity : undefined,
    gauges: gaugesOf(loaded, await tables.columns("gauges")),
    sections: sectionsOf(loaded, await tables.columns("sections")),
    budget: { time, volume, boundary, sources },
    boundaries: Object.entries(ending.summary.volume.boundaries)
      .filter(([name]) => loaded.sides.find((side) => side.name === name)?.kind !== "wall")
      .map(([name, volume]) => ({ name, volume })),
    steps: { time: stepTime, step, x, y },
    case: { ...loaded.written, name: fileNameOf(loaded) },
    scheme: `${method}, degree ${degree}, limiter ${limiter}, ${integrator}`,
    coordinateSystem: crs && (crs.epsg ? `${crs.name} (EPSG:${crs.epsg})` : crs.name),
    notes: loaded.notes,
  });
  await putWhole(folder, FILES.report, [page]);
}

async function profileOf(run: Run): Promise<Report["profile"]> {
  const { loaded, simulation } = run;
  const grid = viewGrids(run).maps;
  const pieces = sitesOf(run, grid);
  if (loaded.equations === "nozzle")
    return { grid, ...(await gathered(pieces, (sites) => ({ area: sectionAt(run, sites) }))) };
  const maxima = loaded.problem.maps && (await simulation.maps());
  const columns = await gathered(pieces, (sites) => ({
    bed: sites.bed,
    width: sectionAt(run, sites),
    ...(maxima && { highest: maxima(sites).level }),
  }));
  return { grid, ...columns };
}

function gaugesOf(
  { equations, problem, outputs }: Case,
  [time, ...columns]: number[][],
): Gauge[] | undefined {
  const names: readonly string[] = quantities[equations];
  return problem.gauges?.points.map((point, n) => {
    const values = Object.fromEntries(names.map((name, at) => [name, columns[n * names.length + at]]));
    const seen = outputs.observations.find(({ gauge }) => gauge === point.name);
    const observed = seen && { quantity: seen.quantity, ...rowsOf(seen.series, time) };
    return { ...point, time, values, observed } as Gauge;
  });
}

/** A formula is taken at the gauge's own times. */
function rowsOf(series: Series, time: readonly number[]): Record<"time" | "values", ArrayLike<number>> {
  if (typeof series === "object") return { time: series.times, values: series.values };
  return { time, values: time.map((at) => (typeof series === "number" ? series : series(at))) };
}

function sectionsOf({ problem }: Case, [time, ...columns]: number[][]): CrossSection[] | undefined {
  return problem.sections?.map((section, n) => ({
    name: section.name,
    points: "line" in section ? section.line.map(([x, y]) => ({ x, y })) : [{ x: section.x }],
    time,
    discharge: columns[n],
  }));
}
