export { MpiError } from "./error.js";
export type { Exchange, Peer } from "./exchange.js";
export type { WeightedGraph } from "./graph.js";
export { type Environment, type Launch, launchOf } from "./launch.js";
export { metisParts } from "./metis.js";
export { refuseLaunch } from "./refuse.js";
export { joinTeam, type MpiTeam } from "./team.js";
