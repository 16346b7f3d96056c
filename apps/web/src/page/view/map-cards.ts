import { element, legend, scaleBar, shape, textWidth } from "@shoal/report/internal/browser";
import type { Camera } from "./camera.js";
import { COLOURINGS, type Colourer } from "./colouring.js";
import { ZOOM_STEP } from "./gestures.js";
import { limiterColour } from "./overlays.js";

/** What floats in the map's corners: the legend, the scale bar and the buttons that zoom. */
export class MapCards {
  private readonly colours = element("div", { class: "card colours", hidden: "" });
  private readonly scale = element("div", { class: "card scale" });
  readonly all: readonly HTMLElement[];
  private explained: readonly unknown[] = [];

  constructor(
    private readonly camera: Camera,
    onMove: () => void,
  ) {
    const zoom = (factor: number) => () => camera.move(camera.middle, camera.middle, factor);
    const button = (name: string, d: string, act: () => void): HTMLElement => {
      const icon = shape("path", { d, fill: "none", stroke: "currentColor", "stroke-width": 1.5 });
      const made = element(
        "button",
        { type: "button", "aria-label": name, title: name },
        shape("svg", { viewBox: "0 0 14 14" }, icon),
      );
      made.onclick = () => {
        act();
        onMove();
      };
      return made;
    };
    const buttons = element(
      "div",
      { class: "card zoom" },
      button("Zoom in", "M1 7h12M7 1v12", zoom(ZOOM_STEP)),
      button("Zoom out", "M1 7h12", zoom(1 / ZOOM_STEP)),
      button("Fit the site", "M1 5V1h4M9 1h4v4M13 9v4H9M5 13H1V9", () => camera.fit()),
    );
    this.all = [this.colours, this.scale, buttons];
  }

  showScale(): void {
    const [bar, text] = scaleBar(0, 12, this.camera.metresPerPixel, "");
    const width = textWidth(text.textContent) - Number(text.getAttribute("x"));
    this.scale.replaceChildren(shape("svg", { viewBox: `${-width} 0 ${width} 16` }, bar, text));
    this.scale.style.width = `${width + 20}px`;
  }

  explain({ scale, colouring }: Colourer, hasLimiter: boolean): void {
    const { colours } = this;
    colours.hidden = !scale;
    const facts = [scale, hasLimiter, this.camera.width];
    if (!scale || facts.every((fact, n) => fact === this.explained[n])) return;
    this.explained = facts;
    colours.style.setProperty("--limiter", limiterColour(colouring));
    colours.replaceChildren(
      element("p", {}, scale.caption(COLOURINGS[colouring].label)),
      legend(scale, colours.clientWidth),
      hasLimiter ? element("p", { class: "limited" }, "Where the limiter acts") : "",
    );
  }
}
