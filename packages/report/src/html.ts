import { MOST } from "./limits.js";

/** Text that is already markup. Anything else that enters `html` is escaped. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

export function html(parts: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  return new Markup(parts.reduce((text, part, n) => text + textOf(contents[n - 1]) + part));
}

function textOf(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (content === undefined || content === false) return "";
  if (typeof content === "object") return content.map(textOf).join("");
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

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
