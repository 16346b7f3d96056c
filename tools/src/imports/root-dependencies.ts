import { isSibling, type Package, type Ranges } from "../packaging/workspace.js";

type Section = "dependencies" | "optionalDependencies" | "devDependencies";

const FLAGS: Readonly<Record<Section, string>> = {
  dependencies: "--save-prod",
  optionalDependencies: "--save-optional",
  devDependencies: "--save-dev",
};

/** The page's only dependency that is not needed to bundle it. */
const FOR_TESTS = "puppeteer-core";

const isThirdParty = (name: string): boolean => !isSibling(name) && !name.startsWith("@types/");

/**
 * The root is the `shoal` that is installed, so it must depend on just what the command's parts do. Installed from git,
 * it also has to bundle the page with nothing but its own dependencies.
 */
export function driftOf(root: Package, parts: readonly Package[], page: Package): string[] {
  const lacks = (owner: Package, section: Section, has: Ranges = root[section] ?? {}): string[] =>
    Object.entries(owner[section] ?? {})
      .filter(([name, range]) => isThirdParty(name) && name !== FOR_TESTS && has[name] !== range)
      .map(
        ([name, range]) =>
          `${owner.folder} needs ${name} ${range}, but the root has ${has[name] ?? "none"}: pnpm add -w ${FLAGS[section]} "${name}@${range}"`,
      );
  const unused = (section: Section): string[] =>
    Object.keys(root[section] ?? {})
      .filter((name) => !parts.some((part) => part[section]?.[name]))
      .map((name) => `No part of the command has ${name} in its ${section}: pnpm remove -w ${name}`);
  return [
    ...(["dependencies", "optionalDependencies"] as const).flatMap((section) => [
      ...parts.flatMap((part) => lacks(part, section)),
      ...unused(section),
    ]),
    ...lacks(page, "devDependencies", { ...root.dependencies, ...root.devDependencies }),
  ];
}
