import { type Content, html } from "@shoal/io/internal";
import { leftOut, note, table } from "../html.js";
import { evenly, MOST, shortened } from "../limits.js";
import type { Station } from "../page-data.js";
import { GAUGED, QUANTITIES, type Quantity } from "../quantities.js";
import type { CrossSection, Gauge, Report } from "../report.js";
import { between, compare, integral, packSeries, peakOf } from "../series.js";
import { amount, coordinates, inUnit, levelDigits, type Unit, unitFor } from "../units.js";

export interface Stations {
  readonly stations: readonly Station[];
  readonly content: Content;
}

/** Each line's share of the page's points. */
function pointsPerLine({ gauges = [], sections = [], equations }: Report): number {
  const lines =
    Math.min(gauges.length, MOST.gauges) * (GAUGED[equations].length + 1) +
    Math.min(sections.length, MOST.sections);
  return Math.min(MOST.pointsInLine, Math.floor(MOST.seriesPoints / lines));
}

export function gaugeSection(report: Report): Stations {
  const { equations, status, gauges: all = [] } = report;
  // Gauges with observations come first, so that they are the last to be left out.
  const observed = all.filter((gauge) => gauge.observed).slice(0, MOST.gauges);
  const gauges = [...observed, ...all.filter((gauge) => !gauge.observed)].slice(0, MOST.gauges);
  const quantities: readonly Quantity[] = GAUGED[equations];
  const clock = unitFor("s", status.time);
  return {
    stations: gauges.map((gauge) => gaugeStation(gauge, quantities, pointsPerLine(report))),
    content: gauges.length > 0 && [
      html`<div id="gauge-charts"></div>`,
      observed.length > 0 && comparisons(observed, clock),
      peaks(gauges, quantities.slice(0, 2), clock),
      leftOut(all.length, "gauges", MOST.gauges),
    ],
  };
}

function gaugeStation(gauge: Gauge, quantities: readonly Quantity[], points: number): Station {
  const { name, x, y, time, observed } = gauge;
  if (observed && !(quantities.includes(observed.quantity) && gauge.values[observed.quantity])) {
    throw new RangeError(
      `Gauge ${name} has observations of ${observed.quantity}, but no computed values of it.`,
    );
  }
  const charts = quantities.flatMap((quantity) => {
    const values = gauge.values[quantity];
    if (!values) return [];
    const series = packSeries({ time, values }, points);
    if (observed?.quantity !== quantity) return { ...QUANTITIES[quantity], lines: [{ series }] };
    const seen = packSeries(between(observed, time[0], time[time.length - 1]), points);
    const lines = [
      { name: "Computed", series },
      { name: "Observed", series: seen, dots: true as const },
    ];
    return { ...QUANTITIES[quantity], lines };
  });
  return { name: shortened(name), points: [{ x, y }], charts };
}

function peaks(gauges: readonly Gauge[], quantities: readonly Quantity[], clock: Unit): Content {
  const columns = quantities.map((quantity) => {
    const found = gauges.map(({ time, values }) => peakOf({ time, values: values[quantity] ?? [] }));
    const magnitude = Math.max(...found.map((peak) => Math.abs(peak?.value ?? 0)));
    return { found, unit: unitFor(QUANTITIES[quantity].unit, magnitude) };
  });
  const rows = gauges.map((gauge, n) => {
    const stayedDry = gauge.values.depth && peakOf({ ...gauge, values: gauge.values.depth })?.value === 0;
    const cells = columns.map(({ found, unit }) => {
      const value = found[n]?.value ?? NaN;
      return inUnit(value, unit, levelDigits(value / unit.size));
    });
    const [{ found, unit }, last] = [columns[0], gauge.values[quantities[0]]?.[gauge.time.length - 1] ?? NaN];
    const results = [
      ...cells,
      inUnit(found[n]?.time ?? NaN, clock),
      inUnit(last, unit, levelDigits(last / unit.size)),
    ];
    return [
      shortened(gauge.name),
      coordinates(gauge),
      ...(stayedDry ? ["stayed dry", "–", "–", "–"] : results),
    ];
  });
  const labels = quantities.map((name) => QUANTITIES[name].label.replace(/^(?!Mach)./, lower));
  const headings = [...labels.map((label) => `Peak ${label}`), "Time of peak", `Final ${labels[0]}`];
  return [
    html`<h3>Peaks</h3>`,
    table(["Gauge", "Position", ...headings], rows),
    note("Peaks are taken from the recorded rows."),
  ];
}

function lower(text: string): string {
  return text.toLowerCase();
}

function comparisons(gauges: readonly Gauge[], clock: Unit): Content {
  const rows = gauges.flatMap(({ name, time, values, observed }) => {
    if (!observed) return [];
    const { label, unit } = QUANTITIES[observed.quantity];
    const found = compare({ time, values: values[observed.quantity] ?? [] }, observed);
    const cells = found
      ? [amount(found.rms, unit, 3), amount(found.peak, unit, 3), inUnit(found.peakTime, clock, 3)]
      : ["no observation during the run", "–", "–"];
    return [[shortened(name), label, ...cells]];
  });
  return [
    html`<h3>Against observations</h3>`,
    table(["Gauge", "Quantity", "RMS difference", "Difference in peak", "Difference in time of peak"], rows),
    note("Differences are computed less observed, over the time that both records cover."),
  ];
}

export function crossSectionSection(report: Report): Stations {
  const { equations, status, sections: all = [] } = report;
  const sections = all.slice(0, MOST.sections);
  const [label, unit] = equations === "nozzle" ? ["Mass flow", "kg"] : ["Discharge", "m³"];
  const station = ({ name, points, time, discharge }: CrossSection): Station => ({
    name: shortened(name),
    points: evenly(points, MOST.sectionCorners).map(({ x, y }) => ({ x, y })),
    charts: [
      {
        label,
        unit: `${unit}/s`,
        lines: [{ series: packSeries({ time, values: discharge }, pointsPerLine(report)) }],
      },
    ],
  });
  const rows = sections.map(({ name, time, discharge: values }) => {
    const peak = peakOf({ time, values }, Math.abs);
    return [
      shortened(name),
      amount(peak?.value ?? NaN, `${unit}/s`),
      inUnit(peak?.time ?? NaN, unitFor("s", status.time)),
      amount(integral({ time, values }), unit),
    ];
  });
  return {
    stations: sections.map(station),
    content: sections.length > 0 && [
      html`<div id="section-charts"></div>`,
      table(["Cross-section", `Peak ${lower(label)}`, "Time of peak", "Net amount passed"], rows),
      note("The amount passed is integrated from the recorded values."),
      leftOut(all.length, "cross-sections", MOST.sections),
    ],
  };
}
