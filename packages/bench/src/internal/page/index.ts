import { html } from "@shoal/io/internal";
import { exhibits, page } from "@shoal/verify/internal/page";
import type { Outcome, Results } from "../../results.js";

/** One HTML page that needs no other file and no script. */
export function resultsPage({ size, hardware, isSoftware, pending, studies }: Results): string {
  const section = (outcome: Outcome): ReturnType<typeof html> => {
    const {
      name,
      title,
      about,
      skipped,
      table,
      comparison,
      notes = [],
      figures = [],
      commands = [],
    } = outcome;
    const tables = [table, comparison].filter((each) => each !== undefined);
    return html`<section id="${name}">
<h2>${title} <code>${name}</code> ${isSoftware && html`<span class="verdict">software adapter</span>`}</h2>
<p>${about}</p>
${skipped && html`<p class="note"><b>Skipped:</b> ${skipped}</p>`}
${notes.map((note) => html`<p class="note">${note}</p>`)}
${exhibits({ tables, figures: [...figures], commands: [...commands] })}
</section>
`;
  };
  return page(
    "Shoal benchmarks",
    html`<p>The ${size} set, on ${hardware}. Paper 1 is by Wu, Kubatko and Chan.</p>
${pending.length > 0 && html`<p class="note">Stopped early, without ${pending.join(", ")}.</p>`}
<ul>${studies.map(({ name, title }) => html`<li><a href="#${name}">${title}</a></li>`)}</ul>
${studies.map(section)}`,
  );
}
