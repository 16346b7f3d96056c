import { MeshError } from "@shoal/mesh";
import type { KeyPath } from "./case-error.js";
import type { CaseSource } from "./text/case-source.js";

/** Blames the key at `path` if the mesh cannot be made. A `MeshError` ends with its remedy, where it has one. */
export function meshAt<Mesh>(
  source: CaseSource,
  path: KeyPath,
  make: () => Mesh,
  advise: (problem: string) => string = () => "",
): Mesh {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof MeshError)) throw error;
    const [, problem = error.message, remedy = "Check the keys of the mesh"] =
      /^(.*\.) ([A-Z].*)$/s.exec(error.message) ?? [];
    throw source.error(
      path,
      problem.replace(/^[A-Z]/, (letter) => letter.toLowerCase()),
      remedy + advise(problem),
    );
  }
}
