import { formatLength } from "@shoal/io/internal/drawing";
import { fromBase64, unpack } from "../packing.js";
import type { Fields, PageData } from "../page-data.js";
import { FRAMED, QUANTITIES } from "../quantities.js";
import type { MapName } from "../report.js";
import { colourScale, MAPS } from "./colour-scales.js";
import { player, switcher } from "./controls.js";
import { element } from "./dom.js";
import type { Marks } from "./map-marks.js";
import { type Layer, MapView, mapNotes } from "./map-view.js";
import { Terrain } from "./terrain.js";

/** The three places on the page that show maps, which share one terrain. */
export class Maps {
  private readonly terrain: Terrain;
  private readonly layers: readonly (Layer & { readonly name: string })[];
  private readonly marks: Marks;

  constructor(
    private readonly data: PageData,
    { grid, names, packed }: Fields<MapName | "bed">,
  ) {
    const { fields } = unpack(fromBase64(packed));
    this.terrain = new Terrain(grid, fields[names.indexOf("bed")]);
    const film = data.wetDepth && formatLength(data.wetDepth);
    const notes: Partial<Record<MapName, string>> = film
      ? {
          depth: `Over every step of the run. Water under ${film} deep counts as dry.`,
          arrival: `From the start of the run until the water had risen by ${film}.`,
          duration: `The time for which the water was over ${film} deep.`,
        }
      : {};
    this.layers = names.flatMap((name, n) =>
      name === "bed"
        ? []
        : { ...MAPS[name], values: fields[n], scale: colourScale(name, fields[n]), note: notes[name] },
    );
    this.marks = { gauges: data.gauges, sections: data.sections, failure: data.failure };
  }

  maxima(): HTMLElement[] {
    const { terrain, layers, marks } = this;
    const view = new MapView(terrain, marks);
    const controls = switcher(
      layers.map(({ name }) => name),
      (chosen) => view.show(layers[chosen]),
    );
    // Paper has no switch, so it gets every map.
    const paper = element("div", { class: "paper", "aria-hidden": "true" });
    addEventListener("beforeprint", () =>
      paper.replaceChildren(...layers.map((layer) => new MapView(terrain, marks).show(layer).figure)),
    );
    addEventListener("afterprint", () => paper.replaceChildren());
    const screen = element("div", { class: "screen" }, controls, view.figure);
    return [screen, paper, element("p", { class: "note" }, mapNotes(terrain, marks))];
  }

  animation(): HTMLElement[] {
    const frames = this.data.frames.map(fromBase64);
    const names = ["depth", "level"] as const;
    const fieldOf = (name: (typeof names)[number]): number => FRAMED["shallow-water"].indexOf(name);
    const decoded = frames.map(unpack);
    const { wetDepth = 0 } = this.data;
    // One scale for all frames, so that a colour means the same throughout. Films are not drawn, so they do not count.
    const overFilms = (name: (typeof names)[number]): Float64Array[] =>
      decoded.map(({ fields }) =>
        fields[fieldOf(name)].map((value, at) => (fields[fieldOf("depth")][at] > wetDepth ? value : NaN)),
      );
    const scales = names.map((name) => colourScale(name, joined(overFilms(name))));
    const view = new MapView(this.terrain, this.marks);
    // The maps are finer than the frames, and know where the water never came, such as on a house.
    const reached = this.layers[0].values ?? [];
    const shown = { quantity: 0, frame: 0, time: "" };
    const show = (change: Partial<typeof shown>): void => {
      const { quantity, frame, time } = Object.assign(shown, change);
      const name = names[quantity];
      const { fields } = decoded[frame];
      const depths = this.terrain.refine(decoded[frame], fields[fieldOf("depth")]);
      const values = name === "depth" ? depths : this.terrain.refine(decoded[frame], fields[fieldOf(name)]);
      view.show({
        label: `${QUANTITIES[name].label} at ${time}`,
        values: values.map((value, at) => (depths[at] > wetDepth && reached[at] > 0 ? value : NaN)),
        scale: scales[quantity],
      });
    };
    const times = decoded.map(({ time }) => time);
    const { columns, rows } = decoded[0];
    const note = `${frames.length} frames on a grid of ${columns} by ${rows}. Peaks between frames show only in the maps above.`;
    return [
      switcher(
        names.map((name) => MAPS[name].name),
        (quantity) => show({ quantity }),
      ),
      player(times, (frame, time) => show({ frame, time }), Math.floor(frames.length / 2)),
      view.figure,
      element("p", { class: "note" }, note),
    ];
  }

  stepPlaces(): HTMLElement[] {
    const { stepPlaces, failure } = this.data;
    const label = "Where the step was limited: the larger the circle, the more steps";
    return [new MapView(this.terrain, { stepPlaces, failure }).show({ label }).figure];
  }
}

function joined(parts: readonly Float64Array[]): Float64Array {
  const whole = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
