// For Shoal's other packages. Any release may change it.

export { resultsOf, runStudy, studiesNamed } from "../bench.js";
export { hardwareOf, type Launch, type Machine } from "../machine.js";
export { type Peer, readPeers } from "../peers.js";
export { type Outcome, type Results, resultsJson, tableCsv, tableText } from "../results.js";
export { studies } from "../studies/index.js";
export type { Session, Study } from "../study.js";
