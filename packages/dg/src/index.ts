export { type NodeFamily, nodeFamilies } from "@shoal/operators";
export { createSimulation } from "./create.js";
export { ProblemError, type ProblemPath, SimulationError } from "./errors.js";
export { estimateMemory, type MemoryEstimate, type ProblemSize } from "./memory.js";
export * from "./problem.js";
export * from "./results.js";
export { maxDegree } from "./settings.js";
export type { Simulation } from "./simulation.js";
export { fluxNames } from "./systems/systems.js";
