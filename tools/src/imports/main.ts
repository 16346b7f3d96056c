import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { packages as libraries, packageIn } from "../packaging/workspace.js";
import { driftOf } from "./root-dependencies.js";
import { objectionTo } from "./rules.js";

const packages = new URL("../../../packages/", import.meta.url);

function objectionsIn(from: string): string[] {
  const read = (path: string): string => readFileSync(new URL(`${from}/${path}`, packages), "utf8");
  const { dependencies, peerDependencies, optionalDependencies } = JSON.parse(read("package.json"));
  const declared = Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });
  const files = readdirSync(new URL(`${from}/src`, packages), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => file.replaceAll("\\", "/"));
  return files.flatMap((file) =>
    ts.preProcessFile(read(`src/${file}`)).importedFiles.flatMap(({ fileName: specifier }) => {
      const objection = objectionTo({ from, file, specifier, declared });
      return objection ? [`packages/${from}/src/${file} imports "${specifier}": ${objection}`] : [];
    }),
  );
}

const objections = [
  ...readdirSync(packages).flatMap(objectionsIn),
  ...driftOf(packageIn("."), [...libraries, packageIn("apps/solver")], packageIn("apps/web")),
];
console.log(
  objections.join("\n") || "All imports run the right way, and the root depends on what the packages do.",
);
process.exitCode = objections.length > 0 ? 1 : 0;
