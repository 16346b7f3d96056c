import { finiteRange } from "../packing.js";
import type { Station, TimeChart } from "../page-data.js";
import { unpackSeries } from "../series.js";
import { unitFor } from "../units.js";
import { ChartView } from "./chart.js";
import { switcher } from "./controls.js";
import { element } from "./dom.js";

const CHARTS_ON_PAGE = 12;

function timeChart({ label, unit, lines: packed }: TimeChart, endTime: number, title?: string): HTMLElement {
  const lines = packed.map(({ series, ...line }) => {
    const { time, values } = unpackSeries(series);
    return { ...line, x: time, y: values };
  });
  const range = finiteRange(...lines.map(({ x }) => x)) ?? [0, endTime];
  const across = { label: "Time", unit: unitFor("s", endTime), range };
  return new ChartView({ title, label, unit, lines, across }).figure;
}

export function timeCharts(charts: readonly TimeChart[], endTime: number): HTMLElement[] {
  return [element("div", { class: "charts" }, ...charts.map((chart) => timeChart(chart, endTime)))];
}

/** One quantity at each station, a dozen stations at a time. */
export function stationCharts(stations: readonly Station[], endTime: number): HTMLElement[] {
  const all = stations.flatMap(({ charts }) => charts);
  const labels = [...new Set(all.map(({ label }) => label))];
  const observed = all.find(({ lines }) => lines.length > 1) ?? all[0];
  const grid = element("div", { class: "charts" });
  const pageOf = (page: number): readonly Station[] =>
    stations.slice(page * CHARTS_ON_PAGE, (page + 1) * CHARTS_ON_PAGE);
  const options = Array.from({ length: Math.ceil(stations.length / CHARTS_ON_PAGE) }, (_, page) => {
    const listed = pageOf(page);
    return element("option", {}, `${listed[0].name} to ${listed[listed.length - 1].name}`);
  });
  const pages = element("select", { "aria-label": "Which to chart" }, ...options);
  let chosen = 0;
  const draw = (quantity: number): void => {
    chosen = quantity;
    grid.replaceChildren(
      ...pageOf(pages.selectedIndex).flatMap(({ name, charts }) =>
        charts
          .filter(({ label }) => label === labels[chosen])
          .map((chart) => timeChart(chart, endTime, name)),
      ),
    );
  };
  pages.onchange = () => draw(chosen);
  const controls = switcher(labels, draw, labels.indexOf(observed?.label));
  if (options.length === 1) return [controls, grid];
  controls.append(pages);
  const note = `Charts are shown ${CHARTS_ON_PAGE} at a time, of ${stations.length}.`;
  return [controls, grid, element("p", { class: "note" }, note)];
}
