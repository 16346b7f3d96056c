import type { ProblemError } from "@shoal/dg";
import { frictionLaws } from "@shoal/dg/internal";
import { conditionPath } from "./boundaries.js";
import type { CaseError, KeyPath } from "./case-error.js";
import { inFile } from "./files.js";
import { outputPath } from "./outputs.js";
import type { CaseSource } from "./source.js";
import { keysOf } from "./tree.js";

/** Places an error of the solver at the key from which that part of the problem came. */
export function locateInCase(source: CaseSource, error: ProblemError): CaseError {
  const path = casePath(source, error);
  const file = source.at([...path, "file"]);
  const cause = typeof file === "string" ? inFile(file, undefined, error.problem) : error.problem;
  return source.error(path, cause, error.remedy);
}

function casePath(source: CaseSource, { path, problem }: ProblemError): KeyPath {
  const asked = outputPath(source, path);
  if (asked) return asked;
  const [head, second, ...rest] = path;
  const entry = (section: KeyPath, index: KeyPath[number]): KeyPath => [
    ...section,
    keysOf(source.at(section))[Number(index)],
  ];
  if (frictionLaws.some((law) => law === head)) return ["friction", head];
  // The solver counts terms that the case does not list.
  if (head === "rain") return [head];
  if (head === "windStress") return source.at(["wind", "stress"]) ? ["wind", "stress", second] : ["wind"];
  // A saved run may have other equations, or the same with another constant.
  if (head === "equations" && !problem.includes("but the saved run had"))
    return [source.at([head]) === "nozzle" ? "gamma" : "gravity"];
  if (head === "boundaries" && second !== undefined)
    return [...conditionPath(source, String(second)), ...rest.slice(0, 1)];
  if ((head === "sideInflows" || head === "inflows") && second !== undefined)
    return [...entry([head], second), ...rest.map((key) => (key === "over" ? "inside" : key))];
  return path;
}
