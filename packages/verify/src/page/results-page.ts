import { html, type Markup } from "@shoal/io/internal";
import { type Check, checkText, type Outcome, type Results, tally } from "../results.js";
import { exhibits, grid, page } from "./parts.js";

/** A longer list is folded away, and only its misses stay in view. */
const CHECKS_IN_VIEW = 16;

/** One HTML page that needs no other file and no script. */
export function resultsPage(results: Results): string {
  const { size, backend, precision, threads, adapter, experiments, pending } = results;
  const means = adapter ?? `${threads} ${threads === 1 ? "thread" : "threads"}`;
  const overview = experiments.map(({ name, title, groups, verdict, checks, notes, seconds }) => {
    const judged = checks.filter((check) => check.verdict !== "reported");
    const passed = judged.filter((check) => check.verdict === "pass");
    return [
      html`<a href="#${name}">${title}</a>`,
      html`<code>${name}</code>`,
      groups.join(", "),
      html`${badge(verdict)}${notes.length > 0 && " with notes"}`,
      `${passed.length} of ${judged.length}`,
      seconds.toFixed(1),
    ];
  });
  return page(
    "Shoal verification",
    html`<p>The ${size} set, on the ${backend} back end in ${precision} with ${means}.<br>${tally(results)}</p>
${pending.length > 0 && html`<p class="note">Stopped early, without ${pending.join(", ")}.</p>`}
${grid(["experiment", "name", "groups", "verdict", "checks passed", "seconds"], overview)}
<p>Paper 1 is by Wu, Kubatko and Chan; paper 2 by Wu, Trask and Chan; paper 3 by Chan, Shukla, Wu, Liu and Nalluri.
On maps, grey is dry or outside the domain, and a value beyond the colour bar takes the colour of its end.</p>
${experiments.map(section)}`,
  );
}

function section(outcome: Outcome): Markup {
  const { name, title, verdict, reason, about, source, choices = [], notes } = outcome;
  return html`<section id="${name}">
<h2>${title} <code>${name}</code> ${badge(verdict)}</h2>
<p>${about}</p>
<p><b>Expected values.</b> ${source}</p>
${choices.length > 0 && html`<b>Choices</b><ul>${choices.map((choice) => html`<li>${choice}</li>`)}</ul>`}
${reason && html`<p class="note"><b>${verdict === "skipped" ? "Skipped" : "Broken off"}:</b> ${reason}</p>`}
${notes.map((note) => html`<p class="note">${note}</p>`)}
${checkList(outcome.checks)}
${exhibits(outcome)}
</section>
`;
}

function badge(verdict: string): Markup {
  return html`<span class="verdict ${verdict}">${verdict}</span>`;
}

function checkList(checks: readonly Check[]): Markup | false {
  const row = (check: Check): (string | Markup)[] => {
    const { measured, expected } = checkText(check);
    return [check.label, measured, expected, badge(check.verdict)];
  };
  const list = (some: readonly Check[]): Markup | false =>
    some.length > 0 && grid(["check", "measured", "expected", "verdict"], some.map(row));
  if (checks.length <= CHECKS_IN_VIEW) return list(checks);
  const misses = checks.filter(({ verdict }) => verdict === "miss");
  return html`${list(misses)}<details><summary>All ${checks.length} checks and reported values</summary>${list(checks)}</details>`;
}
