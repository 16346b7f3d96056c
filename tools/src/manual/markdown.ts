import { readFileSync } from "node:fs";
import { join } from "node:path";
import GithubSlugger from "github-slugger";
import { Marked, type Token } from "marked";

/** A piece of a page, and the line on which its text starts. */
export interface Piece {
  readonly kind: "link" | "inline" | "block";
  readonly text: string;
  readonly line: number;
  /** Of a fenced block. */
  readonly language?: string;
  /** Of a link whose text is one word of code. */
  readonly name?: string;
}

export interface Page {
  /** From the root of the checkout. */
  readonly file: string;
  readonly pieces: readonly Piece[];
  /** Those of its headings, as GitHub makes them. */
  readonly anchors: ReadonlySet<string>;
}

export function readPage(root: string, file: string): Page {
  const source = readFileSync(join(root, file), "utf8");
  const [marked, slugger] = [new Marked(), new GithubSlugger()];
  const [pieces, anchors] = [[] as Piece[], new Set<string>()];
  // Tokens come in the order of the text, but without their places.
  let offset = 0;
  const lineOf = ({ raw, type }: Token): number => {
    const [first] = raw.split("\n");
    const start = Math.max(source.indexOf(first, offset), offset);
    offset = start + (type === "link" ? 1 : first.length);
    return source.slice(0, start).split("\n").length;
  };
  marked.walkTokens(marked.lexer(source), (token) => {
    if (token.type === "heading") anchors.add(slugger.slug(plainText(token)));
    if (token.type === "link" || token.type === "image")
      pieces.push({
        kind: "link",
        text: token.href,
        line: lineOf(token),
        name: /^`(\w+)`$/.exec(token.text)?.[1],
      });
    if (token.type === "codespan") pieces.push({ kind: "inline", text: token.text, line: lineOf(token) });
    if (token.type === "code") {
      const line = lineOf(token) + (token.codeBlockStyle === "indented" ? 0 : 1);
      pieces.push({ kind: "block", text: token.text, line, language: token.lang });
    }
    if (token.type === "html") {
      const line = lineOf(token);
      for (const [, text] of token.raw.matchAll(/\b(?:href|src)="([^"]*)"/g))
        pieces.push({ kind: "link", text, line });
    }
  });
  return { file, pieces, anchors };
}

function plainText(token: Token): string {
  if ("tokens" in token && token.tokens) return token.tokens.map(plainText).join("");
  return "text" in token ? token.text : "";
}
