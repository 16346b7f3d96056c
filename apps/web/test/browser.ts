import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { basename, delimiter, extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, afterEach, beforeAll, expect } from "@jest/globals";
import { describeUnless } from "../../../tools/jest/skipping.js";
import { repository, workspace } from "../../solver/test/command.js";

const onPath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));
const executablePath = process.env.SHOAL_CHROMIUM ?? onPath.find((path) => existsSync(path));
const isRequired = process.env.SHOAL_REQUIRE_READERS?.split(",").includes("chromium");

/** Hands `tests` a browser's tab and two servers, once they have started. Every test must end with no noise. */
export function inChromium(title, tests) {
  describeUnless(!executablePath && !isRequired && "no Chromium on PATH or in SHOAL_CHROMIUM")(title, () => {
    const [user, plain, served] = [{}, {}, {}];
    beforeAll(async () => {
      served.child = workspace().start(["serve", "--port", "0"]).child;
      const announced = once(served.child.stdout, "data");
      Object.assign(plain, await plainServer());
      Object.assign(user, await openBrowser());
      served.address = /http:\S+/.exec(await announced)[0];
    });
    afterEach(() => expect(user.noises.splice(0)).toEqual([]));
    afterAll(async () => {
      served.child.kill("SIGINT");
      plain.close?.();
      await user.close?.();
    });
    tests({ user, plain, served });
  });
}

/** A small map is quick to paint. */
export const SMALL = { width: 320, height: 260 };

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** The built page under a sub-path, with no isolation headers. It notes what it sends. */
async function plainServer() {
  const [prefix, sent] = ["/some/where/", new Map()];
  const server = createServer(({ url }, response) => {
    const name = url.split("?")[0].slice(prefix.length) || "index.html";
    const path = join(repository, "apps/web/dist", basename(name));
    if (!url.startsWith(prefix) || !existsSync(path)) return response.writeHead(404).end();
    sent.set(name, readFileSync(path));
    return response
      .writeHead(200, { "Content-Type": TYPES[extname(name)] ?? "font/woff2" })
      .end(sent.get(name));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    address: `http://127.0.0.1:${server.address().port}${prefix}`,
    names: () => [...sent.keys()],
    compressedBytes: () => [...sent.values()].reduce((sum, bytes) => sum + gzipSync(bytes).length, 0),
    close: () => server.close().closeAllConnections(),
  };
}

/** One tab, with what a user can do in it. `noises` are console errors, dialogs, and requests that go elsewhere or fail. */
async function openBrowser() {
  const { launch } = await import("puppeteer-core");
  const args = [
    "--enable-unsafe-webgpu",
    "--use-webgpu-adapter=swiftshader",
    // As @shoal/gpu does in Node. Clearing that memory takes most of the time that SwiftShader needs to compile.
    "--enable-dawn-features=disable_workgroup_init",
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup",
    "--force-prefers-reduced-motion",
    "--disable-gpu-compositing",
    "--disable-gpu-rasterization",
    "--disable-accelerated-2d-canvas",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    // Chromium's sandbox does not start as root.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ];
  const browser = await launch({ executablePath, args, pipe: true, timeout: 0 });
  const [[page], noises] = [await browser.pages(), []];
  const [tab, control] = [await page.createCDPSession(), await browser.target().createCDPSession()];
  const downloadPath = mkdtempSync(join(tmpdir(), "shoal-web-"));
  await control.send("Browser.setDownloadBehavior", {
    behavior: "allowAndName",
    downloadPath,
    eventsEnabled: true,
  });
  let origin = "";
  await page.setViewport(SMALL);
  page.setDefaultTimeout(100_000);
  page.on("console", (message) => message.type() === "error" && noises.push(message.text()));
  page.on("pageerror", (error) => noises.push(error.message));
  page.on("dialog", (dialog) => dialog.dismiss().then(() => noises.push("a dialog")));
  page.on("request", (request) => request.url().startsWith(origin) || noises.push(request.url()));

  const until = (condition, ...given) => page.waitForFunction(condition, { polling: 50 }, ...given);
  const text = (selector) => page.$eval(selector, (found) => found.value ?? found.textContent);
  const status = () => page.evaluate(() => document.body.dataset.status);
  /** Gives the status once it is none of these. */
  const leaves = (...states) =>
    until((all) => !all.includes(document.body.dataset.status), states).then(status);
  const press = (selector) => page.$eval(selector, (found) => found.click());
  /** Replaces the text in the editor. */
  const write = (written) =>
    page.$eval(
      "#text",
      (editor, value) => Object.assign(editor, { value }).dispatchEvent(new Event("input")),
      written,
    );
  return {
    page,
    noises,
    until,
    text,
    status,
    press,
    loaded: () => leaves("loading"),
    ended: () => leaves("loading", "running"),
    finishes: async () =>
      expect(`${await leaves("loading", "running")}: ${await text("#message")}`).toMatch(/^finished/),
    visit(address) {
      origin = new URL(address).origin;
      return page.goto(address);
    },
    write,
    async apply(written) {
      await write(written);
      await press("#apply");
    },
    /** Fills fields of the set-up at once, so that the run starts again only once. */
    setUp: (values) =>
      page.evaluate((entries) => {
        for (const [name, value] of entries)
          Object.assign(document.querySelector(`#settings [name=${name}]`), { value }).dispatchEvent(
            new Event("change"),
          );
      }, Object.entries(values)),
    async tabTo(selector) {
      for (let presses = 0; !(await page.$(`${selector}:focus`)); presses++) {
        expect(presses).toBeLessThan(60);
        await page.keyboard.press("Tab");
      }
    },
    /** Each step is the places of the fingers, which are lifted after the last. */
    async touch(...steps) {
      for (const [n, touchPoints] of [...steps, []].entries()) {
        const type = n === 0 ? "touchStart" : n < steps.length ? "touchMove" : "touchEnd";
        await tab.send("Input.dispatchTouchEvent", { type, touchPoints });
      }
    },
    /** Settles once the page has begun to read them. */
    async drop(...files) {
      await page.evaluate(() => {
        window.reading = new Promise((resolve) =>
          new MutationObserver(() => document.body.dataset.status === "loading" && resolve()).observe(
            document.body,
            {
              attributes: true,
            },
          ),
        );
      });
      for (const type of ["dragEnter", "dragOver", "drop"])
        await tab.send("Input.dispatchDragEvent", {
          type,
          x: 150,
          y: 150,
          data: { items: [], files, dragOperationsMask: 1 },
        });
      await page.evaluate(() => window.reading);
    },
    async download(kind) {
      const path = new Promise((resolve) => {
        const listen = ({ state, guid }) => {
          if (state !== "completed") return;
          control.off("Browser.downloadProgress", listen);
          resolve(join(downloadPath, guid));
        };
        control.on("Browser.downloadProgress", listen);
      });
      await press("#downloads summary");
      await until((value) => !document.querySelector(`.menu [value=${value}]`).disabled, kind);
      await press(`.menu [value=${kind}]`);
      return readFileSync(await path);
    },
    /** The share of a layer of the map that is painted. */
    painted: (layer) =>
      page.$eval(`canvas.${layer}`, (canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        let count = 0;
        for (let at = 3; at < data.length; at += 4) if (data[at] > 0) count++;
        return canvas.hidden ? 0 : (4 * count) / data.length;
      }),
    async close() {
      await browser.close();
      rmSync(downloadPath, { recursive: true });
    },
  };
}
