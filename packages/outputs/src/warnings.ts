import type { Case } from "@shoal/case";
import type { ChannelProblem, Description, PlanarProblem, Summary } from "@shoal/dg";
import { FILES } from "./names.js";
import { type Run, rounded } from "./run.js";

/** What looks wrong in a case that is ready to run. */
export function startWarnings(loaded: Case, description: Description): string[] {
  return [...loaded.warnings, ...noWater(loaded, description), ...movedLake(description)];
}

function noWater({ problem, sides }: Case, { volume }: Description): string[] {
  const { rain, source, sideInflows = [] } = problem as Partial<ChannelProblem>;
  const { inflows = [] } = problem as Partial<PlanarProblem>;
  const hasInlet =
    inflows.length > 0 || sides.some(({ kind }) => ["level", "wave", "discharge"].includes(kind));
  if (volume > 0 || hasInlet || rain !== undefined || source || sideInflows.length > 0) return [];
  return ["the domain starts dry and no water enters it; check initial.level against the bed's range."];
}

function movedLake({ limiter, bed, wetShare }: Description): string[] {
  const isUneven = bed.min < bed.max;
  if (!(limiter === "node" || limiter === "element") || !(isUneven || wetShare < 1 - 1e-12)) return [];
  return [
    `this case has ${isUneven ? "an uneven bed" : "a shoreline"}, where the limiter "${limiter}" can set still water moving; ` +
      'the limiter "shoreline" keeps it at rest.',
  ];
}

/** What a run did not do as it was asked. A run that stopped early was not expected to settle. */
export function endWarnings({ time, steady, volume }: Summary, isComplete: boolean): string[] {
  const warnings: string[] = [];
  if (isComplete && steady && !steady.reached) {
    const change =
      steady.change === undefined ? "" : `: its last relative change was ${steady.change.toExponential(1)}`;
    warnings.push(
      `the flow was not steady by t = ${rounded(time, 8)} s${change}. Give a later time.end or a looser time.steady, and check that the forcing settles.`,
    );
  }
  if (volume.shortfall) {
    warnings.push(
      `a negative discharge withdrew ${rounded(volume.shortfall)} m³ less than it was given, since the flow could not bring that much to it.`,
    );
  }
  return warnings;
}

/** What a reader of the results might otherwise be misled by. */
export function resultWarnings({ loaded: { problem, crs } }: Run, { maxDepth }: Summary): string[] {
  const { maps } = problem;
  if (!maps) return [];
  const warnings: string[] = [];
  if (maxDepth > 0 && maxDepth <= maps.wetDepth) {
    warnings.push(
      `the maps are empty: the water reached ${rounded(maxDepth)} m, and counts only above ${maps.wetDepth} m. Give a smaller output.maps.wetDepth.`,
    );
  }
  if (crs && !crs.projection.toWgs84) {
    warnings.push(
      `the shift from the datum of "${crs.name}" to WGS 84 is not known, so ${FILES.outline} has the degrees of that datum. The GeoTIFFs are not affected.`,
    );
  }
  if (crs?.shiftDoubt) {
    warnings.push(
      `published shifts from the datum of "${crs.name}" to WGS 84 disagree, so ${FILES.outline} may lie about ${crs.shiftDoubt} m off. The GeoTIFFs are not affected.`,
    );
  }
  return warnings;
}
