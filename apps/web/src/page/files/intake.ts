import { baseOf, stemOf } from "../../paths.js";
import type { DataFiles, Fault, RasterKeys } from "../../protocol.js";
import type { Project } from "../project.js";
import type { SolverThread } from "../solver-thread.js";
import { unpacked } from "./archives.js";
import { casesAmong, caseText, isAuxiliary, isTerrain, namedBy, seenFrom, terrainAmong } from "./sorting.js";

/**
 * The projects that some files make: one for each case among them; else the current one, if they are its data; else
 * one that floods the terrain among them.
 */
export async function projectsFrom(
  arrived: DataFiles,
  keys: RasterKeys,
  current: Project,
  startThread: () => SolverThread,
): Promise<Project[]> {
  const files = await unpacked(arrived);
  const cases = await casesAmong(files);
  if (cases.length > 0) return Promise.all(cases.map((path) => caseProject(path, files, current)));

  const [named, terrain] = [namedBy(current.text, files), terrainAmong(files)];
  const withData = (): Project[] => {
    current.files = new Map([...current.files, ...files, ...named]);
    return [current];
  };
  if (named.size > 0) return withData();
  try {
    return [await terrainProject(terrain, files, keys, startThread())];
  } catch (error) {
    // A table or a shape that is no terrain may be about to be named in the case.
    if (!isAuxiliary(terrain)) throw error;
    withData();
    const kept = "The files are kept, so the case can name them.";
    throw new Error(`${(error as Fault).message}\n${kept}`);
  }
}

/** Data that came before the case are kept for it. */
async function caseProject(path: string, files: DataFiles, current: Project): Promise<Project> {
  const [text, beside] = [await caseText(files.get(path) as Blob), seenFrom(path, files)];
  const [earlier, given] = [current.files, beside].map((some) => namedBy(text, some));
  return { name: baseOf(path), original: text, text, files: new Map([...earlier, ...beside, ...given]) };
}

async function terrainProject(
  path: string,
  arrived: DataFiles,
  keys: RasterKeys,
  thread: SolverThread,
): Promise<Project> {
  const files = seenFrom(path, arrived);
  const { text, choices } = await thread.ask((solver) => solver.starter(baseOf(path), files, keys));
  thread.release();
  const rivals = [...arrived.keys()].filter(isTerrain).length;
  const taken = rivals > 1 ? [`Of ${rivals} rasters and meshes, only ${baseOf(path)} is used.`] : [];
  return { name: `${stemOf(path)}.yaml`, original: text, text, files, choices: [...taken, ...choices] };
}

/** The key that a reader's remedy names, or else the last one answered, which may have been mistyped. */
export function keyWantedBy({ message }: Fault, answered: RasterKeys): string | undefined {
  return /\bwith (variable|band|crs):/.exec(message)?.[1] ?? Object.keys(answered).at(-1);
}
