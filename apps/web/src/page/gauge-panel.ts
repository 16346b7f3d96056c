import {
  ChartView,
  element,
  GAUGED,
  QUANTITIES,
  type Quantity,
  shape,
  within,
} from "@shoal/report/internal/browser";
import type { GaugeReading, Mark, Opened } from "../protocol.js";
import { byId } from "./dom.js";
import { clockUnit } from "./transport.js";
import type { Gauge } from "./view/view.js";

/** Okabe and Ito's, which colour-blind readers can tell apart. */
const COLOURS = ["#d55e00", "#009e73", "#cc79a7", "#e69f00", "#0072b2", "#20262e", "#56b4e9"];
const MOST_POINTS = 4000;
const REDRAW_MILLISECONDS = 120;
/** The pixels of the window's height that the plot leaves to the header and the panels. */
const ROOM_FOR_THE_REST = 535;

interface Track extends Gauge {
  readings: GaugeReading[];
  /** Every so many readings are kept, so that a long record stays quick to draw. */
  stride: number;
  count: number;
  /** Whether it lacks the start of the run. */
  readonly isLate: boolean;
}

/** The gauges of a run, and their plot. */
export class GaugePanel {
  private readonly quantity = byId<HTMLSelectElement>("gauge-quantity");
  private readonly tracks = new Map<string, Track>();
  private readonly usedNames = new Set<string>();
  private opened: Opened | undefined;
  private chart: ChartView | undefined;
  private isDrawDue = false;

  constructor(private readonly events: { changed(gauges: Gauge[]): void; removed(name: string): void }) {
    this.quantity.onchange = () => this.draw();
    addEventListener("resize", () => this.draw());
  }

  get isEmpty(): boolean {
    return this.tracks.size === 0;
  }

  open(opened: Opened | undefined, keepsQuantity = false): void {
    const [previous, names] = [this.quantity.value, opened ? GAUGED[opened.equations] : []];
    this.opened = opened;
    this.quantity.replaceChildren(
      ...names.map((name) => element("option", { value: name }, QUANTITIES[name].label)),
    );
    const wanted = keepsQuantity ? previous : opened?.isMostlyWet ? "level" : "depth";
    if (names.some((name) => name === wanted)) this.quantity.value = wanted;
    byId("gauges").hidden = !opened;
    this.tracks.clear();
    this.usedNames.clear();
    for (const mark of opened?.gauges ?? []) this.track(mark, false);
    this.list();
  }

  /** One that this run has not had, and that is not among those given. */
  freeName(taken: readonly string[]): string {
    let number = 1;
    while (this.usedNames.has(`g${number}`) || taken.includes(`g${number}`)) number++;
    return `g${number}`;
  }

  add(mark: Mark, isLate: boolean): void {
    this.track(mark, isLate);
    this.list();
  }

  remove(name: string): void {
    this.tracks.delete(name);
    this.list();
  }

  take(readings: readonly GaugeReading[]): void {
    for (const reading of readings) {
      const track = this.tracks.get(reading.name);
      if (!track || track.count++ % track.stride !== 0) continue;
      if (track.readings.push(reading) < MOST_POINTS) continue;
      track.readings = track.readings.filter((_, n) => n % 2 === 0);
      track.stride *= 2;
    }
    if (readings.length === 0 || this.isDrawDue) return;
    this.isDrawDue = true;
    setTimeout(() => this.draw(), REDRAW_MILLISECONDS);
  }

  private track(mark: Mark, isLate: boolean): void {
    const taken = [...this.tracks.values()].map(({ colour }) => colour);
    const colour = COLOURS.find((each) => !taken.includes(each)) ?? COLOURS[taken.length % COLOURS.length];
    this.tracks.set(mark.name, { ...mark, colour, readings: [], stride: 1, count: 0, isLate });
    this.usedNames.add(mark.name);
  }

  private list(): void {
    const tracks = [...this.tracks.values()];
    const chips = tracks.map(({ name, colour }) => {
      const dot = shape("svg", { viewBox: "-1 -1 2 2" }, shape("circle", { r: 1, fill: colour }));
      const remove = element(
        "button",
        { type: "button", class: "plain", "aria-label": `Remove ${name}` },
        "×",
      );
      remove.onclick = () => this.events.removed(name);
      return element("li", {}, dot, element("span", {}, name), remove);
    });
    byId("gauge-list").replaceChildren(...chips);
    byId("gauge-note").textContent = tracks.some(({ isLate }) => isLate)
      ? "Reset to record new gauges from the start."
      : `Click the ${this.opened?.equations === "shallow-water" ? "map" : "profile"} to place a gauge.`;
    byId("gauge-plot").hidden = this.quantity.hidden = this.isEmpty;
    this.events.changed(tracks);
    this.draw();
  }

  private draw(): void {
    this.isDrawDue = false;
    if (!this.opened || this.isEmpty) return;
    const [{ start, end }, quantity] = [this.opened, this.quantity.value as Quantity];
    const lines = [...this.tracks.values()].map(({ readings, colour }) => ({
      x: readings.map(({ time }) => time),
      y: readings.map(({ values }) => values[quantity]),
      colour,
    }));
    const latest = Math.max(start, ...lines.map(({ x }) => x.at(-1) ?? start));
    // The axis doubles as it fills, since a run that stops when steady may use little of its time.
    const share = 2 ** Math.ceil(Math.log2(Math.max((latest - start) / (end - start), 1 / 8)));
    const range = [start, start + share * (end - start)] as const;
    const across = { label: "Time", unit: clockUnit(this.opened), range };
    const chart = {
      ...QUANTITIES[quantity],
      lines,
      across,
      height: within(innerHeight - ROOM_FOR_THE_REST, 130, 280),
    };
    this.chart?.show(chart);
    this.chart ??= new ChartView(chart);
    if (!this.chart.figure.parentNode) byId("gauge-plot").append(this.chart.figure);
  }
}
