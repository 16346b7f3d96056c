import type { Camera, Pixel } from "./camera.js";

export interface MapEvents {
  moved(): void;
  picked(pixel: Pixel): void;
  pointed(pixel?: Pixel): void;
}

export const ZOOM_STEP = 1.6;
/** A pointer that moves farther than this, in pixels, drags. */
const CLICK_SLACK = 5;
const ARROWS: Readonly<Record<string, Pixel>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Pans and zooms by pointer, wheel, two fingers and keys. */
export function steer(area: HTMLElement, camera: Camera, events: MapEvents): void {
  const pointers = new Map<number, Pixel>();
  let isClick = false;
  const pixelOf = ({ clientX, clientY }: MouseEvent): Pixel => {
    const { left, top } = area.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const distance = (a: Pixel, b: Pixel): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const grip = (): { at: Pixel; span: number } => {
    const [a, b = a] = pointers.values();
    return { at: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], span: distance(a, b) || 1 };
  };

  area.onpointerdown = (event) => {
    if (event.button !== 0) return;
    area.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pixelOf(event));
    isClick = pointers.size === 1;
  };
  area.onpointermove = (event) => {
    const [last, pixel] = [pointers.get(event.pointerId), pixelOf(event)];
    events.pointed(pixel);
    if (!last || (isClick && distance(last, pixel) < CLICK_SLACK)) return;
    isClick = false;
    area.classList.add("dragged");
    const before = grip();
    pointers.set(event.pointerId, pixel);
    camera.move(before.at, grip().at, grip().span / before.span);
    events.moved();
  };
  area.onpointerup = area.onpointercancel = (event) => {
    if (pointers.delete(event.pointerId) && isClick && event.type === "pointerup")
      events.picked(pixelOf(event));
    area.classList.remove("dragged");
  };
  area.onpointerleave = area.onblur = () => events.pointed();
  area.onwheel = (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    camera.move(pixelOf(event), pixelOf(event), ZOOM_STEP ** (-pixels / (event.ctrlKey ? 50 : 200)));
    events.moved();
  };
  area.onkeydown = (event) => {
    const [{ key, shiftKey }, { middle }] = [event, camera];
    const stride = shiftKey ? 4 : 40;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (key === "Enter") return events.picked(middle);
    if (key in ARROWS)
      camera.move(middle, [middle[0] + stride * ARROWS[key][0], middle[1] + stride * ARROWS[key][1]]);
    else if (["+", "=", "-"].includes(key))
      camera.move(middle, middle, key === "-" ? 1 / ZOOM_STEP : ZOOM_STEP);
    else if (key === "0") camera.fit();
    else return;
    event.preventDefault();
    events.moved();
    events.pointed(middle);
  };
}
