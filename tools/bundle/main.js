// The root's prepare and prepack. It is plain JavaScript, since npm runs it in a clone that nothing has compiled.
import { basename } from "node:path";

// pnpm prepares at every install in a checkout, which needs no bundle. Before it packs, it calls prepack too.
const { npm_lifecycle_event: event, npm_execpath: manager = "" } = process.env;
if (!(event === "prepare" && basename(manager).startsWith("pnpm"))) {
  await (await import("./command.js")).bundleCommand();
}
