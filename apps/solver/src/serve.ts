import { once } from "node:events";
import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { CaseError } from "@shoal/case";
import { systemCause } from "@shoal/case/internal/node";
import { pageServer } from "./serve-files.js";

const LOOPBACK = "127.0.0.1";

/** Serves until it is interrupted. */
export async function serve(port: number): Promise<void> {
  const index = fileURLToPath(import.meta.resolve("@shoal/web/index.html"));
  if (!existsSync(index))
    throw new CaseError(
      {},
      `the page has not been built: there is no ${index}`,
      "Build it with pnpm run build",
    );
  const server = pageServer(dirname(index)).listen(port, LOOPBACK);
  await once(server, "listening").catch((error) => {
    const remedy = "Choose another with --port, or give --port 0 for any that is free";
    throw new CaseError({}, `cannot listen on port ${port}: ${systemCause(error)}`, remedy);
  });
  const bound = server.address() as AddressInfo;
  const address = `http://${bound.address}:${bound.port}/`;
  const stop = (): void => server.close().closeAllConnections();
  process.once("SIGINT", stop).once("SIGTERM", stop);
  console.log(`Shoal is at ${address} for this machine alone. Ctrl-C stops it.`);
  await once(server, "close");
}
