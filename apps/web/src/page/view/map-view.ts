import type { Place } from "@shoal/dg";
import type { Grid } from "@shoal/report";
import { element, within } from "@shoal/report/internal/browser";
import { wrap } from "comlink";
import type { Painter } from "../../painter/main.js";
import type { Flow, Ground, Look, Opened } from "../../protocol.js";
import { byId, settled } from "../dom.js";
import { notify } from "../notices.js";
import type { Camera, Pixel } from "./camera.js";
import { Colourer } from "./colouring.js";
import { steer } from "./gestures.js";
import { MapCards } from "./map-cards.js";
import { aim, mapMarks } from "./map-marks.js";
import { drawLimiter, drawMesh, limiterColour } from "./overlays.js";
import { fieldAt, reading } from "./readout.js";
import type { Gauge, Layers, View, ViewEvents } from "./view.js";

/** The cells that can be afforded: the flow is read and the pixels painted for each frame, and the ground once. */
const CELLS = { leastFlow: 26_000, mostFlow: 120_000, formula: 60_000, survey: 200_000, pixels: 1_200_000 };
/** Of the flow. In a large window, larger cells would show as steps along a shore. */
const PIXELS_IN_A_CELL = 20;
const SETTLING_MILLISECONDS = 150;
const KEYS = "Arrow keys pan, plus and minus zoom, 0 fits, and Enter places a gauge at the centre.";

const painter = wrap<Painter>(new Worker(new URL("painter.js", import.meta.url), { type: "module" }));

/** Water over shaded terrain. */
export class MapView implements View {
  readonly root = element("div", { class: "map" });
  private readonly area = element("div", {
    class: "chart-area",
    tabindex: 0,
    role: "application",
    "aria-label": `Map. ${KEYS}`,
  });
  /** The first land stays beneath, for what a drag uncovers. */
  private readonly canvases = {
    base: element("canvas"),
    land: element("canvas"),
    water: element("canvas", { class: "water" }),
    limiter: element("canvas", { class: "limiter" }),
    mesh: element("canvas", { class: "mesh" }),
  };
  private readonly covered = new Map<HTMLCanvasElement, Grid["extent"]>();
  private readonly marks = element("div", { class: "marks" });
  private readonly cards: MapCards;
  private readonly resizes = new ResizeObserver(() => this.measure() && this.moved());
  private readonly settle = settled(SETTLING_MILLISECONDS, () => {
    if (!this.root.isConnected) return;
    this.drawMesh();
    this.events.changed();
  });
  private colourer: Colourer | undefined;
  private gauges: readonly Gauge[] = [];
  private flow: Flow | undefined;
  private pointer: Pixel | undefined;
  private failure: Place | undefined;

  constructor(
    private readonly opened: Opened,
    readonly camera: Camera,
    private layers: Layers,
    private readonly events: ViewEvents,
  ) {
    this.cards = new MapCards(camera, () => this.moved());
    this.area.append(...Object.values(this.canvases), this.marks, aim());
    this.root.append(this.area, ...this.cards.all);
    steer(this.area, camera, {
      moved: () => this.moved(),
      picked: (pixel) => events.picked(camera.placeOf(pixel), camera.metresPerPixel),
      pointed: (pixel) => {
        this.pointer = pixel;
        this.readOut();
      },
    });
    this.measure();
    this.resizes.observe(byId("view"));
  }

  grids(): Pick<Look, "ground" | "flow"> {
    const { description, used } = this.opened;
    const pixels = this.camera.width * this.camera.height;
    const flow = within(
      Math.max(description.nodes / 2, pixels / PIXELS_IN_A_CELL),
      CELLS.leastFlow,
      CELLS.mostFlow,
    );
    // Ground that is a formula is smoother than a surveyed one, and slower to sample.
    const ground = used.length > 0 ? CELLS.survey : CELLS.formula;
    return { ground: this.camera.grid(ground, 1.5), flow: this.camera.grid(flow, 2.5) };
  }

  setLayers(layers: Layers): void {
    this.layers = layers;
    this.canvases.limiter.hidden = true;
    this.drawMesh();
  }

  setGauges(gauges: readonly Gauge[]): void {
    this.gauges = gauges;
    this.place();
  }

  markFailure(place: Place): void {
    this.failure = place;
    this.place();
  }

  async show(flow: Flow, ground?: Ground): Promise<void> {
    const { canvases, layers, camera } = this;
    if (this.colourer?.colouring !== layers.colouring)
      this.colourer = new Colourer(layers.colouring, this.opened);
    const [land, water] = await Promise.all([
      ground && painter.land(ground, this.pixelsOver(ground.grid)),
      painter.water(this.colourer.water(flow)),
    ]);
    if (!this.root.isConnected) return;
    if (land && !this.covered.has(canvases.base)) this.put(canvases.base, land, flow.grid);
    if (land) this.put(canvases.land, land, flow.grid);
    if (water) this.put(canvases.water, water, flow.grid);
    if (flow.blending && layers.outlines && this.layers.hasLimiter) {
      const isWet = (x: number, y: number): boolean =>
        fieldAt(flow, "depth", { x, y }) > this.opened.wetDepth;
      drawLimiter(
        canvases.limiter,
        camera,
        layers.outlines,
        flow.blending,
        isWet,
        limiterColour(layers.colouring),
      );
      this.pin(canvases.limiter);
    }
    this.flow = flow;
    this.cards.explain(this.colourer, this.layers.hasLimiter);
    this.readOut();
  }

  close(): void {
    this.resizes.disconnect();
    byId("readout").textContent = "";
  }

  /** Whether the size has changed. */
  private measure(): boolean {
    const [{ clientWidth, clientHeight }, { camera }] = [byId("view"), this];
    const [width, height] = [Math.max(clientWidth, 1), Math.max(clientHeight, 1)];
    const isChanged = width !== camera.width || height !== camera.height;
    camera.resize(width, height);
    return isChanged;
  }

  private moved(): void {
    this.place();
    this.settle();
  }

  private pixelsOver({ extent }: Grid): Grid {
    const { x, y = x } = extent;
    const [width, height] = [x, y].map(([low, high]) => (high - low) / this.camera.metresPerPixel);
    const density = Math.min(devicePixelRatio, Math.sqrt(CELLS.pixels / (width * height)));
    const [columns, rows] = [width, height].map((length) => Math.max(Math.round(density * length), 2));
    return { extent, columns, rows };
  }

  private put(canvas: HTMLCanvasElement, image: ImageData, { extent }: Grid): void {
    if (canvas.width !== image.width || canvas.height !== image.height)
      [canvas.width, canvas.height] = [image.width, image.height];
    canvas.getContext("2d")?.putImageData(image, 0, 0);
    this.covered.set(canvas, extent);
    this.position(canvas, extent);
  }

  /** Ties what was drawn over the whole view to the ground, so that it moves with it. */
  private pin(canvas: HTMLCanvasElement): void {
    const { camera } = this;
    const [topLeft, bottomRight] = [camera.placeOf([0, 0]), camera.placeOf([camera.width, camera.height])];
    const extent = { x: [topLeft.x, bottomRight.x], y: [bottomRight.y, topLeft.y] } as const;
    this.covered.set(canvas, extent);
    this.position(canvas, extent);
    canvas.hidden = false;
  }

  private position({ style }: HTMLCanvasElement, { x, y = x }: Grid["extent"]): void {
    const [[left, top], [right, bottom]] = [this.camera.pixelOf(x[0], y[1]), this.camera.pixelOf(x[1], y[0])];
    Object.assign(style, {
      left: `${left}px`,
      top: `${top}px`,
      width: `${right - left}px`,
      height: `${bottom - top}px`,
    });
  }

  private drawMesh(): void {
    const [{ mesh }, { hasMesh, outlines }] = [this.canvases, this.layers];
    mesh.hidden = true;
    if (!hasMesh || !outlines) return;
    if (drawMesh(mesh, this.camera, outlines)) this.pin(mesh);
    else notify("The mesh is too fine to draw from here. Zoom in to see it.");
  }

  private place(): void {
    const { camera } = this;
    for (const [canvas, extent] of this.covered) this.position(canvas, extent);
    this.marks.replaceChildren(...mapMarks(camera, this.gauges, this.opened.inflows, this.failure));
    this.cards.showScale();
  }

  private readOut(): void {
    const { flow, pointer } = this;
    byId("readout").textContent =
      flow && pointer
        ? reading(flow, this.camera.placeOf(pointer), this.layers.colouring === "greatest", this.opened)
        : "";
  }
}
