import { describe, expect, test } from "@jest/globals";
import { cpuRuntime } from "@shoal/cpu";
import { Field, kernel, write } from "@shoal/kernel";
import fc from "fast-check";
import { logarithmicMean } from "../src/index.js";

/** The mean over artanh(f) / f, summed in integers of 200 bits. Pairs too far apart for that take log1p. */
function reference(a, b) {
  const [low, high] = [Math.min(a, b), Math.max(a, b)];
  if (high > 4 * low) return (high - low) / Math.log1p((high - low) / low);
  const unit = 2 ** (Math.floor(Math.log2(low)) - 60);
  const [x, y, one] = [BigInt(low / unit), BigInt(high / unit), 1n << 200n];
  const squared = ((y - x) ** 2n * one) / (y + x) ** 2n;
  let sum = 0n;
  for (let power = one, odd = 1n; power > 0n; power = (power * squared) / one, odd += 2n) sum += power / odd;
  return Number(((x + y) * one) / (2n * sum)) * unit;
}

const compiled = (precision) => async (a, b) => {
  const domain = { name: "pairs", items: a.length };
  const [pairs, means] = [new Field("pairs", domain, ["a", "b"]), new Field("means", domain, ["mean"])];
  const only = kernel("mean", domain, [
    write(means, () => ({ mean: logarithmicMean(pairs.at().a, pairs.at().b) })),
  ]);
  const program = await cpuRuntime({ precision }).load([only]);
  program.write(pairs, { a, b });
  await program.run([only]);
  return Array.from((await program.read(means)).mean);
};

const uniform = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((n) => min + ((max - min) * n) / 1e9);

describe.each([
  ["on plain numbers", (a, b) => a.map((x, n) => logarithmicMean(x, b[n])), Number, 2 ** -52],
  ["compiled in f64", compiled("f64"), Number, 2 ** -52],
  ["compiled in f32", compiled("f32"), Math.fround, 2 ** -23],
])("the logarithmic mean %s", (_, meansOf, round, ulp) => {
  const pairsWith = (ratios) => {
    const drawn = fc.sample(fc.tuple(uniform(-12, 12), ratios), 2000);
    const a = drawn.map(([power]) => round(10 ** power));
    return [a, a.map((x, n) => round(x * drawn[n][1]))];
  };

  test.each([
    ["nearly equal", uniform(-17, -1).map((power) => 1 + 10 ** power)],
    ["either side of the switch to the series", uniform(1.1, 1.5)],
    ["distant", uniform(0, 20).map((power) => 10 ** power)],
  ])("is right to 4 ulps, and symmetric, for pairs %s", async (_, ratios) => {
    const [a, b] = pairsWith(ratios);
    const means = await meansOf(a, b);
    const errors = means.map((mean, n) => Math.abs(mean / reference(a[n], b[n]) - 1) / ulp);
    expect(Math.max(...errors)).toBeLessThanOrEqual(4);
    expect(await meansOf(b, a)).toEqual(means);
  });

  test("of equal numbers is that number", async () => {
    const [a] = pairsWith(fc.constant(1));
    expect(await meansOf(a, a)).toEqual(a);
  });
});
