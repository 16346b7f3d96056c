import { finiteRange, fromBase64, type Layers, unpack } from "../packing.js";
import type { Fields, PageData } from "../page-data.js";
import { type Chart, ChartView } from "./chart.js";
import { player } from "./controls.js";
import { element } from "./dom.js";
import { FILM, type Panel, profilePanels, stationAxis } from "./profile-panels.js";

export function profiles(data: PageData, { grid, names, packed }: Fields<string>): HTMLElement[] {
  const { fields } = unpack(fromBase64(packed));
  const fixed = (name: string): Float64Array => fields[names.indexOf(name)] ?? new Float64Array();
  const reach = {
    equations: data.equations,
    gravity: data.gravity,
    x: grid.extent.x,
    bed: fixed("bed"),
    section: fixed(data.equations === "nozzle" ? "area" : "width"),
    highest: names.includes("highest") ? fixed("highest") : undefined,
  };
  const panelsOf = (frame?: Layers): Panel[] =>
    profilePanels(reach, frame?.fields ?? Array.from({ length: 4 }, () => new Float64Array()));

  const frames = data.frames.map((text) => unpack(fromBase64(text)));
  const history = frames.length > 0 ? frames.map(panelsOf) : [panelsOf()];
  const marks = [...data.gauges, ...data.sections].flatMap(({ name, points }) =>
    points.slice(0, 1).map(({ x }) => ({ name, x })),
  );
  if (data.failure) marks.push({ name: "Failed here", x: data.failure.x });
  const ranges = history[0].map((_, panel) =>
    finiteRange(...history.flatMap((panels) => panels[panel].lines.map(({ y }) => y))),
  );
  const chartsAt = (frame: number, title?: string): Chart[] =>
    history[frame]
      .map((panel, n) => ({
        height: 160,
        ...panel,
        ...(n === 0 && { title, marks }),
        range: ranges[n],
        left: 56,
        across: stationAxis(grid.extent.x),
      }))
      .filter(({ range }) => range);
  const views = chartsAt(0).map((chart) => new ChartView(chart));
  const stack = element("div", { class: "charts stacked" }, ...views.map(({ figure }) => figure));
  if (frames.length === 0) return [stack];
  const show = (frame: number, time: string): void => {
    for (const [n, chart] of chartsAt(frame, `At ${time}`).entries()) views[n].show(chart);
  };
  const times = frames.map(({ time }) => time);
  const note = `The Froude number is left out where the water is under ${100 * FILM} % of its greatest depth.`;
  const notes = data.equations === "channel" ? [element("p", { class: "note" }, note)] : [];
  return [player(times, show, frames.length - 1), stack, ...notes];
}
