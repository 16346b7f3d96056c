import { type Content, html } from "@shoal/io/internal";
import { note, table } from "../html.js";
import { MOST } from "../limits.js";
import type { StepPlace, TimeChart } from "../page-data.js";
import type { Report, StepHistory } from "../report.js";
import { packSeries } from "../series.js";
import { coordinates, figure } from "../units.js";

const LISTED = 5;

export function stepSection({ steps, maps }: Report): {
  charts: TimeChart[];
  places: StepPlace[];
  content: Content;
} {
  if (!steps?.time.length) return { charts: [], places: [], content: false };
  const { time, step, x, y } = steps;
  const places = limitingPlaces(steps).slice(0, MOST.stepPlaces);
  const charts: TimeChart[] = [
    {
      label: "Time step",
      unit: "s",
      lines: [{ series: packSeries({ time, values: step }, MOST.pointsInLine) }],
    },
  ];
  if (x && !y && places.length > 0) {
    const series = packSeries({ time, values: x }, MOST.pointsInLine);
    charts.push({ label: "Where it was limited, x", unit: "m", lines: [{ series, dots: true }] });
  }
  const rows = places
    .slice(0, LISTED)
    .map((place) => [coordinates(place), `${figure(100 * place.share, 2)} %`]);
  const content = [
    html`<div id="step-charts"></div>`,
    places.length > 0 && [
      maps && html`<div id="step-map"></div>`,
      table(["Places that limited the step most", "Share of steps"], rows),
      note(
        "The step is set where waves cross an element soonest: in small elements, or in deep or fast flow. Shares are estimated from the recorded history.",
      ),
    ],
  ];
  return { charts, places, content };
}

/** Most limiting first. A row stands for the steps since the row before it. */
export function limitingPlaces({ time, step, x, y }: StepHistory): StepPlace[] {
  const places = new Map<string, { x: number; y?: number; count: number }>();
  let total = 0;
  for (let row = 0; x && row < time.length; row++) {
    if (!Number.isFinite(x[row]) || !(step[row] > 0)) continue;
    const count = row === 0 ? 1 : Math.max(1, (time[row] - time[row - 1]) / step[row]);
    const key = `${x[row]} ${y?.[row]}`;
    places.set(key, { x: x[row], y: y?.[row], count: count + (places.get(key)?.count ?? 0) });
    total += count;
  }
  return [...places.values()]
    .sort((a, b) => b.count - a.count)
    .map(({ count, ...place }) => ({ ...place, share: count / total }));
}
