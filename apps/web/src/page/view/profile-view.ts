import type { Place } from "@shoal/dg";
import type { Range } from "@shoal/io/internal/drawing";
import {
  ChartView,
  element,
  finiteRange,
  GAUGED,
  type Line,
  type Panel,
  profilePanels,
  stationAxis,
  within,
} from "@shoal/report/internal/browser";
import type { Flow, Ground, Look, Opened } from "../../protocol.js";
import { byId } from "../dom.js";
import { limitedShare, limiterColour } from "./overlays.js";
import type { Gauge, Layers, View, ViewEvents } from "./view.js";

const POINTS = 800;
/** The panels that are shown, with their shares of the height. */
const SHARES: Readonly<Record<string, number>> = {
  Elevation: 0.48,
  Discharge: 0.23,
  "Froude number": 0.29,
  Area: 0.3,
  Pressure: 0.34,
  "Mach number": 0.36,
};
const [CAPTION_PIXELS, LEAST_PIXELS, LABEL_PIXELS] = [30, 84, 48];
const KEYS = "Arrow keys move a cursor, and Enter places a gauge there.";

/** A channel or a nozzle, from end to end. */
export class ProfileView implements View {
  readonly root = element("div", {
    class: "profiles",
    tabindex: 0,
    role: "application",
    "aria-label": `Profiles. ${KEYS}`,
  });
  private readonly resizes = new ResizeObserver(() => requestAnimationFrame(() => this.draw()));
  private readonly charts: ChartView[] = [];
  private readonly ranges: (Range | undefined)[] = [];
  private gauges: readonly Gauge[] = [];
  private ground: Ground | undefined;
  private flow: Flow | undefined;
  private cursor: number | undefined;
  private failure: Place | undefined;

  constructor(
    private readonly opened: Opened,
    private layers: Layers,
    events: ViewEvents,
  ) {
    const [from, to] = opened.extent.x;
    const pick = (x?: number): void => {
      if (x !== undefined) events.picked({ x }, (to - from) / POINTS);
    };
    // Not on a click, which is lost if the line under the pointer is redrawn before the button comes up.
    this.root.onpointerup = ({ clientX, button }) =>
      pick(button === 0 ? this.charts[0]?.xAt(clientX) : undefined);
    this.root.onkeydown = (event) => {
      const [at, stride] = [this.cursor ?? (from + to) / 2, (to - from) / (event.shiftKey ? 500 : 50)];
      if (event.key === "Enter") return pick(at);
      if (event.key !== "ArrowLeft" && event.key !== "ArrowRight") return;
      event.preventDefault();
      this.cursor = within(at + (event.key === "ArrowLeft" ? -stride : stride), from, to);
      this.draw();
    };
    this.root.onblur = () => {
      this.cursor = undefined;
      this.draw();
    };
    this.resizes.observe(byId("view"));
  }

  grids(): Pick<Look, "ground" | "flow"> {
    const grid = { extent: { x: this.opened.extent.x }, columns: POINTS, rows: 1 };
    return { ground: grid, flow: grid };
  }

  setLayers(layers: Layers): void {
    this.layers = layers;
  }

  setGauges(gauges: readonly Gauge[]): void {
    this.gauges = gauges;
    this.draw();
  }

  markFailure(place: Place): void {
    this.failure = place;
    this.draw();
  }

  async show(flow: Flow, ground = this.ground): Promise<void> {
    [this.flow, this.ground] = [flow, ground];
    this.draw();
  }

  close(): void {
    this.resizes.disconnect();
  }

  private draw(): void {
    const { flow, ground, opened, cursor, failure } = this;
    if (!flow || !ground?.section) return;
    const { equations, gravity, extent } = opened;
    const reach = { equations, gravity, x: extent.x, bed: ground.bed, section: ground.section };
    const fields = GAUGED[equations].map((name) => flow.fields[name]);
    const panels = profilePanels(reach, fields).filter(({ label }) => label in SHARES);
    const room = byId("view").clientHeight - panels.length * CAPTION_PIXELS;
    const marks = [
      ...this.gauges,
      ...(cursor === undefined ? [] : [{ name: "Enter places a gauge", x: cursor }]),
      ...(failure ? [{ name: "Failed here", x: failure.x }] : []),
    ];
    for (const [n, panel] of panels.entries()) {
      // Axes only grow, so that frames can be compared.
      this.ranges[n] = finiteRange(
        this.ranges[n] ?? (panel.label === "Area" ? [0] : []),
        ...panel.lines.map(({ y }) => y),
      );
      const chart = {
        ...panel,
        lines: [
          ...(panel.label === "Area" ? gasIn(panel, flow) : []),
          ...panel.lines,
          ...(["Elevation", "Pressure"].includes(panel.label) ? this.overlays(panel, flow) : []),
        ],
        marks: n === 0 ? marks : [],
        range: n === 0 ? withHeadroom(this.ranges[n]) : this.ranges[n],
        across: stationAxis(extent.x),
        height: Math.max(Math.floor(SHARES[panel.label] * room), LEAST_PIXELS),
        left: LABEL_PIXELS,
        isStacked: n < panels.length - 1,
      };
      this.charts[n]?.show(chart);
      this.charts[n] ??= new ChartView(chart);
      if (!this.charts[n].figure.parentNode) this.root.append(this.charts[n].figure);
    }
  }

  /** Both lie on the panel's first line. */
  private overlays({ lines: [{ x, y }] }: Panel, { blending }: Flow): Line[] {
    const { outlines, hasMesh, hasLimiter } = this.layers;
    if (!outlines) return [];
    let element = 0;
    const elements = Array.from(x, (at) => {
      while (at > outlines.x[2 * element + 1]) element++;
      return element;
    });
    const where = (holds: (n: number) => boolean): number[] =>
      Array.from(y, (value, n) => (holds(n) ? value : Number.NaN));
    const limited = blending && where((n) => limitedShare(blending[elements[n]]) > 0);
    return [
      ...(hasLimiter && limited
        ? [{ name: "Limiter acts", x, y: limited, colour: limiterColour(), isBold: true }]
        : []),
      ...(hasMesh
        ? [{ name: "Faces", x, y: where((n) => elements[n] !== elements[n - 1]), dots: true }]
        : []),
    ];
  }
}

/** For the names of the gauges. */
function withHeadroom(range?: Range): Range | undefined {
  return range && [range[0], range[1] + 0.15 * (range[1] - range[0])];
}

/** Fills a nozzle, more strongly where its flow is supersonic. */
function gasIn({ lines: [{ x, y }] }: Panel, { fields: { mach } }: Flow): Line[] {
  const supersonic = mach.map((value, n) => (Math.abs(value) > 1 ? y[n] : Number.NaN));
  return [
    { name: "Subsonic", x, y, colour: "#fbe3c2", fill: "#fbe3c2b0" },
    { name: "Supersonic", x, y: supersonic, colour: "#f4a582", fill: "#f4a582b0" },
  ];
}
