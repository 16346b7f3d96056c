import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const repository = fileURLToPath(new URL("../../..", import.meta.url));

export type Ranges = Readonly<Record<string, string>>;

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly description: string;
  readonly packageManager?: string;
  readonly exports: Readonly<Record<string, string | { readonly types: string; readonly default: string }>>;
  readonly dependencies?: Ranges;
  readonly devDependencies?: Ranges;
  readonly optionalDependencies?: Ranges;
  readonly peerDependencies?: Ranges;
}

export interface Package extends Manifest {
  /** From the repository's root. */
  readonly folder: string;
}

/** A module that a package exports. */
export interface Entry {
  readonly specifier: string;
  /** The absolute path of its declarations in the checkout. */
  readonly types: string;
  readonly isInternal: boolean;
}

export function packageIn(folder: string): Package {
  return { ...JSON.parse(readFileSync(join(repository, folder, "package.json"), "utf8")), folder };
}

export const packages: readonly Package[] = readdirSync(join(repository, "packages"))
  .sort()
  .map((name) => packageIn(`packages/${name}`));

export const isSibling = (name: string): boolean => name.startsWith("@shoal/");

export const packageNameOf = (specifier: string): string =>
  specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");

/** The name may lack its scope. */
export function packageNamed(name: string): Package {
  const found = packages.find((each) => each.name === name || each.name === `@shoal/${name}`);
  if (found) return found;
  throw new Error(`There is no package ${name}. There are ${packages.map((each) => each.name).join(", ")}.`);
}

/** These packages and all of the workspace that they need. */
export function withSiblings(wanted: readonly Package[]): Package[] {
  const needed = new Set(wanted);
  for (const { dependencies, peerDependencies } of needed) {
    for (const name of Object.keys({ ...dependencies, ...peerDependencies }).filter(isSibling))
      needed.add(packageNamed(name));
  }
  return packages.filter((each) => needed.has(each));
}

export function entriesOf({ name, folder, exports }: Package): Entry[] {
  return Object.entries(exports).flatMap(([subpath, target]) =>
    typeof target === "string"
      ? []
      : {
          specifier: name + subpath.slice(1),
          types: join(repository, folder, target.types),
          isInternal: /^\.\/internal(\/|$)/.test(subpath),
        },
  );
}

export const publicEntriesOf = (owner: Package): Entry[] =>
  entriesOf(owner).filter((entry) => !entry.isInternal);
