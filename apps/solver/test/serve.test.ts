import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { pageServer } from "../src/serve-files.js";
import { STACK_TRACE, workspace } from "./command.js";

const { folder, shoal, start } = workspace({
  "secret.txt": "secret",
  "dist-old/secret.txt": "secret",
  "dist/index.html": "page",
  "dist/.hidden": "secret",
  "dist/a b/page.js": "script",
});
symlinkSync(join(folder, "secret.txt"), join(folder, "dist/link.txt"));
symlinkSync(join(folder, "dist-old"), join(folder, "dist/old"));

const server = pageServer(join(folder, "dist"));
beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
afterAll(() => server.close().closeAllConnections());

/** The path is sent as it is written. */
async function ask(path, options = {}) {
  const [response] = await once(
    request({ host: "127.0.0.1", port: server.address().port, path, ...options }).end(),
    "response",
  );
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test("the page comes with the headers that threads need", async () => {
  const isolation = {
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-embedder-policy": "require-corp",
  };
  expect(await ask("/?case=valley")).toMatchObject({ status: 200, body: "page", headers: isolation });
  expect(await ask("/a%20b/page.js")).toMatchObject({
    body: "script",
    headers: { ...isolation, "content-type": "text/javascript; charset=utf-8" },
  });
  expect(await ask("/", { method: "HEAD" })).toMatchObject({ status: 200, body: "" });
  expect((await ask("/", { method: "PUT" })).status).toBe(405);
});

test.each([
  "/../secret.txt",
  "/%2e%2e/secret.txt",
  "/..%2fsecret.txt",
  "/%252e%252e/secret.txt",
  "/..%5csecret.txt",
  "/a%20b/../../dist-old/secret.txt",
  "/link.txt",
  "/old/secret.txt",
  "/.hidden",
  "/a%20b",
  "/index.html%00",
  "/%ff",
  "//",
])("%s is not served", async (path) => {
  expect(await ask(path)).toMatchObject({ status: 404, body: "Not Found\n" });
});

test("only this machine's own names are answered", async () => {
  const statusFor = async (host) => (await ask("/", { headers: { host } })).status;
  for (const host of ["localhost:9000", "LOCALHOST", "[::1]:80"]) expect(await statusFor(host)).toBe(200);
  for (const host of ["site.invalid", "localhost.site.invalid", "127.0.0.1@site.invalid", "localhost:1:2"])
    expect(await statusFor(host)).toBe(403);
});

test("the command listens on loopback, stops on Ctrl-C, and says when its port is taken", async () => {
  const { child, ended } = start(["serve", "--port", "0"]);
  const announced = String(await once(child.stdout, "data"));
  const [, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(announced) ?? [];
  const second = await shoal("serve", "--port", String(port));
  child.kill("SIGINT");
  expect((await ended).code).toBe(0);
  expect([second.code, STACK_TRACE.test(second.stderr)]).toEqual([2, false]);
  expect(second.stderr).toMatch(/EADDRINUSE.*--port/s);
});
