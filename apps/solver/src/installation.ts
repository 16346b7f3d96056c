import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

/** That of the root, which is the package that users install. */
export const version: string = createRequire(import.meta.url)("../../../package.json").version;

/** The script that starts this command. */
export const commandPath: string = fileURLToPath(new URL("../bin/shoal.js", import.meta.url));
