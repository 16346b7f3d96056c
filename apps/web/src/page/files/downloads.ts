import { stemOf } from "../../paths.js";
import type { CaseInput } from "../../protocol.js";
import { byId } from "../dom.js";
import { complain, showBusy } from "../notices.js";
import type { Project } from "../project.js";
import type { Run } from "../run.js";
import { zipped } from "./archives.js";
import { namedBy } from "./sorting.js";

type Files = Map<string, Uint8Array>;

const MAPS = /\.(tif|aux\.xml|geojson|png)$|^(profile|maxima)\.csv$/;
const BLOB_LIFE_MILLISECONDS = 60_000;

function save(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([bytes as BlobPart], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), BLOB_LIFE_MILLISECONDS);
}

async function saveArchive(name: string, files: Files): Promise<void> {
  save(`${name}.zip`, await zipped(files));
}

/** A case that reaches above its folder lies as deep in the archive. */
async function caseFiles({ name, text, files }: CaseInput, used: readonly string[] = []): Promise<Files> {
  const needed = new Map([...[...files].filter(([path]) => used.includes(path)), ...namedBy(text, files)]);
  const rises = (path: string): number => path.split("/").lastIndexOf("..") + 1;
  const depth = Math.max(0, ...[...needed.keys()].map(rises));
  const placed = (path: string): string => "case/".repeat(depth - rises(path)) + path.replaceAll("../", "");
  const archive: Files = new Map([[placed(name), new TextEncoder().encode(text)]]);
  for (const [path, file] of needed) archive.set(placed(path), new Uint8Array(await file.arrayBuffer()));
  return archive;
}

async function download(kind: string, project: Project, run?: Run): Promise<void> {
  const stem = stemOf(project.name);
  if (kind === "case") {
    const files = await caseFiles(project, run?.opened.used);
    return files.size === 1 ? save(project.name, [...files.values()][0]) : saveArchive(stem, files);
  }
  if (!run) return;
  const results = await run.session.results(kind !== "gauges");
  if (kind === "maps")
    return saveArchive(`${stem}-maps`, new Map([...results].filter(([name]) => MAPS.test(name))));
  if (kind === "all") {
    const outputs = [...results].map(([name, bytes]) => [`${stem}-results/${name}`, bytes] as const);
    return saveArchive(
      `${stem}-all`,
      new Map([...(await caseFiles(run.input, run.opened.used)), ...outputs]),
    );
  }
  const name = kind === "gauges" ? "gauges.csv" : "report.html";
  const bytes = results.get(name);
  if (!bytes) throw new Error(`This case writes no ${name}.\nSee the keys under output in the case file.`);
  save(`${stem}-${name}`, bytes);
}

export function offerDownloads(current: () => { project: Project; run?: Run; hasGauges: boolean }): void {
  const menu = byId<HTMLDetailsElement>("downloads");
  const buttons = [...menu.querySelectorAll("button")];
  const close = (): void => {
    menu.open = false;
    menu.querySelector("summary")?.focus();
  };
  menu.ontoggle = () => {
    const { run, hasGauges } = current();
    const offered: Record<string, unknown> = {
      case: true,
      gauges: hasGauges,
      maps: run && (run.opened.hasMaps || run.opened.equations !== "shallow-water"),
      report: run?.opened.hasReport,
      all: run,
    };
    for (const button of buttons) button.disabled = !offered[button.value];
  };
  menu.onkeydown = ({ key }) => {
    if (key === "Escape") close();
  };
  menu.addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget && !menu.contains(relatedTarget as Node)) menu.open = false;
  });
  addEventListener("pointerdown", ({ target }) => {
    menu.open &&= menu.contains(target as Node);
  });
  for (const button of buttons) {
    button.onclick = async () => {
      const { project, run } = current();
      close();
      showBusy("Preparing the download…");
      await download(button.value, project, run).catch(complain);
      showBusy();
    };
  }
}
