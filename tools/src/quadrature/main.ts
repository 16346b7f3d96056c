import { writeFileSync } from "node:fs";
import { tables } from "./tables.js";

const table = process.argv.length === 3 ? tables.get(process.argv[2]) : undefined;
if (table === undefined) {
  console.error(`Usage: node tools/dist/quadrature/main.js ${[...tables.keys()].join("|")}`);
  console.error("The graphs are computed from the built rules, so build between the two.");
  process.exitCode = 2;
} else {
  writeFileSync(new URL(`../../../${table.path}`, import.meta.url), table.generate());
  console.log(`Wrote ${table.path}`);
}
