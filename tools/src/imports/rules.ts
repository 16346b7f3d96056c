import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { packageNameOf } from "../packaging/workspace.js";

/** What each package may import from the workspace. Data flow one way, from the case to the outputs. */
const mayImport: Readonly<Record<string, readonly string[]>> = {
  operators: [],
  mesh: ["operators"],
  kernel: [],
  fluxes: ["kernel"],
  "low-order": ["operators", "kernel"],
  limiting: ["kernel"],
  cpu: ["kernel"],
  gpu: ["kernel"],
  mpi: [],
  dg: ["operators", "mesh", "kernel", "fluxes", "low-order", "limiting"],
  io: ["mesh"],
  report: ["io"],
  case: ["dg", "io", "mesh", "kernel", "fluxes"],
  outputs: ["case", "dg", "io", "mesh", "operators", "report"],
  verify: ["case", "dg", "io", "kernel", "mesh", "operators", "low-order"],
  bench: ["verify", "dg", "fluxes", "gpu", "io", "kernel", "mesh", "operators"],
};

export interface Import {
  /** The package's folder under `packages`. */
  readonly from: string;
  /** The importing file, from the package's `src` folder. */
  readonly file: string;
  readonly specifier: string;
  /** The dependencies in the package's manifest. */
  readonly declared: readonly string[];
}

/** Why an import is not allowed, or undefined if it is. */
export function objectionTo({ from, file, specifier, declared }: Import): string | undefined {
  if (!Object.hasOwn(mayImport, from)) return `${from} has no entry in the table of import directions`;
  if (specifier.startsWith(".")) {
    return posix.join(posix.dirname(file), specifier).startsWith("..")
      ? "it reaches outside its package"
      : undefined;
  }
  // A name from the package's own "imports".
  if (specifier.startsWith("#")) return undefined;
  if (isBuiltin(specifier)) {
    // MPI exists only outside browsers.
    return file.startsWith("node/") || from === "mpi"
      ? undefined
      : "only src/node may use Node, since the rest runs in browsers";
  }
  const name = packageNameOf(specifier);
  if (name.startsWith("@shoal/")) {
    if (!mayImport[from].includes(name.slice("@shoal/".length))) return `${from} may not depend on ${name}`;
    if (specifier.endsWith("/node") && !file.startsWith("node/"))
      return "only src/node may use a Node entry point";
  }
  return declared.includes(name) ? undefined : `${name} is not among the package's dependencies`;
}
