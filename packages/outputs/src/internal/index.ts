// For Shoal's command and page. Any release may change it.
export { isLoss, messageOf } from "../errors.js";
export { putWhole } from "../folder.js";
export { checkedErrorNorms, type Outcome, recordToEnd } from "../record-run.js";
export { Recording } from "../recording.js";
export { writeResults } from "../results.js";
export { rounded } from "../run.js";
export { sectionAt } from "../snapshot-layout.js";
export { clearOwn } from "../starting.js";
export { adapterText, reportEnding, runSummary, writeSummary } from "../summary.js";
export { endWarnings, resultWarnings, startWarnings } from "../warnings.js";
