import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse, stringify } from "yaml";

export const checkout = fileURLToPath(new URL("../../..", import.meta.url));

/** The case of the first flood map, on a coarse mesh. It is what the manual calls case.yaml. */
export function siteCase(): Record<string, object> {
  const site = parse(readFileSync(join(checkout, "examples/site/site.yaml"), "utf8"));
  return { ...site, mesh: { ...site.mesh, size: 70 } };
}

/** Temporary folders in which the manual is followed. */
export class Workspace {
  readonly #top = mkdtempSync(join(tmpdir(), "shoal-manual-"));

  constructor() {
    const scope = join(this.#top, "node_modules/@shoal");
    mkdirSync(scope, { recursive: true });
    for (const name of readdirSync(join(checkout, "packages")))
      symlinkSync(join(checkout, "packages", name), join(scope, name));
  }

  /** A reader's folder: the examples, the made-up site's files, and its case as case.yaml. Programs there find the packages. */
  newFolder(): string {
    const folder = mkdtempSync(join(this.#top, "reader-"));
    const filter = (path: string): boolean => !path.endsWith("node_modules");
    cpSync(join(checkout, "examples"), join(folder, "examples"), { recursive: true, filter });
    cpSync(join(checkout, "examples/site"), folder, { recursive: true });
    writeFileSync(join(folder, "case.yaml"), stringify(siteCase()));
    return folder;
  }

  remove(): void {
    rmSync(this.#top, { recursive: true, force: true });
  }
}
