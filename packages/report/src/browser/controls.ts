import { inUnit, unitFor } from "../units.js";
import { element } from "./dom.js";

const FRAME_MILLISECONDS = 120;

/** A row of buttons of which one is pressed. It starts by choosing `first`. */
export function switcher(names: readonly string[], choose: (index: number) => void, first = 0): HTMLElement {
  const buttons = names.map((name) => element("button", { type: "button" }, name));
  const press = (chosen: number): void => {
    for (const [n, button] of buttons.entries()) button.setAttribute("aria-pressed", String(n === chosen));
    choose(chosen);
  };
  for (const [n, button] of buttons.entries()) button.onclick = () => press(n);
  press(first);
  return element("div", { class: "controls", role: "group" }, ...(buttons.length > 1 ? buttons : []));
}

/** A time slider with a play button. It starts by showing frame `first`. */
export function player(
  times: readonly number[],
  show: (frame: number, time: string) => void,
  first: number,
): HTMLElement {
  const last = times.length - 1;
  const unit = unitFor("s", times[last]);
  const button = element("button", { type: "button" }, "Play");
  const slider = element("input", { type: "range", min: 0, max: last, "aria-label": "Time" });
  const clock = element("output");
  let timer: number | undefined;
  const go = (frame: number): void => {
    slider.valueAsNumber = frame;
    clock.value = slider.ariaValueText = inUnit(times[frame], unit);
    show(frame, clock.value);
  };
  const pause = (): void => {
    clearInterval(timer);
    timer = undefined;
    button.textContent = "Play";
  };
  button.onclick = () => {
    if (timer !== undefined) return pause();
    if (slider.valueAsNumber === last) go(0);
    button.textContent = "Pause";
    timer = setInterval(
      () => (slider.valueAsNumber < last ? go(slider.valueAsNumber + 1) : pause()),
      FRAME_MILLISECONDS,
    );
  };
  slider.oninput = () => {
    pause();
    go(slider.valueAsNumber);
  };
  go(first);
  return element("div", { class: "controls player" }, button, slider, clock);
}
