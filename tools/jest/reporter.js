import { writeFileSync } from "node:fs";
import { relative, sep } from "node:path";

const REASON = / ?\(skipped: (.*)\)$/;

/** Ends a run with the reasons for its skips. SHOAL_TEST_RECORD names a file in which to record every test. */
export default class SkipReporter {
  constructor(config) {
    this.config = config;
  }

  onRunComplete(_, { testResults }) {
    const tests = testResults.flatMap((result) => testsOf(result, this.config.rootDir));
    if (process.env.SHOAL_TEST_RECORD) writeFileSync(process.env.SHOAL_TEST_RECORD, JSON.stringify(tests));
    // Under -t, jest counts as skipped all that was not asked for.
    const skipped = tests.filter(
      ({ status, reason }) => status === "skipped" && (reason || !this.config.testNamePattern),
    );
    if (skipped.length === 0) return;
    const counts = new Map();
    for (const { file, reason = `NO REASON GIVEN in ${file}` } of skipped)
      counts.set(reason, (counts.get(reason) ?? 0) + 1);
    const lines = [...counts].sort().map(([reason, count]) => `${String(count).padStart(6)}  ${reason}\n`);
    process.stderr.write(`\nSkipped, and why (${skipped.length} in all):\n${lines.join("")}`);
  }
}

/** A file that fails outside its tests, as when it cannot be loaded, counts as one more failure. */
function testsOf({ testFilePath, testResults, testExecError }, root) {
  const file = relative(root, testFilePath).replaceAll(sep, "/");
  const tests = testResults.map(({ ancestorTitles, title, status }) => {
    const titles = [...ancestorTitles, title];
    return {
      file,
      name: titles.map((each) => each.replace(REASON, "")).join(" "),
      status: status === "passed" || status === "failed" ? status : "skipped",
      reason: titles.map((each) => REASON.exec(each)?.[1]).find(Boolean),
    };
  });
  return testExecError ? [...tests, { file, name: "", status: "failed" }] : tests;
}
