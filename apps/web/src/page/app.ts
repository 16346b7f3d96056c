import type { Place } from "@shoal/dg";
import { figure } from "@shoal/report/internal/browser";
import { stemOf } from "../paths.js";
import type { Backend, CaseInput, Ending, Fault, RasterKeys, Update } from "../protocol.js";
import { byId, optionOf } from "./dom.js";
import { readerOf } from "./editing/case-edits.js";
import { Editor } from "./editing/editor.js";
import { gaugeNames, withGauge, withoutGauge } from "./editing/gauge-edits.js";
import { SetUp } from "./editing/set-up.js";
import { type Arrival, onArrival } from "./files/arrivals.js";
import { offerDownloads } from "./files/downloads.js";
import { keyWantedBy, projectsFrom } from "./files/intake.js";
import { GaugePanel } from "./gauge-panel.js";
import { askFor, complain, notify, showBusy } from "./notices.js";
import type { Project } from "./project.js";
import { openRun, type Run } from "./run.js";
import { Shelf } from "./shelf.js";
import { SolverThread } from "./solver-thread.js";
import { showAction, showCase, showNoCase, showProgress, showStatus } from "./transport.js";
import { Stage } from "./view/stage.js";

const TABS = ["cases", "set-up", "case-file"] as const;
/** The longest that a paced run takes, on a machine that keeps up. */
const WATCHING_SECONDS = 50;

/** Joins the parts of the page. It holds one project to edit, and at most one run, which is of that project. */
export class App {
  private readonly shelf = new Shelf((project) => this.select(project));
  private readonly stage = new Stage((place, resolution) => this.pick(place, resolution).catch(complain));
  private readonly setUp = new SetUp(
    (edit) => this.change(edit),
    () => this.stage.focus(),
  );
  private readonly editor = new Editor(
    () => this.open(true),
    () => this.setUp.show(this.project),
  );
  private readonly gauges = new GaugePanel({
    changed: (gauges) => this.stage.setGauges(gauges),
    removed: (name) => this.removeGauge(name).catch(complain),
  });
  private readonly backend = byId<HTMLSelectElement>("backend");
  private readonly fullSpeed = byId<HTMLInputElement>("full-speed");
  private project: Project;
  private run: Run | undefined;
  /** The thread that is reading a case or a terrain. A later wish cancels it. */
  private reader: SolverThread | undefined;
  private loading: CaseInput | undefined;
  private wantsToRun = false;

  constructor(query: URLSearchParams) {
    byId("tabs").onchange = ({ target }) => this.showTab((target as HTMLInputElement).value);
    byId("run").onclick = () => this.toggle();
    byId("reset").onclick = () => this.open(false, this.loading ?? this.run?.input);
    this.backend.onchange = () => this.open(this.wantsToRun, this.loading ?? this.run?.input);
    this.fullSpeed.onchange = () => this.pace().catch(complain);
    addEventListener("keydown", (event) => {
      if (event.key === "Escape" && this.setUp.isPlacing) this.setUp.show(this.project);
      if (event.key !== " " || !(event.target as HTMLElement).matches("body, [role=application]")) return;
      event.preventDefault();
      this.toggle();
    });
    onArrival((files) => this.receive(files));
    offerDownloads(() => ({ project: this.project, run: this.run, hasGauges: !this.gauges.isEmpty }));

    this.backend.value = ["cpu", "gpu"].find((name) => name === query.get("backend")) ?? "auto";
    this.project = this.shelf.exhibit(query.get("case"));
    this.select(this.project);
  }

  private showTab(name: string): void {
    optionOf(byId("tabs"), name).checked = true;
    for (const tab of TABS) byId(tab).hidden = tab !== name;
  }

  private select(project: Project): void {
    if (project !== this.run?.project) {
      this.closeRun();
      this.fullSpeed.checked = !project.exhibit;
      showTitle(project, readerOf(project.text)("title"));
    }
    this.project = project;
    this.shelf.mark(project);
    this.showText();
    this.open(true);
  }

  private showText(): void {
    this.editor.show(this.project);
    this.setUp.show(this.project);
  }

  private closeRun(): void {
    this.run?.close();
    this.run = undefined;
    this.stage.clear();
    this.gauges.open(undefined);
    showNoCase();
  }

  /** The run waits meanwhile, to leave the cores to the reader. */
  private startReading(activity: string): SolverThread {
    this.reader?.end();
    this.reader = new SolverThread();
    this.run?.session.setRunning(false).catch(complain);
    notify();
    showBusy(activity);
    showStatus("loading");
    return this.reader;
  }

  /** After a failure to read, all is as it was. */
  private stopReading(): void {
    this.reader?.end();
    this.reader = this.loading = undefined;
    showBusy();
    showStatus(this.run?.latest?.status ?? "empty");
    this.run?.session.setRunning(this.wantsToRun).catch(complain);
  }

  /** The old run stays until the new one has loaded. */
  private async open(isRunning: boolean, given?: CaseInput): Promise<void> {
    const { project } = this;
    const input = given ?? { name: project.name, text: project.text, files: project.files };
    const [thread, backend] = [this.startReading("Setting up…"), this.backend.value as Backend];
    const isEdited = (): boolean => input.text !== project.text;
    this.loading = input;
    this.want(isRunning);
    if (!isEdited()) this.editor.showVerdict("Loading…");
    try {
      const run = await openRun(thread, { project, input, backend }, (...news) => this.update(...news));
      if (thread !== this.reader) return;
      this.reader = this.loading = undefined;
      if (!isEdited()) this.editor.showVerdict(["This case is loaded.", ...run.opened.warnings].join("\n"));
      this.adopt(run).catch(complain);
    } catch (error) {
      if (thread !== this.reader) return;
      const fault = error as Fault;
      this.wantsToRun = false;
      this.stopReading();
      this.backend.value = this.run?.backend ?? backend;
      if (isEdited()) complain(fault);
      else this.refuse(fault);
    }
  }

  /** Says why the editor's case did not load. */
  private refuse(fault: Fault): void {
    // Beside a picture, an open editor says it alone.
    if (!this.run || byId("case-file").hidden) complain(fault);
    this.editor.showVerdict(fault.message, fault);
    if (fault.line !== undefined && byId("set-up").hidden) this.showTab("case-file");
    this.editor.revealFault();
  }

  private async adopt(run: Run): Promise<void> {
    const { opened, session } = run;
    const isAgain = this.run !== undefined;
    this.run?.close();
    this.run = run;
    showTitle(run.project, opened.title);
    showCase(opened);
    notify(opened.warnings.join("\n"), "warning");
    if (!isAgain) this.stage.colourBy(opened.isMostlyWet ? "level" : "depth");
    const looked = this.stage.open(opened, session, run.project.exhibit !== undefined);
    this.gauges.open(opened, isAgain);
    await Promise.all([looked, this.pace()]);
    if (run === this.run && !this.reader) await session.setRunning(this.wantsToRun);
  }

  private async update(run: Run, update: Update): Promise<void> {
    if (run !== this.run) return;
    const { status, flow, ground, readings, ending } = update;
    this.gauges.take(readings);
    if (flow) await this.stage.show(flow, ground).catch(complain);
    // An update with no picture may overtake one that is being painted.
    if (run !== this.run || (run.latest?.ending && !ending)) return;
    if (ending && !run.latest?.ending) this.announce(ending);
    run.latest = update;
    if (this.reader) return;
    if (document.body.dataset.status === "loading") showBusy();
    showProgress(run.opened, update);
    showStatus(status === "paused" && this.wantsToRun ? "running" : status);
  }

  private announce({ fault, warnings, error }: Ending): void {
    if (fault?.near) this.stage.markFailure(fault.near);
    if (fault) complain(fault);
    else if (warnings.length > 0) notify(warnings.join("\n"), "warning");
    else if (error) notify(`The L² error against the exact solution is ${figure(error.l2, 3)}.`);
  }

  private toggle(): void {
    const { run, reader } = this;
    if (!reader && (!run || run.latest?.ending)) return void this.open(true, run?.input);
    this.want(!this.wantsToRun);
    if (!reader) run?.session.setRunning(this.wantsToRun).catch(complain);
  }

  private want(isRunning: boolean): void {
    this.wantsToRun = isRunning;
    showAction(isRunning ? "running" : "paused");
  }

  private async pace(): Promise<void> {
    if (!this.run) return;
    const { opened, session, project } = this.run;
    const pace = Math.max((opened.end - opened.start) / WATCHING_SECONDS, project.exhibit?.pace ?? 0);
    await session.setPace(pace, !this.fullSpeed.checked);
  }

  private change(edit: (text: string) => string): void {
    try {
      this.project.text = edit(this.project.text);
      this.open(true);
    } catch (error) {
      complain(error);
    }
    this.showText();
  }

  private async pick(place: Place, resolution: number): Promise<void> {
    const { run } = this;
    const located = await run?.session.locate(place, resolution);
    if (!run || !located || run !== this.run || this.reader) return;
    const { written, ...found } = located;
    const { area, elements } = run.opened.description;
    if (this.setUp.isPlacing)
      return this.setUp.placeInflow(written, Number((2 * Math.sqrt(area / elements)).toPrecision(2)));

    const name = this.gauges.freeName(gaugeNames(this.project.text));
    this.rewrite(run, (text) => withGauge(text, name, written, run.opened.gaugeEvery));
    this.gauges.add({ name, ...found }, this.wantsToRun || run.latest?.time !== run.opened.start);
    await run.session.addGauge({ name, ...found });
  }

  private async removeGauge(name: string): Promise<void> {
    const { run } = this;
    if (!run) return;
    this.rewrite(run, (text) => withoutGauge(text, name));
    this.gauges.remove(name);
    this.stage.focus();
    await run.session.removeGauge(name);
  }

  /** Changes both the case that runs and the one being edited, or neither. */
  private rewrite(run: Run, edit: (text: string) => string): void {
    const [running, draft] = [edit(run.input.text), edit(this.project.text)];
    run.input = { ...run.input, text: running };
    this.project.text = draft;
    this.showText();
  }

  private async receive(arriving: Promise<Arrival>, keys: RasterKeys = {}): Promise<void> {
    try {
      const files = await arriving;
      if (files.size === 0) return;
      const projects = await projectsFrom(files, keys, this.project, () =>
        this.startReading("Reading the terrain…"),
      );
      for (const project of projects.toReversed()) if (project !== this.project) this.shelf.add(project);
      if (projects[0] !== this.project) this.showTab(projects[0].choices ? "set-up" : "cases");
      this.select(projects[0]);
    } catch (error) {
      this.stopReading();
      complain(error);
      const key = keyWantedBy(error as Fault, keys);
      if (key)
        askFor(key, (answer) =>
          this.receive(arriving, { ...keys, [key]: key === "band" ? Number(answer) : answer }),
        );
    }
  }
}

function showTitle({ name }: Project, title: unknown): void {
  byId("title").textContent = typeof title === "string" ? title : stemOf(name);
  document.title = `${byId("title").textContent} · Shoal`;
}
