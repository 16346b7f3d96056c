import { plain, type Reals } from "@shoal/kernel";
import { keysOf } from "../boundaries/conditions.js";
import { ProblemError } from "../errors.js";
import type { SavedRun } from "../observing.js";
import { trialInputs } from "../own-formulas.js";
import type { ChannelProblem, PlanarProblem, Problem } from "../problem.js";
import type { Mesh } from "../space/shape.js";
import type { Specification } from "../specify.js";
import type { Forced } from "../stepping/forcing.js";
import type { Flux } from "../systems/system.js";
import { agree, type Digest, digestOf } from "./digest.js";

export type SetUp = SavedRun["header"]["setUp"];

export function checkVersion({ header }: SavedRun): void {
  if (header.version !== 1)
    throw new RangeError(`A saved run of version ${header.version} needs a newer Shoal.`);
}

/** Paths are joined by a character that no name holds. */
export const keyOf = (path: readonly (string | number)[]): string => path.join("\n");

const numbersIn = (value: unknown): number[] =>
  typeof value === "number"
    ? [value]
    : typeof value === "object" && value
      ? Object.values(value).flatMap(numbersIn)
      : [];

function meshDigest(mesh: Mesh): Digest {
  const { vertices } = mesh;
  const { triangles = [], curvature = undefined } = mesh.dimension === 2 ? mesh : {};
  // From the first vertex, so that map coordinates hide no change.
  const offsets = vertices.map((value, n) => value - vertices[n % mesh.dimension]);
  return digestOf(
    vertices.subarray(0, mesh.dimension),
    offsets,
    triangles,
    curvature?.x ?? [],
    curvature?.y ?? [],
  );
}

/** What decides where the nodes are, and what they hold. */
export function layoutOf({ mesh }: Problem, { system, scheme }: Specification): SetUp {
  return {
    equations: system.equations.kind,
    mesh: meshDigest(mesh),
    ...Object.fromEntries(
      (["method", "degree", "nodes"] as const).map((key) => [keyOf(["scheme", key]), `${scheme[key]}`]),
    ),
  };
}

/** The choices of a problem. Its functions stand for themselves by their values on two states. */
export function choicesOf(problem: Problem, specification: Specification): SetUp {
  const { system, scheme, stepping, conditions, sources, precision } = specification;
  const { left, right, n, place } = trialInputs(system);
  const valuesOf = (results: Partial<Reals>): Digest =>
    digestOf(Object.values(results).map((value) => plain(value ?? 0) || 0));
  const tried = (flux: Flux): Digest => valuesOf(flux(left, right, n, system.equations));
  const { inflows, sideInflows, friction } = problem as ChannelProblem & Pick<PlanarProblem, "inflows">;
  const entries: [(string | number)[], string | Digest][] = [
    [["precision"], precision],
    [["equations", "constants"], valuesOf({ c: left.c })],
    [["scheme", "limiter"], scheme.limiter],
    [["scheme", "sampling"], scheme.sampling],
    [["scheme", "volumeFlux"], tried(scheme.volumeFlux)],
    [["scheme", "surfaceFlux"], tried(scheme.surfaceFlux)],
    [["scheme", "lowOrder", "flux"], tried(scheme.lowOrder.flux)],
    [["scheme", "lowOrder"], `${scheme.lowOrder.operator} ${scheme.lowOrder.radius ?? ""}`],
    ...(["start", "step", "cfl", "integrator", "localSteps"] as const).map((key): [string[], string] => [
      ["time", key],
      `${stepping[key] ?? "none"}`,
    ]),
    [["boundaries"], digestOf(problem.mesh.neighbours, problem.mesh.faceBoundary)],
    ...conditions.map(({ kind }, boundary): [string[], string] => [
      ["boundaries", problem.mesh.boundaryNames[boundary]],
      kind.name ?? keysOf(kind).join(" and "),
    ]),
    [["friction", "on"], friction?.on ?? "bed"],
    [["inflows"], digestOf(numbersIn((inflows ?? []).map((inflow) => "at" in inflow && inflow.at)))],
    [["sideInflows"], digestOf(numbersIn((sideInflows ?? []).map(({ x }) => x)))],
    [["source"], valuesOf(sources.own?.(place, left) ?? {})],
    ...(["gauges", "sections", "diagnostics", "maps"] as const).map((key): [string[], string] => [
      [key],
      JSON.stringify(problem[key] ?? null),
    ]),
  ];
  return Object.fromEntries(entries.map(([path, value]) => [keyOf(path), value]));
}

/** The forcing up to a time. What comes later may change, as when a series is extended. */
export function forcingOf(series: readonly Forced[], until: number): SetUp {
  return Object.fromEntries(
    series.map(({ signal }) => [keyOf([...signal.path, "series"]), digestOf(signal.samples(until))]),
  );
}

/** Throws a `ProblemError` at the first of the given parts that differs. */
export function requireSame(saved: SetUp, now: SetUp, keys: readonly string[], remedy: string): void {
  const differs = (key: string): boolean => {
    const [before, after] = [saved[key], now[key]];
    return typeof before === "object" && typeof after === "object" ? !agree(before, after) : before !== after;
  };
  const key = keys.find(differs);
  if (key === undefined) return;
  const [before, after] = [saved[key], now[key]];
  const isWord = (value: unknown): boolean => typeof value === "string" && /^[\w .+-]{1,30}$/.test(value);
  const problem =
    before === undefined || before === "null"
      ? "the saved run did not have it"
      : after === undefined || after === "null"
        ? "the saved run had it, and this one does not"
        : isWord(before) && isWord(after)
          ? `it is ${after}, but the saved run had ${before}`
          : "it differs from that of the saved run";
  const path = key.split("\n");
  throw new ProblemError(
    ["series", "constants"].includes(path[path.length - 1]) ? path.slice(0, -1) : path,
    problem,
    remedy,
  );
}
