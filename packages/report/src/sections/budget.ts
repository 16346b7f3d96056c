import { type Content, html } from "@shoal/io/internal";
import { leftOut, note, table } from "../html.js";
import { MOST, shortened } from "../limits.js";
import type { TimeChart } from "../page-data.js";
import type { Report, Values } from "../report.js";
import { type PackedSeries, packSeries } from "../series.js";
import { figure } from "../units.js";

export function budgetSection(report: Report): { charts: TimeChart[]; content: Content } {
  const [label, unit] = report.equations === "nozzle" ? ["Mass", "kg"] : ["Volume", "m³"];
  const charts = budgetCharts(report, label, unit);
  const parts = [charts.length > 0 && html`<div id="budget-charts"></div>`, budgetTable(report, label, unit)];
  return { charts, content: parts.some(Boolean) && parts };
}

function budgetCharts({ budget }: Report, label: string, unit: string): TimeChart[] {
  if (!budget?.time.length) return [];
  const { time, volume, boundary, sources } = budget;
  const packed = (values: Values): PackedSeries => packSeries({ time, values }, MOST.pointsInLine);
  const held = { label: `${label} held`, unit, lines: [{ series: packed(volume) }] };
  // In a closed basin the change in store is only round-off.
  if (
    [boundary, sources].every((amounts) =>
      Array.from(amounts).every((amount) => Math.abs(amount) <= 1e-12 * volume[0]),
    )
  )
    return [held];
  const lines = [
    { name: "Change in store", series: packed(Float64Array.from(volume, (amount) => amount - volume[0])) },
    { name: "In through boundaries", series: packed(boundary) },
    { name: "In from sources", series: packed(sources) },
  ];
  return [held, { label: "Since the start", unit, lines }];
}

function budgetTable({ summary, boundaries = [] }: Report, label: string, unit: string): Content {
  if (!summary) return false;
  const { initial, final, boundary, sources, error, infiltration, shortfall } = summary.volume;
  const row = (name: Content, value: number): Content[] => [name, figure(value, 6)];
  const part = (name: string, value: number): Content[] =>
    row(html`<span class="part">${name}</span>`, value);
  const rows = [
    row("At the start", initial),
    row("In through boundaries, net", boundary),
    ...boundaries.slice(0, MOST.listItems).map(({ name, volume }) => part(shortened(name), volume)),
    row("In from sources, net", sources),
    ...(infiltration === undefined ? [] : [part("of which infiltration", -infiltration)]),
    row("At the end", final),
    ["Imbalance", figure(final - initial - boundary - sources, 2)],
    ["Imbalance over the largest term", figure(error, 2)],
  ];
  return [
    table(["Term", `${label} (${unit})`], rows),
    note([
      "A negative amount left the model.",
      !!shortfall && ` Withdrawals asked for ${figure(shortfall)} ${unit} more than the water could give.`,
    ]),
    leftOut(boundaries.length, "boundaries"),
  ];
}
