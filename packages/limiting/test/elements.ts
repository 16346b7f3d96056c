import { cpuRuntime } from "@shoal/cpu";
import { Field, kernel, write } from "@shoal/kernel";
import fc from "fast-check";

export const nodes = 5;
export const between = (min, max) =>
  fc.integer({ min: 0, max: 1e4 }).map((n) => min + ((max - min) * n) / 1e4);

/** Runs a formula of nodal values on many elements, each a list of nodes. */
export async function onElements(elements, formula) {
  const domain = { name: "elements", items: elements.length };
  const names = Object.keys(elements[0][0]);
  const data = new Field("data", domain, names, { points: nodes });
  const results = new Field("results", domain, ["value"]);
  const only = kernel("test", domain, [write(results, () => ({ value: formula((i) => data.at(i)) }))]);
  const program = await cpuRuntime().load([only]);
  program.write(
    data,
    Object.fromEntries(names.map((name) => [name, elements.flat().map((node) => node[name])])),
  );
  await program.run([only]);
  return (await program.read(results)).value;
}
