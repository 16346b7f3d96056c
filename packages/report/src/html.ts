import { type Content, html, Markup } from "@shoal/io/internal";
import { MOST } from "./limits.js";

/** JSON that cannot end the script element that holds it. */
export function json(data: unknown): Markup {
  return new Markup(JSON.stringify(data).replaceAll("<", "\\u003c"));
}

export function table(headings: readonly string[], rows: readonly (readonly Content[])[]): Markup {
  return html`<div class="table" tabindex="0"><table><thead><tr>${headings.map((text) => html`<th>${text}`)}<tbody>${rows.map(
    (cells) => html`<tr>${cells.map((cell) => html`<td>${cell}`)}`,
  )}</table></div>`;
}

export function note(text: Content): Markup {
  return html`<p class="note">${text}</p>`;
}

/** Says so if a list was too long for the page. */
export function leftOut(count: number, things: string, most: number = MOST.listItems): Content {
  return count > most && note(`The page has room for ${most} of the ${count} ${things}.`);
}
