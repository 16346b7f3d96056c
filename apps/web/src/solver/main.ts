import { type Case, loadCase } from "@shoal/case";
import { cpuRuntime } from "@shoal/cpu";
import type { Runtime } from "@shoal/kernel";
import { expose, proxy } from "comlink";
import type { Backend, CaseInput, DataFiles, Listener, RasterKeys } from "../protocol.js";
import { openedOf } from "./describe.js";
import { guarded } from "./fault.js";
import { accessTo } from "./files.js";
import { chooseRuntime } from "./runtime.js";
import { Session } from "./session.js";

function load({ name, text, files }: CaseInput, runtime: Runtime, used?: Set<string>): Promise<Case> {
  return loadCase(name, new TextEncoder().encode(text), { ...accessTo(files, used), runtime });
}

async function starter(terrain: string, files: DataFiles, keys: RasterKeys) {
  const { starterCase } = await import("@shoal/case/starter");
  return starterCase(terrain, { ...accessTo(files), ...keys, runtime: cpuRuntime() });
}

async function open(input: CaseInput, backend: Backend, listener: Listener) {
  const [{ runtime, name }, used] = [await chooseRuntime(backend), new Set<string>()];
  const loaded = await load(input, runtime, used);
  const simulation = await loaded.createSimulation();
  const opened = { ...openedOf(loaded, simulation.describe()), used: [...used], runtime: name };
  return proxy(await Session.open(loaded, simulation, opened, listener));
}

/** Each rejects with a `Fault`. */
const solver = {
  /** Gives the case's warnings. */
  check: (input: CaseInput) => guarded(load(input, cpuRuntime()).then(({ warnings }) => warnings)),
  starter: (terrain: string, files: DataFiles, keys: RasterKeys) => guarded(starter(terrain, files, keys)),
  open: (input: CaseInput, backend: Backend, listener: Listener) => guarded(open(input, backend, listener)),
};

export type Solver = typeof solver;

expose(solver);
