import { type Content, html, Markup } from "@shoal/io/internal";
import script from "#page-script";
import { checkField, checkGrid, embedFrames, whereWet } from "./frames.js";
import type { Grid } from "./grids.js";
import { json } from "./html.js";
import { MOST, shortened } from "./limits.js";
import { pack, toBase64 } from "./packing.js";
import type { Fields, PageData } from "./page-data.js";
import type { Report, Values } from "./report.js";
import { budgetSection } from "./sections/budget.js";
import { head } from "./sections/head.js";
import { provenance } from "./sections/provenance.js";
import { crossSectionSection, gaugeSection } from "./sections/stations.js";
import { stepSection } from "./sections/steps.js";
import { STYLE } from "./style.js";

const MAPS = ["bed", "depth", "level", "speed", "depthSpeed", "arrival", "duration"] as const;
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

/**
 * The text of report.html.
 * @throws RangeError if a field does not fit its grid, a series its times, or a frame the equations.
 */
export function renderReport(report: Report): string {
  const { equations, status, maps, profile, frames = [], gravity = 9.81 } = report;
  const gauges = gaugeSection(report);
  const crossSections = crossSectionSection(report);
  const budget = budgetSection(report);
  const steps = stepSection(report);
  const data: PageData = {
    equations,
    endTime: status.time,
    gravity,
    wetDepth: report.wetDepth,
    maps: maps && embedFields(maps, MAPS, MOST.mapCells),
    profile: profile && embedFields(profile, ["bed", "width", "area", "highest"], MOST.profilePoints),
    frames: embedFrames(equations, frames),
    gauges: gauges.stations,
    sections: crossSections.stations,
    budget: budget.charts,
    steps: steps.charts,
    stepPlaces: steps.places,
    failure: status.kind === "failed" ? status.place : undefined,
  };
  const all: (readonly [id: string, heading: string, content: Content])[] = [
    ["maps", "Maps", maps && html`<div id="map-views"></div>`],
    ["animation", "Animation", maps && frames.length > 0 && html`<div id="map-animation"></div>`],
    ["profiles", "Profiles", profile && html`<div id="profile-charts"></div>`],
    ["gauges", "Gauges", gauges.content],
    ["cross-sections", "Cross-sections", crossSections.content],
    ["budget", equations === "nozzle" ? "Mass budget" : "Volume budget", budget.content],
    ["steps", "Time step", steps.content],
    ["case", "Case and version", provenance(report)],
  ];
  const sections = all.filter(([, , content]) => content);
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${shortened(report.title, MOST.sentenceLength)}</title><link rel="icon" href="data:,">
<style>${new Markup(STYLE)}</style></head><body>
${head(report)}
<nav>${sections.map(([id, heading]) => html`<a href="#${id}">${heading}</a>`)}</nav>
<noscript><p class="warnings">The maps and charts need JavaScript. Open this file in a web browser.</p></noscript>
<main>${sections.map(([id, heading, content]) => html`<section id="${id}"><h2>${heading}</h2>${content}</section>\n`)}</main>
<script type="application/json" id="data">${json(data)}</script>
<script>${new Markup(script)}</script>
</body></html>
`.text;
}

function embedFields<Name extends string>(
  given: { readonly grid: Grid; readonly depth?: Values } & Partial<Record<NoInfer<Name>, Values>>,
  wanted: readonly Name[],
  mostCells: number,
): Fields<Name> {
  const { grid, depth } = given;
  checkGrid(grid, mostCells);
  const named: Partial<Record<Name, Values>> = given;
  const names = wanted.filter((name) => named[name]);
  const fields = names.map((name) => {
    const values = named[name] ?? [];
    checkField(name, values, grid);
    return { values: depth && name !== "bed" ? whereWet(values, depth) : values, isRooted: name === "depth" };
  });
  return { grid, names, packed: toBase64(pack({ ...grid, time: 0, fields }, 16)) };
}
