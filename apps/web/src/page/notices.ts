import type { Fault } from "../protocol.js";
import { byId } from "./dom.js";

byId("dismiss").onclick = () => notify();

/** With no text, it takes the notice away. */
export function notify(text = "", kind: "note" | "warning" | "error" = "note"): void {
  Object.assign(byId("notice"), { hidden: text === "", className: kind });
  byId("message").textContent = text;
  byId("question").hidden = true;
}

/** Adds a field to the notice, for what it asks. */
export function askFor(name: string, onAnswer: (answer: string) => void): void {
  const [form, field] = [byId("question"), byId<HTMLInputElement>("answer")];
  byId("asked").textContent = `${name}:`;
  form.hidden = false;
  form.onsubmit = (event) => {
    event.preventDefault();
    onAnswer(field.value.trim());
  };
  field.value = "";
  field.focus();
}

/** Takes an `Error` or a `Fault`. */
export function complain(error: unknown): void {
  notify((error as Fault).message ?? String(error), "error");
}

export function showBusy(text = ""): void {
  Object.assign(byId("busy"), { hidden: text === "", textContent: text });
}
