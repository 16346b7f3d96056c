import type { Extent } from "@shoal/mesh";
import { CASE_VERSION } from "../schema/run.js";
import type { Ground } from "./ground.js";
import type { Terrain } from "./terrain.js";

export interface GroundKeys {
  /** The terrain file. */
  readonly name: string;
  readonly crs?: string;
  readonly hasBed: boolean;
  /** For a raster: the bed's further keys, the mesh's size, and the part to mesh if it is not the footprint. */
  readonly raster?: Readonly<Record<string, number | string | undefined>>;
  readonly size?: number;
  readonly window?: Extent;
}

/** Its keys are written for a run that stops at `end`. */
export interface Flood {
  readonly story: string;
  /** The seconds that it takes to cross the terrain. */
  readonly duration: number;
  /** The step that it will need, where the first does not show that. */
  readonly step?: number;
  water(end: number): string[];
  /** Of the boundaries that are not walls. */
  conditions(end: number): Map<string, string>;
  /** The element of each. */
  readonly gauges: Readonly<Record<string, number>>;
}

export const MANNING = 0.035;

const MOST_WALLS_LISTED = 12;

/** To two figures. */
export function roundDown(value: number): number {
  const unit = 10 ** (Math.floor(Math.log10(value)) - 1);
  return Number((Math.floor(value / unit + 1e-9) * unit).toPrecision(2));
}

/** Any text as YAML that means the same, on one line. */
function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function key(name: string): string {
  return /^[a-z]\w*$/i.test(name) && !/^(true|false|null)$/i.test(name) ? name : quoted(name);
}

export function groundText({ name, crs, hasBed, raster, size, window }: GroundKeys): string {
  const system =
    crs === undefined
      ? []
      : ["# The system of the file, and of the coordinates below.", `crs: ${quoted(crs)}`, ""];
  if (!raster) {
    const bed = hasBed
      ? "The bed is the mesh file's. To take it from a raster"
      : "The mesh file has no heights. To give it some";
    return [
      ...system,
      "mesh:",
      `  file: ${quoted(name)}`,
      "",
      `# ${bed}:`,
      "# bed: { file: terrain.tif }",
    ].join("\n");
  }
  const corners = window && [0, 1, 1, 0].map((east, n) => `[${window.x[east]}, ${window.y[n >> 1]}]`);
  const further = Object.entries(raster).flatMap(([option, value]) =>
    value === undefined ? [] : [`  ${option}: ${typeof value === "string" ? quoted(value) : value}`],
  );
  return [
    ...system,
    "mesh:",
    "  # `bed` is wherever the raster has data. Your own outline may be GeoJSON, a shapefile or rows of x and y:",
    "  # outline: site.geojson",
    `  outline: ${corners ? `[${corners.join(", ")}]` : "bed"}`,
    `  size: ${size} # the side of a triangle, in m. Half the size takes about eight times as long.`,
    "  # regions: { town: { inside: town.geojson, size: 2 } }",
    "  # holes: buildings.shp",
    "  # boundaries: { inlet: { along: inlet.geojson } } # names a stretch of the outline",
    "",
    "# Heights in m, positive up. If the file holds depths, give scale: -1.",
    "bed:",
    `  file: ${quoted(name)}`,
    ...further,
  ].join("\n");
}

export function caseText(terrain: Terrain, ground: Ground, flood: Flood, end: number): string {
  const conditions = flood.conditions(end);
  const walls = ground.mesh.boundaryNames.filter((name) => !conditions.has(name) && name !== "default");
  const sides = [...conditions, ...walls.slice(0, MOST_WALLS_LISTED).map((name) => [name, "wall"])];
  const tide = [
    "# For the tide of fort.15, give `settings: fort.15` under mesh, and to an open boundary { tide: stored }.",
  ];
  return `${[
    "# Written by shoal init. `shoal check` draws this case, and `shoal run` runs it.",
    "# The flood, the roughness and the gauges are examples: put your own in their place.",
    `version: ${CASE_VERSION}`,
    `title: ${quoted(terrain.name.replace(/^.*[/\\]/s, ""))}`,
    "",
    groundText(terrain),
    "",
    "# Manning's n. For zones, list layers with the top one first:",
    `# friction: { manning: [{ inside: roads.geojson, value: 0.02 }, ${MANNING}] }`,
    `friction: { manning: ${MANNING} }`,
    "",
    `# ${flood.story}`,
    "# A hydrograph is a table of times or dates, and m³/s. In place of any discharge, write:",
    "#   discharge: { file: hydrograph.csv }",
    ...flood.water(end),
    "# rain: 30 # mm/h, or { file: rain.csv }",
    "",
    "# wall, open, { slope: S } for an outlet at normal depth, { discharge: Q }, { level: L } or { wave: L }",
    ...(terrain.stored?.format === "adcirc" ? tide : []),
    "boundaries:",
    ...sides.map(([name, condition]) => `  ${key(name)}: ${condition}`),
    ...(conditions.has("default") ? [] : ["  default: wall"]),
    "",
    "scheme: { degree: 1 } # 2 is sharper, and slower",
    `time: { end: ${end} } # s`,
    "",
    "output:",
    `  every: ${Number((end / 20).toPrecision(6))} # s between snapshots`,
    "  gauges:",
    `    every: ${Number((end / 200).toPrecision(6))}`,
    "    points: # NAME: [x, y]",
    ...Object.entries(flood.gauges).map(([name, element]) => `      ${name}: ${ground.written(element)}`),
  ].join("\n")}\n`;
}
