import { type Content, html, type Markup } from "@shoal/io/internal";
import { leftOut } from "../html.js";
import { MOST, shortened } from "../limits.js";
import type { Equations } from "../quantities.js";
import type { Report, Status } from "../report.js";
import { amount, coordinates, figure } from "../units.js";

const MODELS: Readonly<Record<Equations, string>> = {
  "shallow-water": "Shallow-water flow in two dimensions",
  channel: "Open-channel flow in one dimension",
  nozzle: "Gas flow through a nozzle",
};

export function head(report: Report): Markup {
  const { title, equations, status, warnings = [] } = report;
  return html`<header><p class="model">${MODELS[equations]}</p><h1>${shortened(title, MOST.sentenceLength)}</h1>
<p class="status ${status.kind}">${outcome(status)}</p>
<dl class="figures">${headlines(report).map(([label, text]) => html`<div><dt>${label}<dd>${text}</div>`)}</dl>
${
  warnings.length > 0 &&
  html`<div class="warnings"><b>Warnings</b><ul>${warnings
    .slice(0, MOST.listItems)
    .map(
      (text) => html`<li>${shortened(text, MOST.sentenceLength)}`,
    )}</ul>${leftOut(warnings.length, "warnings")}</div>`
}</header>`;
}

function outcome(status: Status): Content {
  const time = amount(status.time, "s");
  switch (status.kind) {
    case "finished":
      return html`<b>Finished.</b> The run reached its end at ${time}.`;
    case "steady":
      return html`<b>Steady.</b> The flow had stopped changing at ${time}.`;
    case "interrupted":
      return html`<b>Interrupted</b> at ${time}. These results cover only the time until then.`;
    case "failed":
      return html`<b>Failed</b> at ${time}${status.place && ` near ${coordinates(status.place)}`}: ${shortened(
        status.cause,
        MOST.sentenceLength,
      )}<br>These results cover only the time until then, and the last of them may be wrong.`;
  }
}

function headlines({
  equations,
  status,
  summary,
  maps,
  startTime = 0,
}: Report): (readonly [string, string])[] {
  const time = ["Time simulated", amount(status.time - startTime, "s")] as const;
  if (!summary) return [time];
  const { maxDepth, maxSpeed, minPressure = NaN, volume } = summary;
  const isGas = equations === "nozzle";
  return [
    time,
    isGas ? ["Least pressure", amount(minPressure, "Pa")] : ["Greatest depth", amount(maxDepth, "m", 3)],
    ["Greatest speed", amount(maxSpeed, "m/s", 3)],
    ...(maps ? [["Area reached by water", amount(wetArea(maps), "m²", 3)] as const] : []),
    isGas ? ["Final mass", amount(volume.final, "kg")] : ["Final volume", amount(volume.final, "m³")],
    [`Relative ${isGas ? "mass" : "volume"} error`, figure(Math.abs(volume.grossError ?? volume.error), 2)],
  ];
}

function wetArea({
  grid: {
    extent: { x, y = [0, 0] },
  },
  depth,
}: NonNullable<Report["maps"]>): number {
  let wet = 0;
  for (let cell = 0; cell < depth.length; cell++) if (depth[cell] > 0) wet++;
  return (wet / depth.length) * (x[1] - x[0]) * (y[1] - y[0]);
}
