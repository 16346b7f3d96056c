export type { NodeFamily } from "@shoal/operators";
export { type Constituent, type Tide, tide } from "./boundaries/tide.js";
export { assistSimulation, createSimulation } from "./create.js";
export { ProblemError, type ProblemPath, SimulationError } from "./errors.js";
export type * from "./observing.js";
export type { Sharing, Team } from "./parallel/team.js";
export type {
  BoundaryCondition,
  ChannelProblem,
  CommonProblem,
  EquationsKind,
  Field,
  Friction,
  GaugeOptions,
  Inflow,
  InitialWater,
  Integrator,
  Limiter,
  LowOrderOptions,
  Method,
  NozzleEnd,
  NozzleProblem,
  PlanarProblem,
  Problem,
  SchemeOptions,
  Section,
  Series,
  SeriesTable,
  SideInflow,
  Source,
  Term,
  TimeOptions,
  Varying,
  WaterProblem,
} from "./problem.js";
export * from "./results.js";
export { maxDegree } from "./settings.js";
export type { Simulation } from "./simulation.js";
export { fluxNames } from "./systems/systems.js";
