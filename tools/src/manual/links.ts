import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, posix } from "node:path";
import { readPage } from "./markdown.js";

/** Throws unless a link from the page `from` resolves. An outside address is checked for its form, and never fetched. A link
 * to source whose text is a `name` in code must find that name there. */
export function checkLink(root: string, from: string, link: string, name?: string): undefined {
  if (/^[a-z][a-z\d+.-]*:/i.test(link)) {
    if (!/^https?:\/\/[^/\s]+\.[^/\s]+/.test(link) || !URL.canParse(link))
      throw new Error("It is no web address.");
    return;
  }
  const [path, anchor] = link.split("#").map(decodeURIComponent);
  const target = path ? posix.join(posix.dirname(from), path).replace(/\/$/, "") : from;
  if (path.startsWith("/") || target.startsWith("..")) throw new Error("It leaves the checkout.");
  if (/(^|\/)(dist|out|node_modules)(\/|$)/.test(target)) throw new Error("A fresh clone has no such file.");
  if (!existsAsSpelt(join(root, target))) throw new Error(`There is no ${target}.`);
  if (
    name &&
    target.endsWith(".ts") &&
    !new RegExp(`\\b${name}\\b`).test(readFileSync(join(root, target), "utf8"))
  )
    throw new Error(`${target} has no ${name}.`);
  if (anchor === undefined) return;
  const page = statSync(join(root, target)).isDirectory() ? `${target}/README.md` : target;
  if (!page.endsWith(".md")) throw new Error(`${page} is not a page, so it has no headings.`);
  if (!readPage(root, page).anchors.has(anchor)) throw new Error(`${page} has no heading #${anchor}.`);
}

/** Some file systems ignore the case of letters, and a web server does not. */
function existsAsSpelt(path: string): boolean {
  return existsSync(path) && readdirSync(dirname(path)).includes(basename(path));
}
