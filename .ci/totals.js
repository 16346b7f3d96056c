// Adds up the records that .ci/run leaves in a folder, so that each test and each release check counts once.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** CI installs these, so it may not go without them. */
const PROVIDED = /\b(adapter|driver|chromium|browser|mpi|mpirun|metis)\b/i;

const failures = [];
function recordOf(name, otherwise) {
  const path = join(process.argv[2], `${name}.json`);
  if (existsSync(path)) return JSON.parse(readFileSync(path, "utf8"));
  failures.push(`There is no record of the ${name} run.`);
  return otherwise;
}
const [clone, checkout] = [recordOf("clone", []), recordOf("checkout", [])];
const release = recordOf("release", { passed: 0, failed: 0 });
const having = (tests, wanted) => tests.filter(({ status }) => status === wanted);

for (const { file, name } of having([...clone, ...checkout], "failed")) failures.push(`${file}: ${name}`);

const skipped = having(checkout, "skipped");
for (const { file, name, reason } of skipped) {
  if (!reason || PROVIDED.test(reason))
    failures.push(`${file}: ${name} was skipped in both runs (${reason ?? "no reason"}).`);
}

const putOff = having(clone, "skipped");
for (const file of new Set(putOff.map((test) => test.file))) {
  const countIn = (tests) => tests.filter((test) => test.file === file).length;
  if (countIn(checkout) < countIn(putOff))
    failures.push(`${file}: not all that the clone skipped ran afterwards.`);
}

// The last line must not say that nothing failed when the lint did.
if (process.argv[3] === "1" && failures.length + release.failed === 0) failures.push("A step above.");

const [first, second] = [clone, checkout].map((tests) => having(tests, "passed").length);
const failed = failures.length + release.failed;
for (const failure of failures) console.log(`FAILED  ${failure}`);
console.log(
  `Tests that passed: ${first} in the fresh clone, ${second} in the checkout. Skipped in both: ${skipped.length}. Release checks that passed: ${release.passed}.`,
);
console.log(`${first + second + release.passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || first + second === 0 ? 1 : 0;
