import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import ts from "typescript";

const options: ts.CompilerOptions = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  strict: true,
  checkJs: true,
  allowJs: true,
  noEmit: true,
};

const LIBRARY = dirname(ts.getDefaultLibFilePath(options));
const NODE_TYPES = /\/(@types\/node|undici-types)\//;

/** The projects link to one copy of each package, so most files need to be parsed once. */
const parsed = new Map<string, ts.SourceFile | undefined>();

/** Files that have passed with no ambient types to lean on. */
const sound = new Set<string>();

/** Checks a project's files and, as with `skipLibCheck` off, every declaration file of a package that they reach. */
export function typeCheck(project: string, files: readonly string[], types: readonly string[] = []): void {
  const plain = ts.createCompilerHost(options);
  const host: ts.CompilerHost = {
    ...plain,
    getCurrentDirectory: () => project,
    getSourceFile(path, ...rest) {
      if (!parsed.has(path)) parsed.set(path, plain.getSourceFile(path, ...rest));
      return parsed.get(path);
    },
  };
  const roots = files.map((file) => join(project, file));
  const program = ts.createProgram(roots, { ...options, types: [...types] }, host);
  // The compiler's and Node's own declarations are not on trial, and would take most of the time.
  const onTrial = program
    .getSourceFiles()
    .filter(
      ({ fileName }) => !fileName.startsWith(LIBRARY) && !NODE_TYPES.test(fileName) && !sound.has(fileName),
    );
  const faults = [
    ...program.getOptionsDiagnostics(),
    ...program.getGlobalDiagnostics(),
    ...onTrial.flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]),
  ];
  assert(faults.length === 0, ts.formatDiagnostics(faults.slice(0, 10), host));
  if (types.length === 0) for (const { fileName } of onTrial) sound.add(fileName);
}
