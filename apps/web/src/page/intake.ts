import { baseOf, stemOf } from "../paths.js";
import type { DataFiles, Fault } from "../protocol.js";
import type { Project } from "./project.js";
import type { SolverThread } from "./solver-thread.js";
import { casesAmong, caseText, isAuxiliary, namedBy, seenFrom, terrainAmong, unpacked } from "./sorting.js";

/**
 * The projects that some files make: one for each case among them; else the current one, if they are its data; else
 * one that floods the terrain among them.
 */
export async function projectsFrom(
  arrived: DataFiles,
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
    return [await terrainProject(terrain, files, startThread())];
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

async function terrainProject(path: string, arrived: DataFiles, thread: SolverThread): Promise<Project> {
  const files = seenFrom(path, arrived);
  const { text, choices } = await thread.ask((solver) => solver.starter(baseOf(path), files));
  thread.release();
  return { name: `${stemOf(path)}.yaml`, original: text, text, files, choices };
}
