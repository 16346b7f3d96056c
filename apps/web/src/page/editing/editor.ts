import { element } from "@shoal/report/internal/browser";
import type { Fault } from "../../protocol.js";
import { byId, settled } from "../dom.js";
import type { Project } from "../project.js";
import { SolverThread } from "../solver-thread.js";

const TYPING_PAUSE_MILLISECONDS = 500;
/** Quoted text, so that it is passed over; a comment; a key. */
const TOKENS = /("[^"]*"(?!:)|'[^']*'(?!:))|((?:^|\s)#.*)|("[^"]*"(?=:)|\b[\w.-]+(?=:(?:\s|$)))/g;

function coloured(line: string): HTMLElement {
  const row = element("div");
  let end = 0;
  for (const { 0: token, 1: quoted, 2: comment, index } of line.matchAll(TOKENS)) {
    if (quoted) continue;
    row.append(line.slice(end, index), element("span", { class: comment ? "comment" : "name" }, token));
    end = index + token.length;
  }
  row.append(line.slice(end));
  return row;
}

/** The case's text. It is checked, as it is typed, by the loader that will run it. */
export class Editor {
  private readonly input = byId<HTMLTextAreaElement>("text");
  private project: Project | undefined;
  private checker: SolverThread | undefined;
  private isChecking = false;
  private isCheckDue = false;

  constructor(onApply: () => void, onEdit: () => void) {
    const checkSoon = settled(TYPING_PAUSE_MILLISECONDS, () => this.check());
    const edit = (text: string): void => {
      if (!this.project) return;
      this.project.text = text;
      this.show(this.project);
      this.isCheckDue = true;
      checkSoon();
      onEdit();
    };
    this.input.oninput = () => edit(this.input.value);
    this.input.onscroll = () => this.follow();
    this.input.onkeydown = (event) => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      onApply();
    };
    byId("apply").onclick = onApply;
    byId("restore").onclick = () => {
      this.input.focus();
      this.input.select();
      // As typing, it can be undone.
      if (
        document.activeElement !== this.input ||
        !document.execCommand("insertText", false, this.project?.original)
      )
        edit(this.project?.original ?? "");
    };
  }

  show(project: Project): void {
    if (this.input.value !== project.text) this.input.value = project.text;
    if (project !== this.project) this.input.scrollTo(0, 0);
    this.project = project;
    byId("lines").replaceChildren();
    for (const line of this.input.value.split("\n")) byId("lines").append(coloured(line));
    this.follow();
    byId("file-name").textContent = project.name;
    byId<HTMLButtonElement>("restore").disabled = project.text === project.original;
    this.cancelCheck();
  }

  showVerdict(text: string, fault?: Fault): void {
    this.cancelCheck();
    Object.assign(byId("verdict"), { textContent: text, className: fault ? "wrong" : "" });
    this.input.ariaInvalid = String(Boolean(fault));
    for (const [n, row] of [...byId("lines").children].entries())
      row.className = n + 1 === fault?.line ? "wrong" : "";
  }

  revealFault(): void {
    const [row, { input }] = [byId("lines").querySelector<HTMLElement>(".wrong"), this];
    if (!row) return;
    const below = row.offsetTop - input.scrollTop;
    if (below < 0 || below > input.clientHeight - row.offsetHeight)
      input.scrollTo(0, row.offsetTop - input.clientHeight / 2);
  }

  private follow(): void {
    byId("lines").scrollTo(this.input.scrollLeft, this.input.scrollTop);
  }

  private cancelCheck(): void {
    this.isCheckDue = false;
    if (!this.isChecking) return;
    this.checker?.end();
    [this.checker, this.isChecking] = [undefined, false];
  }

  private async check(): Promise<void> {
    if (!this.project || !this.isCheckDue) return;
    const { name, text, files } = this.project;
    this.checker ??= new SolverThread();
    this.isChecking = true;
    try {
      const warnings = await this.checker.ask((solver) => solver.check({ name, text, files }));
      this.isChecking = false;
      this.showVerdict(["No errors. Apply the case to run it.", ...warnings].join("\n"));
    } catch (error) {
      // A fault leaves the thread fit for the next check; a crash does not.
      this.isChecking = error instanceof Error;
      this.showVerdict((error as Fault).message, error as Fault);
    }
  }
}
