import { type PlotOptions, plot } from "@observablehq/plot";
import { Markup } from "@shoal/io/internal";
import { parseHTML } from "linkedom";

export const INK = "#1a1a1a";
export const GROUND = "#c9c2b6";

const { document } = parseHTML("<html></html>");

export function svg(options: PlotOptions): Markup {
  return new Markup(plot({ document, className: "plot", style: { fontSize: "12px" }, ...options }).outerHTML);
}
