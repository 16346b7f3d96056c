// SHOAL_ONLY_SKIPPED_IN names the record of an earlier run. Only the tests that it skipped are then run.
import { existsSync, readFileSync } from "node:fs";

const record = process.env.SHOAL_ONLY_SKIPPED_IN;
// An earlier run that left no record has run nothing.
const earlier = record && existsSync(record) ? JSON.parse(readFileSync(record, "utf8")) : [];
const skipped = earlier.filter(({ status }) => status === "skipped");

export const filesWithSkips = [...new Set(skipped.map(({ file }) => file))];

/** Takes out what has run, rather than keep what was skipped: a test may have another title when it can run. */
export function dropWhatHasRun(root, file) {
  const namesIn = (tests) => tests.filter((test) => test.file === file).map(({ name }) => name);
  const hasRun = new Set(namesIn(earlier));
  for (const name of namesIn(skipped)) hasRun.delete(name);

  const prune = (block, titles) => {
    block.children = block.children.filter((child) => {
      const path = [...titles, child.name];
      return child.children ? prune(child, path) : !hasRun.has(path.join(" "));
    });
    return block.children.length > 0;
  };
  if (hasRun.size > 0) prune(root, []);
}
