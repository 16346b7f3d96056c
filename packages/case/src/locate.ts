import type { ProblemError } from "@shoal/dg";
import type { CaseError, KeyPath } from "./case-error.js";
import { inFile } from "./files.js";
import type { CaseSource } from "./text/case-source.js";
import { keysOf } from "./text/tree.js";

/** Places an error of the solver at the key from which that part of the problem came. */
export function locateInCase(source: CaseSource, error: ProblemError): CaseError {
  const path = casePath(source, error);
  const file = source.at([...path, "file"]);
  const cause = typeof file === "string" ? inFile(file, undefined, error.problem) : error.problem;
  return source.error(path, cause, error.remedy);
}

function casePath(source: CaseSource, { path, problem }: ProblemError): KeyPath {
  const [head, second, ...rest] = path;
  const entry = (section: KeyPath, index: KeyPath[number]): KeyPath => [
    ...section,
    keysOf(source.at(section))[Number(index)],
  ];
  if (head === "startFrom") return ["initial", "from"];
  if (head === "gauges" && second === "points") return entry(["output", head, second], rest[0]);
  if (head === "sections" && second !== undefined)
    return entry(["output", head, source.at(["output", head, "lines"]) ? "lines" : "points"], second);
  if (["gauges", "sections", "maps", "diagnostics"].includes(String(head))) return ["output", ...path];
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

/** The key from which a side has its condition. */
export function conditionPath(source: CaseSource, side: string): KeyPath {
  return ["boundaries", source.at(["boundaries", side]) === undefined ? "default" : side];
}
