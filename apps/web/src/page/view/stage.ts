import type { Place } from "@shoal/dg";
import type { Remote } from "comlink";
import type { Flow, Ground, Opened, Outlines } from "../../protocol.js";
import type { Session } from "../../solver/session.js";
import { byId, optionOf } from "../dom.js";
import { complain } from "../notices.js";
import { Camera } from "./camera.js";
import type { Colouring } from "./colouring.js";
import { MapView } from "./map-view.js";
import { ProfileView } from "./profile-view.js";
import type { Gauge, Layers, View, ViewEvents } from "./view.js";

/** The picture of a session, and the toolbar above it. */
export class Stage {
  private readonly colouring = byId("colouring");
  private readonly mesh = byId<HTMLInputElement>("mesh");
  private readonly limiter = byId<HTMLInputElement>("limiter");
  private shown: { view: View; session: Remote<Session>; outlines?: Outlines } | undefined;
  private camera: Camera | undefined;

  constructor(private readonly picked: ViewEvents["picked"]) {
    this.colouring.onchange =
      this.mesh.onchange =
      this.limiter.onchange =
        () => this.refresh().catch(complain);
    this.colourBy("depth");
  }

  colourBy(colouring: Colouring): void {
    optionOf(this.colouring, colouring).checked = true;
  }

  /** A site that is shown again keeps its pan and zoom. */
  open(opened: Opened, session: Remote<Session>, mayCrop: boolean): Promise<void> {
    const hadFocus = byId("view").contains(document.activeElement);
    this.clear();
    const isPlanar = opened.equations === "shallow-water";
    const greatest = optionOf(this.colouring, "greatest");
    greatest.disabled = !opened.hasMaps;
    if (greatest.disabled && greatest.checked) this.colourBy("depth");
    this.colouring.hidden = !isPlanar;
    if (!this.camera || JSON.stringify(this.camera.site) !== JSON.stringify(opened.extent))
      this.camera = new Camera(opened.extent, mayCrop);
    const events = { picked: this.picked, changed: () => this.look().catch(complain) };
    const view = isPlanar
      ? new MapView(opened, this.camera, this.layers(), events)
      : new ProfileView(opened, this.layers(), events);
    this.shown = { view, session };
    byId("view").append(view.root);
    if (hadFocus) this.focus();
    return this.refresh();
  }

  clear(): void {
    this.shown?.view.close();
    this.shown = undefined;
    byId("view").replaceChildren();
  }

  focus(): void {
    byId("view").querySelector<HTMLElement>("[tabindex]")?.focus();
  }

  setGauges(gauges: readonly Gauge[]): void {
    this.shown?.view.setGauges(gauges);
  }

  markFailure(place: Place): void {
    this.shown?.view.markFailure(place);
  }

  async show(flow: Flow, ground?: Ground): Promise<void> {
    await this.shown?.view.show(flow, ground);
  }

  private layers(): Layers {
    const { value } = this.colouring.querySelector(":checked") as HTMLInputElement;
    const [hasMesh, hasLimiter] = [this.mesh.checked, this.limiter.checked];
    return { colouring: value as Colouring, hasMesh, hasLimiter, outlines: this.shown?.outlines };
  }

  private async refresh(): Promise<void> {
    const { shown } = this;
    if (!shown) return;
    if (this.mesh.checked || this.limiter.checked) shown.outlines ??= await shown.session.outlines();
    if (shown !== this.shown) return;
    shown.view.setLayers(this.layers());
    await this.look();
  }

  private async look(): Promise<void> {
    const { colouring, hasLimiter } = this.layers();
    const isGreatest = colouring === "greatest" && !this.colouring.hidden;
    await this.shown?.session.look({ ...this.shown.view.grids(), isGreatest, hasLimiter });
  }
}
