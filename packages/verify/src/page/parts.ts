import { html, Markup } from "@shoal/io/internal";
import type { Figure } from "../figures.js";
import { cellText } from "../numbers.js";
import type { Findings, Table } from "../results.js";
import { drawConvergence, drawLines } from "./line-plots.js";
import { drawMap } from "./map-plot.js";
import { STYLE, WIDTHS } from "./style.js";

/** One HTML page that needs no other file and no script. */
export function page(title: string, body: Markup): string {
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${new Markup(STYLE)}</style>
<h1>${title}</h1>
${body}
</html>
`.text;
}

export function exhibits({ tables, figures, commands }: Omit<Findings, "checks" | "notes">): Markup {
  return html`<div class="tables">${tables.map(table)}</div>
<div class="figures">${figures.map(drawn)}</div>
${commands.length > 0 && html`<details><summary>The command of each run</summary><pre>${commands.join("\n")}</pre></details>`}`;
}

function table({ title, header, rows }: Table): Markup {
  return grid(
    header,
    rows.map((row) => row.map(cellText)),
    title,
  );
}

export function grid(
  header: readonly string[],
  rows: readonly (readonly (string | Markup)[])[],
  title?: string,
): Markup {
  return html`<div class="scroll"><table>${title && html`<caption>${title}</caption>`}
<tr>${header.map((cell) => html`<th>${cell}</th>`)}</tr>
${rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>\n`)}</table></div>`;
}

function drawn(plot: Figure): Markup {
  const width = WIDTHS[plot.size ?? "half"];
  const caption = plot.caption && html`<figcaption>${plot.caption}</figcaption>`;
  return html`<figure style="width: ${width}px"><b>${plot.title}</b>${drawing(plot, width)}${caption}</figure>\n`;
}

function drawing(plot: Figure, width: number): Markup {
  if (plot.kind === "absent") return html``;
  if (plot.kind === "map") return drawMap(plot, width);
  return plot.kind === "lines" ? drawLines(plot, width) : drawConvergence(plot, width);
}
