/** What a .prj file may hold besides a map's well-known text. */

const LOCAL = /^\s*(LOCAL_CS|ENGCRS|ENGINEERINGCRS)\s*\[/i;
/** ArcGIS's mark for a layer whose system is not known. */
const UNKNOWN = /^\s*(\{B286C06B-[-\dA-F]+\})?\s*$/i;
const UNIT = /UNIT\[\s*"([^"]*)"\s*,\s*([^,\]]+)/i;
const VERTICAL = /VERT_?CR?S\s*\[/i;
const ARC_DATUMS: Readonly<Record<string, string>> = { WGS84: "WGS84", NAD83: "NAD83", NAD27: "NAD27" };

/** Whether the text places nothing on the Earth, and leaves coordinates in metres. */
export function statesNoSystem(text: string): boolean {
  return UNKNOWN.test(text) || (isLocal(text) && Number(UNIT.exec(text)?.[2] ?? 1) === 1);
}

export function isLocal(text: string): boolean {
  return LOCAL.test(text);
}

/** The unit of heights, if the text has a vertical system. */
export function heightUnit(wkt: string): string | undefined {
  const start = wkt.search(VERTICAL);
  return start < 0 ? undefined : UNIT.exec(wkt.slice(start))?.[1];
}

/**
 * The PROJ string for ARC/INFO's lines of keys and values, which older ESRI grids come with. Undefined for other
 * text, and for what such a file leaves in doubt.
 */
export function arcInfoDefinition(text: string): string | undefined {
  const value = (key: string): string =>
    new RegExp(`^${key}[ \\t]+(\\S+)`, "im").exec(text)?.[1].toUpperCase() ?? "";
  const [projection, units, datum] = [value("Projection"), value("Units"), ARC_DATUMS[value("Datum")]];
  if (!datum) return undefined;
  if (projection === "GEOGRAPHIC" && units === "DD") return `+proj=longlat +datum=${datum}`;
  const [zone, east, north] = ["Zone", "Xshift", "Yshift"].map((key) => Number(value(key)));
  // A southern zone is negative, or has the false northing as a shift. Some writers repeat the false easting too.
  const isUsual = [0, 5e5].includes(east) && [0, 1e7].includes(north) && Math.abs(zone) <= 60;
  if (projection !== "UTM" || units !== "METERS" || !zone || !isUsual) return undefined;
  return `+proj=utm +zone=${Math.abs(zone)}${zone < 0 || north > 0 ? " +south" : ""} +datum=${datum}`;
}

/** proj4 takes no notice of some of ESRI's names, and would place the map kilometres off. */
export function withUsualNames(wkt: string): string {
  const text = wkt
    .replace('"Stereographic_North_Pole"', '"Stereographic_South_Pole"')
    .replace(/"Longitude_Of_Origin"/i, '"Central_Meridian"');
  const parallel = /PROJECTION\["Mercator"\].*"Standard_Parallel_1",\s*([^\]]+)/i.exec(text)?.[1];
  return parallel
    ? text.replace('PROJECTION["Mercator"]', `$&,PARAMETER["lat_ts",${(Number(parallel) * Math.PI) / 180}]`)
    : text;
}
