import { element } from "@shoal/report/internal/browser";
import { gallery } from "../gallery/index.js";
import { byId } from "./dom.js";
import type { Project } from "./project.js";

/** The gallery, and the cases that the user has brought. */
export class Shelf {
  private readonly buttons = new Map<Project, HTMLElement>();

  constructor(private readonly choose: (project: Project) => void) {
    for (const exhibit of gallery) {
      const { key, text, picture, caption } = exhibit;
      const project = { name: `${key}.yaml`, original: text, text, files: new Map(), exhibit };
      byId("gallery").append(this.button(project, element("img", { src: picture, alt: "" }), caption));
    }
  }

  /** The gallery's case of that key, or its first. */
  exhibit(key: string | null): Project {
    const projects = [...this.buttons.keys()];
    return projects.find(({ exhibit }) => exhibit?.key === key) ?? projects[0];
  }

  /** It takes the place of one of its name, unless that has been edited. */
  add(project: Project): void {
    for (const [old, button] of this.buttons) {
      if (old.exhibit || old.name !== project.name) continue;
      if (old.text !== old.original) button.textContent = `${old.name} (edited earlier)`;
      else if (this.buttons.delete(old)) button.remove();
    }
    byId("own").prepend(this.button(project, project.name));
  }

  mark(current: Project): void {
    for (const [project, button] of this.buttons) button.ariaCurrent = String(project === current);
  }

  private button(project: Project, ...content: (Node | string)[]): HTMLElement {
    const button = element("button", { type: "button", value: project.name }, ...content);
    button.onclick = () => this.choose(project);
    this.buttons.set(project, button);
    return button;
  }
}
