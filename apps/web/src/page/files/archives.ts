import { normalised } from "../../paths.js";
import type { DataFiles } from "../../protocol.js";
import { isTerrain } from "./sorting.js";

/** Folders, hidden files, and what macOS adds. */
const CLUTTER = /[\\/]$|(^|[\\/])(\.[^.\\/]|__MACOSX)/;

/** A ZIP stands for its contents, unless it came in a folder or is a shapefile, which a case names whole. */
export async function unpacked(given: DataFiles): Promise<DataFiles> {
  const files = new Map<string, Blob>();
  for (const [path, file] of given) {
    const contents = /^[^/]*\.zip$/i.test(path) ? await contentsOf(file) : [];
    for (const [name, inner] of contents.length > 0 ? contents : [[path, file] as const])
      files.set(name, inner);
  }
  return files;
}

async function contentsOf(archive: Blob): Promise<(readonly [string, Blob])[]> {
  const { unzipSync } = await import("fflate");
  try {
    const bytes = new Uint8Array(await archive.arrayBuffer());
    const entries = Object.entries(unzipSync(bytes, { filter: ({ name }) => !CLUTTER.test(name) }));
    const holds = (isWanted: (name: string) => boolean): boolean => entries.some(([name]) => isWanted(name));
    if (
      holds((name) => /\.shp$/i.test(name)) &&
      !holds((name) => isTerrain(name) || /\.(ya?ml|json)$/i.test(name))
    )
      return [];
    return entries.map(([name, content]) => [normalised(name), new Blob([content])]);
  } catch {
    // The reader that is given it says what is wrong.
    return [];
  }
}

export async function zipped(files: ReadonlyMap<string, Uint8Array>): Promise<Uint8Array> {
  const { zipSync } = await import("fflate");
  return zipSync(Object.fromEntries(files), { level: 1 });
}
