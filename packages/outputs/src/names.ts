import type { Case } from "@shoal/case";
import type { Maps } from "@shoal/dg";
import { CHECKPOINT_FILES } from "@shoal/io/internal/results";

export const FILES = {
  summary: "summary.json",
  report: "report.html",
  gauges: "gauges.csv",
  sections: "sections.csv",
  budget: "budget.csv",
  steps: "steps.csv",
  diagnostics: "diagnostics.csv",
  ugrid: "snapshots.nc",
  vtu: "snapshots.pvd",
  outline: "flood-outline.geojson",
  maxima: "maxima.csv",
  floodPicture: "max-depth.png",
  profile: "profile.csv",
  profilePicture: "profile.png",
  lastGoodState: "last-good-state.csv",
} as const;

export const MAP_FILES: Readonly<Record<keyof Maps, string>> = {
  depth: "max-depth.tif",
  level: "max-level.tif",
  speed: "max-speed.tif",
  depthSpeed: "max-depth-speed.tif",
  arrival: "arrival-time.tif",
  duration: "duration.tif",
};

export const sidecarOf = (map: string): string => `${map}.aux.xml`;

/** Whether it holds a GIS program's statistics or overviews of a map, which outlast the map itself. */
export const isBesideMap = (name: string): boolean =>
  Object.values(MAP_FILES).some((map) => name === sidecarOf(map) || name === `${map}.ovr`);

export const SNAPSHOT_FOLDER = "snapshots";

export const vtuFile = (number: number): string =>
  `${SNAPSHOT_FOLDER}/snapshot-${String(number).padStart(5, "0")}.vtu`;

/** NaN for any other file. */
export const vtuNumber = (name: string): number => Number(/^snapshots\/snapshot-(\d+)\.vtu$/.exec(name)?.[1]);

/** Whether a run of this case could write a file. */
export function mayWrite({ equations, problem, outputs }: Case): (name: string) => boolean {
  const formats = outputs.snapshots?.formats ?? [];
  const maps = equations === "shallow-water" ? [...Object.values(MAP_FILES), FILES.outline] : [FILES.maxima];
  const names = new Set<string>([
    ...CHECKPOINT_FILES,
    ...[FILES.summary, FILES.budget, FILES.steps, FILES.lastGoodState],
    ...(equations === "shallow-water" ? [FILES.floodPicture] : [FILES.profile, FILES.profilePicture]),
    ...(["gauges", "sections", "diagnostics"] as const).flatMap((key) => (problem[key] ? FILES[key] : [])),
    ...formats.map((format) => FILES[format]),
    ...(problem.maps ? maps : []),
    ...(outputs.hasReport ? [FILES.report] : []),
  ]);
  return (name) =>
    names.has(name) || (formats.includes("vtu") && (name === SNAPSHOT_FOLDER || vtuNumber(name) >= 0));
}
