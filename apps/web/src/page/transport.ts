import { figure, type Unit, unitFor, within } from "@shoal/report/internal/browser";
import type { Opened, Status, Update } from "../protocol.js";
import { byId } from "./dom.js";

type PageStatus = Status | "loading" | "empty";

const ACTIONS = { paused: "Run", running: "Pause", finished: "Run again", failed: "Run again", empty: "Run" };
const RESTING = { paused: "Paused", finished: "Finished", failed: "Failed" };

export function showStatus(status: PageStatus): void {
  document.body.dataset.status = status;
  byId<HTMLButtonElement>("run").disabled = false;
  byId<HTMLButtonElement>("reset").disabled = status === "empty";
  if (status !== "loading") showAction(status);
}

/** Labels the button that runs and pauses. */
export function showAction(status: keyof typeof ACTIONS): void {
  byId("run").textContent = ACTIONS[status];
}

export function showNoCase(): void {
  for (const id of ["time", "rate", "error"]) byId(id).textContent = "–";
  for (const id of ["end", "runtime", "size"]) byId(id).textContent = "";
  byId("rate-unit").hidden = true;
  byId<HTMLProgressElement>("progress").value = 0;
}

export function clockUnit({ end }: Opened): Unit {
  return unitFor("s", Math.max(end / 10, Math.min(end, 1)));
}

/** With the same decimals all through a run, so that the figure does not jitter. */
function clock(opened: Opened, time: number): string {
  const { size } = clockUnit(opened);
  const decimals = within(2 - Math.floor(Math.log10((opened.end - opened.start) / size)), 0, 20);
  return (time / size).toFixed(decimals);
}

export function showCase(opened: Opened): void {
  const { equations, end, runtime, description } = opened;
  byId("end").textContent = `of ${clock(opened, end)} ${clockUnit(opened).name}`;
  byId("error-name").textContent = equations === "nozzle" ? "Mass error" : "Volume error";
  byId("runtime").textContent = runtime;
  byId("size").textContent = `${figure(description.elements)} elements of degree ${description.degree}`;
}

export function showProgress(opened: Opened, { status, time, rate, volumeError, ending }: Update): void {
  byId("time").textContent = clock(opened, time);
  byId<HTMLProgressElement>("progress").value = (time - opened.start) / (opened.end - opened.start);
  const speed = rate === undefined ? "–" : `${figure(rate, 2)}×`;
  byId("rate-unit").hidden = status !== "running" || rate === undefined;
  byId("rate").textContent = status === "running" ? speed : ending?.isSteady ? "Steady" : RESTING[status];
  const error = volumeError === undefined ? undefined : Math.abs(volumeError);
  byId("error").textContent =
    error === undefined ? "–" : error === 0 ? "0" : error.toExponential(0).replace("-", "−");
}
