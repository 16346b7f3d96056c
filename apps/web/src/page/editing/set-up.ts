import { element } from "@shoal/report/internal/browser";
import { byId } from "../dom.js";
import type { Project } from "../project.js";
import { readerOf } from "./case-edits.js";
import { ELSEWHERE, isPlanar, SETTINGS, type Setting, withInflow } from "./settings.js";

/** A few controls that write into the case's text. */
export class SetUp {
  private readonly inputs = new Map<Setting, HTMLInputElement>();
  private readonly placer = element("button", { type: "button", id: "place-inflow" }, "Place inflow");
  private readonly discharge: HTMLInputElement;
  isPlacing = false;

  constructor(
    private readonly change: (edit: (text: string) => string) => void,
    private readonly onPlacing: () => void,
  ) {
    for (const setting of SETTINGS) {
      const { name, label, limits, empty } = setting;
      const input = element("input", { type: "number", name, step: "any", ...limits });
      input.required = empty === undefined;
      input.onchange = () => {
        if (!input.reportValidity()) return;
        const value = input.value === "" ? undefined : input.valueAsNumber;
        if (name === "inflow" && value !== undefined && input.defaultValue === "")
          return this.setPlacing(true);
        change((text) => setting.set(text, readerOf(text), value));
      };
      this.inputs.set(setting, input);
      byId("settings").append(
        element("label", {}, label, input),
        ...(name === "inflow" ? [this.placer] : []),
      );
    }
    this.discharge = byId("settings").querySelector("[name=inflow]") as HTMLInputElement;
    // Not a toggle, since leaving the discharge's field for this button has already pressed it.
    this.placer.onclick = () => {
      if (this.discharge.value !== "" || this.discharge.disabled) return this.setPlacing(true);
      this.discharge.setCustomValidity("Give the inflow's discharge first.");
      this.discharge.reportValidity();
    };
    this.discharge.oninput = this.discharge.onblur = () => this.discharge.setCustomValidity("");
  }

  show({ text, choices = [] }: Project): void {
    const read = readerOf(text);
    for (const [setting, input] of this.inputs) {
      const value = read() instanceof Object ? setting.get(read) : ELSEWHERE;
      input.disabled = value !== undefined && typeof value !== "number";
      input.value = input.defaultValue = typeof value === "number" ? String(value) : "";
      input.placeholder = input.disabled ? "see the case file" : (setting.empty ?? "");
    }
    this.placer.disabled = !(read() && isPlanar(read));
    this.setPlacing(false);
    byId("choices").textContent = choices.join(" ");
  }

  private setPlacing(isPlacing: boolean): void {
    this.isPlacing = isPlacing;
    this.placer.ariaPressed = String(isPlacing);
    byId("placing").hidden = !isPlacing;
    if (isPlacing) this.onPlacing();
  }

  placeInflow(centre: readonly number[], radius: number): void {
    this.change((text) => withInflow(text, centre, radius, this.discharge.valueAsNumber));
  }
}
