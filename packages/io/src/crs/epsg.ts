import { SHIFT_DOUBTS } from "./doubtful-datums.js";
import { datumShift } from "./projection.js";

export interface EpsgEntry {
  readonly epsg: number;
  readonly name: string;
  readonly wkt: string;
  /** A PROJ string. */
  readonly definition: string;
  readonly shiftDoubt?: number;
}

interface Row {
  readonly code: string;
  readonly name: string;
  readonly wkt: string | null;
  readonly proj4: string | null;
  readonly unit: string | null;
}

/** National shift grids are not shipped. These datums have a shift in seven numbers that is good to a few metres. */
const DATUMS_IN_PLACE_OF_GRIDS: readonly (readonly [RegExp, string])[] = [
  [/^OSGB ?(19)?36/, "+datum=OSGB36"],
  [/^DHDN/, "+datum=potsdam"],
  [/^NZGD49/, "+datum=nzgd49"],
];
const SHIFT = /\+towgs84=(\S+)/;
const GEOGRAPHIC_CODE = /"(\d+)"\]\](?:,PROJECTION|,VERT_CS|$)/;
const GEOGRAPHIC_NAMES = /GEOGCS\[\s*"([^"]*)"\s*,\s*DATUM\[\s*"([^"]*)"/i;

async function loadTable(): Promise<Partial<Record<string, Row>>> {
  // As a plain string, the name keeps the compiler from working out a type for 8 MB of JSON.
  return (await import("epsg-index/all.json" as string, { with: { type: "json" } })).default;
}

export async function epsgEntry(epsg: number): Promise<EpsgEntry | undefined> {
  const row = Number.isInteger(epsg) ? (await loadTable())[epsg] : undefined;
  if (!row?.proj4) return undefined;
  const words = row.proj4
    .replace(/\+nadgrids=("[^"]*"|[^@]\S*)|\+(geoidgrids|towgs84)=\S+|\+type=crs/g, "")
    .split(" ");
  return {
    epsg,
    name: row.name,
    wkt: row.wkt?.replace(/,TOWGS84\[[^\]]*\]/, "") ?? "",
    definition: [...words, await shiftOf(row)].filter(Boolean).join(" "),
    shiftDoubt: SHIFT_DOUBTS[geographicCode(row.wkt) ?? ""],
  };
}

function geographicCode(wkt: string | null): string | undefined {
  return GEOGRAPHIC_CODE.exec(wkt ?? "")?.[1];
}

/** Many of the table's rotations have the wrong sign or unit, which moves a site by up to kilometres. */
async function shiftOf({ name, proj4, wkt }: Row): Promise<string | undefined> {
  const [given, numbers] = SHIFT.exec(proj4 ?? "") ?? [];
  if (!given) return DATUMS_IN_PLACE_OF_GRIDS.find(([pattern]) => pattern.test(name))?.[1];
  if (!numbers.split(",").slice(3, 6).some(Number)) return given;
  const shift = await datumShift(`EPSG_${geographicCode(wkt)}`);
  return shift && `+towgs84=${shift}`;
}

/** As the table words it, such as "US survey foot". */
export async function epsgUnit(epsg: number): Promise<string | undefined> {
  return (await loadTable())[epsg]?.unit ?? undefined;
}

/**
 * The systems that WKT with no code may mean: first those of its name, as EPSG or ESRI words it ("NAD83 / UTM zone
 * 10N", "NAD_1983_UTM_Zone_10N"), then those on its datum with its false easting, in metres.
 */
export async function* epsgCandidates(wkt: string, name: string, easting: number): AsyncGenerator<EpsgEntry> {
  const rows = Object.values(await loadTable()) as Row[];
  const datumNames = (text: string | null): string[] =>
    GEOGRAPHIC_NAMES.exec(text ?? "")
      ?.slice(1)
      .map(folded) ?? [];
  const [wanted, datum] = [folded(name), datumNames(wkt)];
  const eastingOf = ({ proj4 }: Row): number =>
    proj4?.includes("=utm") ? 5e5 : Number(/\+x_0=(\S+)/.exec(proj4 ?? "")?.[1] ?? 0);
  const tests = [
    (row: Row) => folded(row.name) === wanted,
    (row: Row) =>
      Math.abs(eastingOf(row) - easting) < 0.01 &&
      !row.wkt?.startsWith("COMPD") &&
      datumNames(row.wkt).some((each, at) => each === datum[at]),
  ];
  for (const test of tests) {
    for (const row of rows.filter(test)) {
      const entry = await epsgEntry(Number(row.code));
      if (entry) yield entry;
    }
  }
}

function folded(name: string): string {
  return name
    .toLowerCase()
    .replace(/^(gcs|d)_/, "")
    .replace("web_mercator_auxiliary_sphere", "pseudomercator")
    .replace(/19(?=\d\d)|datum|[^a-z\d]/g, "");
}
