import assert from "node:assert/strict";
import { isBuiltin } from "node:module";
import ts from "typescript";
import { packageNameOf } from "./workspace.js";

/** A js or ts block of a README, which is a whole program. */
export interface Example {
  /** Named for the README's line on which it starts. */
  readonly file: string;
  readonly text: string;
  /** The packages that it imports. */
  readonly imports: readonly string[];
  readonly needsNode: boolean;
  /** The comments that follow its calls of `console.log`. */
  readonly printed: readonly string[];
}

const BLOCK = /^ *```(js|javascript|ts|typescript)\b.*\n([\s\S]*?)^ *```/gm;

export function examplesIn(readme: string): Example[] {
  return [...readme.matchAll(BLOCK)].map(({ 1: language, 2: text, index }) => {
    const line = readme.slice(0, index).split("\n").length;
    const file = `readme-line-${line}.${language.startsWith("j") ? "js" : "ts"}`;
    const specifiers = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
    return {
      file,
      text,
      imports: [...new Set(specifiers.filter((each) => !isBuiltin(each)).map(packageNameOf))],
      needsNode: specifiers.some((each) => isBuiltin(each) || each.endsWith("/node")),
      printed: promisedLines(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true)),
    };
  });
}

function promisedLines(node: ts.Node): string[] {
  const isLog = ts.isExpressionStatement(node) && node.getText().startsWith("console.log(");
  if (!isLog) return node.getChildren().flatMap(promisedLines);
  const comment = /^ *\/\/ ?(.*)/.exec(node.getSourceFile().text.slice(node.end));
  return comment ? [comment[1].trim()] : [];
}

export function javaScriptOf({ text }: Example): string {
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 };
  return ts.transpileModule(text, { compilerOptions }).outputText;
}

/** Each promised line must be a whole line of the output, in order. */
export function assertPrinted({ printed }: Example, output: string): void {
  const lines = output.split("\n").map((line) => line.trim());
  let next = 0;
  for (const promised of printed) {
    next = lines.indexOf(promised, next) + 1;
    assert(next > 0, `It should print\n  ${promised}\nbut prints\n${output.replace(/^/gm, "  ")}`);
  }
}
