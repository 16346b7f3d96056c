import { fileURLToPath } from "node:url";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { launchers } from "../../mpi/test/launchers.js";
import { ExactSum, exactSum } from "../src/exact-sum.js";

const script = fileURLToPath(new URL("ranks/compare.js", import.meta.url));

test("a sum is the nearest number to the true one, however its terms are grouped", () => {
  const term = fc
    .tuple(fc.integer({ min: -99, max: 99 }), fc.nat(120))
    .map(([digits, power]) => digits * 2 ** power);
  fc.assert(
    fc.property(fc.array(fc.array(term)), (groups) => {
      const whole = new ExactSum();
      for (const group of groups) for (const partial of exactSum(group).terms) whole.add(partial);
      expect(whole.value).toBe(Number(groups.flat().reduce((sum, each) => sum + BigInt(each), 0n)));
    }),
    { numRuns: 1000, examples: [[[[2 ** 54, 2], [1]]]] },
  );
});

const plans = {
  MPICH: [3, "f64", ["flood", "flood with one step", "modal"]],
  "Open MPI": [2, "f32", ["flood", "convex limiter", "unlimited"]],
};

for (const launcher of launchers) {
  const [ranks, precision, names] = plans[launcher.name];
  launcher.describe(launcher.name, () => {
    test(`${ranks} ranks give the bits of one process in ${precision}, and all refuse what one finds wrong`, async () => {
      const { code, stdout, stderr } = await launcher.start(ranks, [
        process.execPath,
        script,
        precision,
        ...names,
      ]).ended;
      expect([code, stderr]).toEqual([0, ""]);
      const { report, refusals } = JSON.parse(stdout);
      const same = { differs: [], resumes: [true, true] };
      expect(report).toMatchObject(Object.fromEntries(names.map((name) => [name, same])));
      expect(report.flood.steps).toBeGreaterThan(100);
      expect(refusals).toEqual(Array(ranks).fill(["bed"]));
    });
  });
}
