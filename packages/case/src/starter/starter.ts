import { FormatError } from "@shoal/io";
import { CaseError } from "../case-error.js";
import { inFile } from "../files.js";
import { chooseFlood } from "./floods.js";
import { Ground } from "./ground.js";
import { loadDraft, openTerrain, type StarterOptions } from "./terrain.js";
import { caseText, roundDown } from "./text.js";

export interface Starter {
  /** The case, as YAML. */
  readonly text: string;
  /** What was made up or assumed, in sentences for the user. */
  readonly choices: readonly string[];
}

/** Elements times steps: about half a minute on one core. */
const WORK = 4e7;
/** Steps shorten by about this factor once the water moves. */
const QUICKENING = 1.5;

/**
 * A commented case that floods a raster or a mesh, and has been checked to load. `terrain` is the file's name as the
 * case will give it. Throws a `CaseError` for bad input.
 */
export async function starterCase(terrain: string, options: StarterOptions): Promise<Starter> {
  try {
    return await writeStarter(terrain, options);
  } catch (error) {
    // The lines of a case that was never saved would mean nothing to the user.
    if (error instanceof CaseError) throw new CaseError({}, error.problem, error.remedy);
    if (!(error instanceof FormatError)) throw error;
    throw new CaseError({}, inFile(error.file, error.line, error.problem), error.remedy);
  }
}

async function writeStarter(name: string, options: StarterOptions): Promise<Starter> {
  const terrain = await openTerrain(name, options);
  const ground = new Ground(terrain.loaded);
  const flood = chooseFlood(ground, terrain);
  const whole = roundDown(flood.duration);
  const trial = await loadDraft(caseText(terrain, ground, flood, whole), options);
  const simulation = await trial.createSimulation();
  const { seconds, median = seconds } = simulation.describe().step;
  await simulation.dispose();

  // With local steps, the work lies between what the tightest element and the median one would make it.
  const step = flood.step ?? Math.sqrt(seconds * median) / QUICKENING;
  const end = Math.min(whole, roundDown((WORK / ground.mesh.elementCount) * step));
  const cut = `The run stops at ${end} s so that it is quick; the flood needs about ${whole} s.`;
  return {
    text: caseText(terrain, ground, flood, end),
    choices: [...terrain.choices, flood.story, ...(end < whole / 2 ? [cut] : [])],
  };
}
