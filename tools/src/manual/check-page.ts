import { checkCase } from "./cases.js";
import { checkCommand, checkFlag, isCommand } from "./commands.js";
import { checkLink } from "./links.js";
import type { Page, Piece } from "./markdown.js";
import { checkKeyMention, isKeyMention } from "./mentions.js";
import { checkProgram } from "./programs.js";
import type { Tally, Verdict } from "./tally.js";
import type { Workspace } from "./workspace.js";

/** The languages of blocks that show data or a diagram. */
const NOT_CODE = ["", "text", "csv", "mermaid"];

export async function checkLinks(root: string, { file, pieces }: Page, tally: Tally): Promise<void> {
  for (const { kind, text, line, name } of pieces)
    if (kind === "link") await tally.check(`${file}:${line}`, text, () => checkLink(root, file, text, name));
}

/** Follows pages as a reader would. The blocks of a page share a folder, and each inline command has its own. */
export class Follower {
  /** By their text, so that each runs once. */
  readonly #mentions = new Map<string, Promise<Verdict>>();

  constructor(
    private readonly workspace: Workspace,
    private readonly tally: Tally,
  ) {}

  async follow({ file, pieces }: Page): Promise<void> {
    const folder = this.workspace.newFolder();
    for (const piece of pieces) {
      if (piece.kind === "inline") await this.#inline(`${file}:${piece.line}`, piece.text);
      if (piece.kind === "block") await this.#block(file, piece, folder);
    }
  }

  async #inline(place: string, text: string): Promise<void> {
    const { tally, workspace } = this;
    if (/^--[a-z]/.test(text)) await tally.check(place, text, () => checkFlag(text));
    else if (isKeyMention(text)) await tally.check(place, text, () => checkKeyMention(text));
    else if (isCommand(text)) {
      const run = async (): Promise<Verdict> => checkCommand(workspace.newFolder(), text, true);
      const verdict = this.#mentions.get(text) ?? run();
      this.#mentions.set(text, verdict);
      await tally.check(place, text, () => verdict);
    }
  }

  async #block(file: string, { text, line, language = "" }: Piece, folder: string): Promise<void> {
    const { tally } = this;
    if (language === "yaml") return tally.check(`${file}:${line}`, "the case", () => checkCase(folder, text));
    if (language === "js")
      return tally.check(`${file}:${line}`, "the program", () => checkProgram(folder, text));
    if (language !== "sh" && !NOT_CODE.includes(language)) {
      return tally.check(`${file}:${line}`, "the block", () => {
        throw new Error(`The manual's checker cannot run ${language}. Use sh, yaml or js.`);
      });
    }
    for (const [index, written] of text.split("\n").entries()) {
      const command = written.replace(/(^|\s+)#.*/, "").trim();
      if (command && (language === "sh" || isCommand(command)))
        await tally.check(`${file}:${line + index}`, command, () => checkCommand(folder, command, false));
    }
  }
}
