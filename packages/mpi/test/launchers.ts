import { describeUnless as skippedIf } from "../../../tools/jest/skipping.js";
import { localLaunchers } from "../src/local-launchers.js";

/** A `describe` that skips, giving the reason, unless SHOAL_REQUIRE_MPI is set, as it is in CI. */
export function describeUnless(reason) {
  if (reason && process.env.SHOAL_REQUIRE_MPI) throw new Error(`SHOAL_REQUIRE_MPI is set, but ${reason}.`);
  return skippedIf(reason);
}

/**
 * Both launchers, installed or not:
 *
 *     for (const launcher of launchers)
 *       launcher.describe(launcher.name, () => test("…", async () => {
 *         const { code, stdout, stderr } = await launcher.start(2, [process.execPath, script]).ended;
 */
export const launchers = localLaunchers.map((launcher) => ({
  ...launcher,
  isInstalled: !launcher.absence,
  describe: describeUnless(launcher.absence),
}));
