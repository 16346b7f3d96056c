import { type Content, html } from "@shoal/io/internal";
import { leftOut, note } from "../html.js";
import { MOST, shortened } from "../limits.js";
import type { Report } from "../report.js";
import { amount, figure } from "../units.js";

/** What made the results, so that they can be made again. */
export function provenance(report: Report): Content {
  const { case: source, version, runtime, scheme, coordinateSystem, date, summary, notes = [] } = report;
  const { name, text, overrides = [] } = source;
  const facts = [
    ["Case", name],
    ["Program", `Shoal ${version}`],
    ["Runtime", runtime],
    ["Coordinate system", coordinateSystem],
    ["Date at time 0", date],
    ["Scheme", scheme],
    ["Mesh", summary && `${figure(summary.elements)} elements, ${figure(summary.nodes)} nodes`],
    ["Steps", summary && `${figure(summary.steps)}, with ${figure(summary.rejectedSteps)} rejected`],
    ["Computing time", summary && amount(summary.loopSeconds, "s", 3)],
  ];
  const listed = overrides.slice(0, MOST.listItems).map((line) => shortened(line, MOST.sentenceLength));
  return [
    html`<dl class="facts">${facts.map(
      ([label, fact]) => fact && html`<dt>${label}<dd>${shortened(fact, MOST.sentenceLength)}`,
    )}</dl>`,
    notes.slice(0, MOST.listItems).map((text) => note(shortened(text, MOST.sentenceLength))),
    listed.length > 0 && html`<h3>Overrides</h3><pre>\n${listed.join("\n")}</pre>`,
    leftOut(overrides.length, "overrides"),
    html`<h3>Case file</h3><pre id="case-text">\n${shortened(text, MOST.caseLength)}</pre>`,
    text.length > MOST.caseLength && note(`Only the first ${figure(MOST.caseLength)} characters are shown.`),
  ];
}
