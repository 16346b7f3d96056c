import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

/** Hands `install` the line of .npmrc that sends look-ups of @shoal to a registry with nothing in it, and throws if one came. */
export async function withoutRegistry(install: (npmrc: string) => Promise<unknown>): Promise<void> {
  const asked = new Set<string>();
  const server = createServer(({ url = "" }, response) => {
    asked.add(decodeURIComponent(url.slice(1)));
    response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    await install(`@shoal:registry=http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  } finally {
    server.close().closeAllConnections();
  }
  assert(asked.size === 0, `It asked the registry for ${[...asked].join(", ")}.`);
}
