export interface EpsgEntry {
  readonly epsg: number;
  readonly name: string;
  readonly wkt: string;
  /** A PROJ string. */
  readonly definition: string;
}

type Table = Partial<
  Record<string, { code: string; name: string; wkt: string | null; proj4: string | null }>
>;

/** National shift grids are not shipped. These datums have a shift in seven numbers that is good to a few metres. */
const DATUMS_IN_PLACE_OF_GRIDS: readonly (readonly [RegExp, string])[] = [
  [/^OSGB ?(19)?36/, "+datum=OSGB36"],
  [/^DHDN/, "+datum=potsdam"],
  [/^NZGD49/, "+datum=nzgd49"],
];

async function loadTable(): Promise<Table> {
  // As a plain string, the name keeps the compiler from working out a type for 8 MB of JSON.
  return (await import("epsg-index/all.json" as string, { with: { type: "json" } })).default;
}

export async function epsgEntry(epsg: number): Promise<EpsgEntry | undefined> {
  const row = Number.isInteger(epsg) ? (await loadTable())[epsg] : undefined;
  if (!row?.proj4) return undefined;
  const datum = row.proj4.includes("+towgs84")
    ? undefined
    : DATUMS_IN_PLACE_OF_GRIDS.find(([name]) => name.test(row.name));
  const words = row.proj4.replace(/\+nadgrids=("[^"]*"|[^@]\S*)|\+geoidgrids=\S+|\+type=crs/g, "").split(" ");
  return {
    epsg,
    name: row.name,
    wkt: row.wkt ?? "",
    definition: [...words, datum?.[1]].filter(Boolean).join(" "),
  };
}

/** The systems of this name, as EPSG or ESRI words it: "NAD83 / UTM zone 10N" or "NAD_1983_UTM_Zone_10N". */
export async function epsgEntries(name: string): Promise<EpsgEntry[]> {
  const wanted = folded(name);
  const codes = Object.values(await loadTable()).flatMap((row) =>
    row && [row.name, row.name.replace("OSGB36 /", "")].some((each) => folded(each) === wanted)
      ? [Number(row.code)]
      : [],
  );
  return (await Promise.all(codes.map(epsgEntry))).filter((entry) => entry !== undefined);
}

function folded(name: string): string {
  return name
    .toLowerCase()
    .replace(/^gcs_/, "")
    .replace("web_mercator_auxiliary_sphere", "pseudomercator")
    .replace(/19(?=\d\d)|[^a-z\d]/g, "");
}
