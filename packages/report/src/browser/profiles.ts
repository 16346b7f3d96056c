import { finiteRange, fromBase64, type Layers, unpack } from "../packing.js";
import type { Fields, PageData } from "../page-data.js";
import { QUANTITIES } from "../quantities.js";
import { type Chart, ChartView, type Line } from "./chart.js";
import { player } from "./controls.js";
import { element, SOFT_INK } from "./dom.js";

type Panel = Pick<Chart, "label" | "unit" | "lines" | "height">;

/** Thinner than this share of the deepest water, a film's Froude number would dwarf that of the flow. */
const FILM = 0.01;

export function profiles(data: PageData, { grid, names, packed }: Fields<string>): HTMLElement[] {
  const [from, to] = grid.extent.x;
  const line = (y: Float64Array, more: Partial<Line> = {}): Line => ({
    x: y.map((_, n) => from + ((n + 0.5) / y.length) * (to - from)),
    y,
    ...more,
  });
  const { fields } = unpack(fromBase64(packed));
  const fixed = (name: string): Float64Array => fields[names.indexOf(name)] ?? new Float64Array();
  const ground = { colour: "#7a6a50" };
  const guide = { colour: SOFT_INK, isDashed: true };
  const withUnity = (values: Float64Array, name: string): Line[] => [
    line(values),
    line(
      values.map(() => 1),
      { name, ...guide },
    ),
  ];
  const highest = names.includes("highest")
    ? [line(fixed("highest"), { name: "Highest level", ...guide })]
    : [];
  const panelsOf = (frame?: Layers): Panel[] => {
    const flow = frame?.fields ?? Array.from({ length: 4 }, () => new Float64Array());
    if (data.equations === "nozzle") {
      const [pressure, mach, density, u] = flow;
      const area = fixed("area");
      return [
        { label: "Area", unit: "m²", lines: [line(area, ground)] },
        { ...QUANTITIES.pressure, lines: [line(pressure)] },
        { ...QUANTITIES.density, lines: [line(density)] },
        { ...QUANTITIES.mach, lines: withUnity(mach, "Sonic") },
        {
          label: "Mass flow",
          unit: "kg/s",
          lines: [line(u.map((speed, n) => area[n] * density[n] * speed))],
        },
      ];
    }
    const [level, depth, u, discharge] = flow;
    const film = FILM * (finiteRange(depth)?.[1] ?? 0);
    const froude = depth.map((h, n) => (h > film ? Math.abs(u[n]) / Math.sqrt(data.gravity * h) : NaN));
    const surface = line(level, { name: "Water surface", fill: "#c4def2" });
    const bed = line(fixed("bed"), { name: "Bed", fill: "#e2dac6", ...ground });
    return [
      { label: "Elevation", unit: "m", lines: [surface, bed, ...highest], height: 280 },
      { label: "Width", unit: "m", lines: [line(fixed("width"), ground)] },
      { ...QUANTITIES.discharge, lines: [line(discharge.map((value) => value || 0))] },
      { label: "Froude number", unit: "", lines: withUnity(froude, "Critical") },
    ];
  };

  const frames = data.frames.map((text) => unpack(fromBase64(text)));
  const history = frames.length > 0 ? frames.map(panelsOf) : [panelsOf()];
  const kilometres = to - from >= 20_000;
  const unit = kilometres ? { name: "km", size: 1000 } : { name: "m", size: 1 };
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
        across: { label: "x", unit, range: grid.extent.x },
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
