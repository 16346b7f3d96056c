import type { PageData } from "../page-data.js";
import { Maps } from "./maps.js";
import { profiles } from "./profiles.js";
import { stationCharts, timeCharts } from "./time-charts.js";

const data: PageData = JSON.parse(document.getElementById("data")?.textContent ?? "");
const { maps, profile, endTime } = data;

/** Draws only what the page has a place for. */
function fill(id: string, draw: () => HTMLElement[]): void {
  document.getElementById(id)?.append(...draw());
}

if (maps) {
  const views = new Maps(data, maps);
  fill("map-views", () => views.maxima());
  fill("map-animation", () => views.animation());
  fill("step-map", () => views.stepPlaces());
}
if (profile) fill("profile-charts", () => profiles(data, profile));
fill("gauge-charts", () => stationCharts(data.gauges, endTime));
fill("section-charts", () => stationCharts(data.sections, endTime));
fill("budget-charts", () => timeCharts(data.budget, endTime));
fill("step-charts", () => timeCharts(data.steps, endTime));
