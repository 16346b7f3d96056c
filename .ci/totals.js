// Prints the totals of a jest report. A suite that could not be loaded counts as one failure.
import { readFileSync } from "node:fs";

const text = readFileSync(process.argv[2], "utf8");
if (!text) console.error("The tests did not run.");
const {
  numPassedTests = 0,
  numFailedTests = 0,
  numRuntimeErrorTestSuites = 1,
  numPendingTests = 0,
} = JSON.parse(text || "{}");
const failed = numFailedTests + numRuntimeErrorTestSuites;
if (numPendingTests > 0) console.log(`Skipped for want of outside data or programs: ${numPendingTests}`);
console.log(`${numPassedTests} passed, ${failed} failed`);
process.exitCode = failed > 0 || numPassedTests === 0 ? 1 : 0;
