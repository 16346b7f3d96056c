import { openRaster, parseCrs, type RasterFile } from "@shoal/io";
import { metresIn } from "@shoal/io/internal";
import { type FileLine, isMeshFile, type MeshFormat, readMesh } from "@shoal/io/meshes";
import type { Extent } from "@shoal/mesh";
import { CaseError } from "../case-error.js";
import { openFile, type Reach, readCompanion, readIfThere } from "../files.js";
import { type Case, type LoadOptions, loadCase } from "../load-case.js";
import { fitsDegrees, LONGITUDE_LATITUDE, looksLikeDegrees } from "../site/coordinates.js";
import { Ground } from "./ground.js";
import { type GroundKeys, groundText, roundDown } from "./text.js";

export interface StarterOptions extends LoadOptions {
  /** As the keys of a raster. A mesh takes only `crs`. */
  readonly crs?: string;
  readonly variable?: string;
  readonly band?: number;
}

/** A terrain file, and the keys that make a mesh and a bed of it. */
export interface Terrain extends GroundKeys {
  /** A case with those keys alone. */
  readonly loaded: Case;
  readonly choices: readonly string[];
  /** Of a mesh file. */
  readonly stored?: {
    readonly format: MeshFormat;
    readonly lines: readonly FileLine[];
    /** Whether it holds any water. */
    readonly isWet: boolean;
  };
}

const ELEMENTS = 6000;
const TRIANGLE_AREA = Math.sqrt(3) / 4;
const HEAD_BYTES = 8192;
/** Reading more cells than this would take longer than the run. */
const WINDOW_SIDE = 4000;
/** A mesh that covers less of the data than this has lost too much to gaps or ragged edges. */
const LEAST_COVER = 0.6;
const METRES_IN_A_DEGREE = 111_000;
/** No ground lies this low, and files that have no way to name their marker use these. */
const USUAL_MARKERS = [-9999, -32767, -32768, -99999, -999999];

const IN_DEGREES = `The file states no coordinate system, and looks like longitude and latitude: the case says ${LONGITUDE_LATITUDE}.`;

export function loadDraft(text: string, options: LoadOptions): Promise<Case> {
  return loadCase("starter.yaml", new TextEncoder().encode(text), options);
}

function loadGround(keys: GroundKeys, options: LoadOptions): Promise<Case> {
  return loadDraft(`${groundText(keys)}\nscheme: { degree: 1 }\ntime: { end: 1 }\n`, options);
}

export async function openTerrain(name: string, options: StarterOptions): Promise<Terrain> {
  const source = await openFile(options, name);
  let file: RasterFile | undefined;
  try {
    if (isMeshFile(await source.read(0, Math.min(HEAD_BYTES, source.size))))
      return await meshTerrain(name, options);
    const { variable, band } = options;
    const crs = options.crs === undefined ? undefined : await parseCrs(options.crs, name);
    const sidecar = (beside: string) => readIfThere(reachOf(options), beside);
    file = await openRaster(source, name, { crs, sidecar, variable, band });
    return await rasterTerrain(file, options);
  } finally {
    file?.close();
    source.close?.();
  }
}

function reachOf(files: LoadOptions): Reach {
  return { files, once: (_key, work) => work() };
}

/** Taken as metres, degrees make a site that is taller than it is wide, or has cells of a few millimetres. */
function isInDegrees(extent: Extent, cell: number, relief: number): boolean {
  const [width, height] = [extent.x, extent.y].map(([low, high]) => high - low);
  return (
    fitsDegrees(extent) && (relief > Math.hypot(width, height) || (looksLikeDegrees(extent) && cell < 0.02))
  );
}

async function meshTerrain(name: string, options: StarterOptions): Promise<Terrain> {
  if (options.variable !== undefined || options.band !== undefined) {
    throw new CaseError({}, `${name} is a mesh, and only a raster has a variable or a band`, "Leave it out");
  }
  const cli = await readCompanion(reachOf(options), name, "cli");
  const bytes = await options.readFile(name);
  let file = readMesh(bytes, name);
  if (cli && file.format === "selafin")
    file = readMesh(bytes, name, { boundaryFile: { bytes: cli, name: "its .cli" } });
  const { bed, depth, level } = file.build({ maxDegree: 1 }).values;
  const isWet = (depth ?? level?.map((height, vertex) => height - (bed?.[vertex] ?? 0)))?.some(
    (value) => value > 0,
  );
  const stored = { format: file.format, lines: file.lines, isWet: isWet ?? false };
  const keys: GroundKeys = { name, crs: options.crs, hasBed: bed !== undefined };
  const choices = bed ? [] : ["The file has no heights, so the bed is flat."];
  const loaded = await loadGround(keys, options);
  const { area, mesh, lowest, highest } = new Ground(loaded);
  if (
    options.crs ||
    loaded.crs ||
    !isInDegrees(file.extent, Math.sqrt(area / mesh.elementCount), highest - lowest)
  ) {
    return { ...keys, loaded, stored, choices };
  }
  const placed = { ...keys, crs: LONGITUDE_LATITUDE };
  return { ...placed, loaded: await loadGround(placed, options), stored, choices: [...choices, IN_DEGREES] };
}

async function rasterTerrain(file: RasterFile, options: StarterOptions): Promise<Terrain> {
  const window = file.columns * file.rows > 1.5 * WINDOW_SIDE ** 2 ? middleOf(file) : undefined;
  const extent = window ?? file.extent;
  const { marker, share, relief } = survey((await file.read({ extent }))?.values ?? new Float64Array());
  if (share === 0) {
    const where = window ? " in its middle, and is too large to search" : "";
    throw new CaseError(
      {},
      `${file.name} has no data${where}`,
      "Crop it to the site, and check its no-data value",
    );
  }
  const isGuessed = !file.crs && isInDegrees(file.extent, file.dx, relief);
  const scale = metresIn(file.unit ?? "") ?? 1;
  const choices = [
    ...(isGuessed ? [IN_DEGREES] : []),
    ...(scale === 1 ? [] : [`Its heights are in ${file.unit}, and are scaled to metres.`]),
    ...(marker === undefined ? [] : [`${marker} is taken for no-data, though the file does not say so.`]),
    ...(window ? [`The raster is large, so the case covers its middle ${WINDOW_SIDE} cells each way.`] : []),
  ];

  const cosine = Math.cos((Math.PI * (extent.y[0] + extent.y[1])) / 360);
  const unitArea =
    isGuessed || file.crs?.isGeographic
      ? cosine * METRES_IN_A_DEGREE ** 2
      : (file.crs?.metresPerUnit ?? 1) ** 2;
  const area = unitArea * (extent.x[1] - extent.x[0]) * (extent.y[1] - extent.y[0]);
  const sizeFor = (covered: number): number => roundDown(Math.sqrt(covered / ELEMENTS / TRIANGLE_AREA));
  const { variable, band, crs } = options;
  const raster = { scale: scale === 1 ? undefined : scale, marker, variable, band, crs };
  const keys = { name: file.name, crs: isGuessed ? LONGITUDE_LATITUDE : undefined, hasBed: true, window };

  // A footprint leaves out each gap with its surroundings, so a narrow strip needs a finer size, and a sieve filling.
  for (const fineness of window ? [] : share > 0.5 ? [1] : [1, 4]) {
    const traced: GroundKeys = { ...keys, raster, size: sizeFor((share * area) / fineness) };
    const loaded = await loadGround(traced, options).catch((error) => {
      if (!(error instanceof CaseError && /no patch of data|Nothing is left/i.test(error.problem)))
        throw error;
    });
    if (loaded && new Ground(loaded).area >= LEAST_COVER * share * area)
      return { ...traced, loaded, choices };
  }
  const filled: GroundKeys = { ...keys, raster: { ...raster, nodata: "nearest" }, size: sizeFor(area) };
  if (share < 1) choices.push("Gaps in the data are filled from the nearest cells.");
  return { ...filled, loaded: await loadGround(filled, options), choices };
}

function middleOf({ extent, dx, dy }: RasterFile): Extent {
  const inner = ([low, high]: Extent["x"], cell: number): [number, number] => {
    const margin = Math.max((high - low - WINDOW_SIDE * cell) / 2, cell);
    return [Number((low + margin).toPrecision(10)), Number((high - margin).toPrecision(10))];
  };
  return { x: inner(extent.x, dx), y: inner(extent.y, dy) };
}

/** The marker that the file leaves unsaid, the share of cells with data, and their range. */
function survey(values: Float64Array): { marker?: number; share: number; relief: number } {
  const marker = values.find((value) => USUAL_MARKERS.includes(value) || Math.abs(value) > 1e30);
  let [count, low, high] = [0, Infinity, -Infinity];
  for (let cell = 0; cell < values.length; cell++) {
    if (Number.isNaN(values[cell]) || values[cell] === marker) continue;
    count++;
    low = Math.min(low, values[cell]);
    high = Math.max(high, values[cell]);
  }
  return { marker, share: count / values.length || 0, relief: high - low };
}
