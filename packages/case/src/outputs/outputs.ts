import type { Problem, Section } from "@shoal/dg";
import type { Extent } from "@shoal/mesh";
import type { Context } from "../context.js";
import { readStart } from "../physics/earlier-run.js";
import type { CaseSpec } from "../schema/case.js";
import { type SnapshotFormat, sectionLine, snapshotFormats } from "../schema/output.js";
import { station } from "../schema/values.js";
import type { CaseSource } from "../text/case-source.js";
import { namedEntries } from "../text/validate.js";
import { count } from "../wording.js";
import { gaugeOptions, type Observation, readObservations, requireNames } from "./gauges.js";

/** What a case asks a run to write. Intervals are in simulated seconds, and the run chooses those left out. */
export interface CaseOutputs {
  readonly snapshots?: {
    readonly every: number;
    readonly formats: readonly SnapshotFormat[];
    readonly precision: "f32" | "f64";
  };
  readonly checkpointEvery?: number;
  readonly budgetEvery?: number;
  readonly sectionsEvery?: number;
  /** In m. */
  readonly mapCell?: number;
  readonly hasReport: boolean;
  readonly observations: readonly Observation[];
}

type Requests = Pick<Problem, "gauges" | "sections" | "maps" | "diagnostics" | "startFrom">;

const [MOST_ROWS, MOST_FILES, MOST_CELLS] = [10_000_000, 100_000, 50_000_000];
const [LINES_PATH, STATIONS_PATH] = ["lines", "points"].map((key) => ["output", "sections", key]);

/** Call it once the mesh is made. `requests` are a part of the problem. */
export async function readOutputs(
  context: Context,
  spec: CaseSpec,
  extent: Extent,
  tracksMaps: boolean,
): Promise<{ requests: Requests; outputs: CaseOutputs }> {
  const { source } = context;
  const { every, snapshots, checkpoint, budget, diagnostics, sections, report = true } = spec.output ?? {};
  checkIntervals(source, spec);
  if (snapshots && every === undefined) {
    const remedy = "Give the seconds between them as output.every";
    throw source.error(["output", "snapshots"], "no snapshots are asked for", remedy);
  }
  const gauges = gaugeOptions(source, spec, context.toMesh);
  const maps = mapSettings(source, spec, extent);
  const { formats = snapshotFormats, precision = "f32" } = snapshots ?? {};
  return {
    requests: {
      gauges,
      sections: sections && readSections(context),
      maps: tracksMaps && maps ? { wetDepth: maps.wetDepth } : undefined,
      diagnostics: diagnostics === undefined ? undefined : { every: diagnostics },
      startFrom: await readStart(context),
    },
    outputs: {
      snapshots: every === undefined ? undefined : { every, formats, precision },
      checkpointEvery: checkpoint,
      budgetEvery: budget,
      sectionsEvery: sections?.every,
      mapCell: maps?.cell,
      hasReport: report,
      observations: await readObservations(context, gauges),
    },
  };
}

function checkIntervals(source: CaseSource, { output = {}, time }: CaseSpec): void {
  const duration = time.end - (time.start ?? 0);
  const intervals = [
    [["gauges", "every"], output.gauges?.every, "row", MOST_ROWS],
    [["sections", "every"], output.sections?.every, "row", MOST_ROWS],
    [["budget"], output.budget, "row", MOST_ROWS],
    [["every"], output.every, "snapshot", MOST_FILES],
  ] as const;
  for (const [path, every, noun, most] of intervals) {
    if (every === undefined || duration / every <= most) continue;
    throw source.error(
      ["output", ...path],
      `a ${noun} every ${every} s for ${duration} s is more than the ${count(most, noun)} allowed`,
      `Give a longer interval, such as ${Number((duration / 1000).toPrecision(2))}`,
    );
  }
}

function readSections({ source, equations, toMesh }: Context): Section[] {
  if (equations !== "shallow-water") {
    const stations = namedEntries(source, STATIONS_PATH, station);
    requireNames(source, STATIONS_PATH, [...stations.keys()], "section", "[250]");
    return [...stations].map(([name, x]) => ({ name, x: [x].flat()[0] }));
  }
  const lines = namedEntries(source, LINES_PATH, sectionLine);
  requireNames(source, LINES_PATH, [...lines.keys()], "section", "[[0, 0], [10, 5]]");
  return [...lines].map(([name, line]) => ({ name, line: line.map(([x, y]) => toMesh(x, y)) }));
}

function mapSettings(
  source: CaseSource,
  { equations, output }: CaseSpec,
  { x, y }: Extent,
): { cell?: number; wetDepth: number } | undefined {
  const maps = output?.maps ?? equations !== "nozzle";
  if (!maps) return undefined;
  if (equations === "nozzle") throw source.error(["output", "maps"], "a nozzle has no maps", "Remove it");
  const [width, height] = [x[1] - x[0], y[1] - y[0]];
  // A centimetre would hide much of the flow in a laboratory tank.
  const film = Math.min(0.01, Number(`1e${Math.floor(Math.log10(Math.max(width, height))) - 4}`));
  const { cell, wetDepth = film } = maps === true ? {} : maps;
  const path = ["output", "maps", "cell"];
  if (cell !== undefined && equations === "channel")
    throw source.error(path, "a channel's greatest values are given element by element", "Remove it");
  if (cell !== undefined && Math.ceil(width / cell) * Math.ceil(height / cell) > MOST_CELLS) {
    throw source.error(
      path,
      `cells of ${cell} m make a map of more than the ${count(MOST_CELLS, "cell")} allowed`,
      `Give ${Number((1.1 * Math.sqrt((width * height) / MOST_CELLS)).toPrecision(2))} or more`,
    );
  }
  return { cell, wetDepth };
}
