import { readFile, realpath, stat } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, STATUS_CODES } from "node:http";
import { extname, join, sep } from "node:path";

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

const HEADERS = {
  // Threads share memory only in a page that these two isolate.
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-cache",
};

/** Another name that leads here is another site's, whose scripts could then read the answers. */
const OWN_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

interface Answer {
  readonly status: number;
  readonly body?: Uint8Array;
  readonly headers?: Readonly<Record<string, string>>;
}

/** Gives the files within a folder, and nothing else. */
export function pageServer(folder: string): Server {
  return createServer(async (request, response) => {
    const {
      status,
      body = Buffer.from(`${STATUS_CODES[status]}\n`),
      headers,
    } = await answer(folder, request);
    response.writeHead(status, {
      ...HEADERS,
      "Content-Type": TYPES[".txt"],
      "Content-Length": body.length,
      ...headers,
    });
    response.end(body);
  });
}

async function answer(folder: string, { method, url = "", headers }: IncomingMessage): Promise<Answer> {
  if (!OWN_HOST.test(headers.host ?? "")) return { status: 403 };
  if (method !== "GET" && method !== "HEAD") return { status: 405, headers: { Allow: "GET, HEAD" } };
  try {
    const name = decodeURIComponent(url.split("?")[0]).replace(/^\/$/, "/index.html");
    if (!name.startsWith("/") || /[\\:]|\/\./.test(name)) return { status: 404 };
    const [root, path] = [await realpath(folder), await realpath(join(folder, name))];
    if (!path.startsWith(root + sep) || !(await stat(path)).isFile()) return { status: 404 };
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    return { status: 200, body: await readFile(path), headers: { "Content-Type": type } };
  } catch {
    // A name that cannot be decoded, or that leads to no file.
    return { status: 404 };
  }
}
