import { join, relative } from "node:path";
import ts from "typescript";
import { type Package, packages, publicEntriesOf, repository } from "../packaging/workspace.js";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** The text of each package's report, from the declarations that the build wrote. */
export function apiReports(): Map<Package, string> {
  const entries = packages.flatMap(publicEntriesOf);
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const original = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  function exportsOf(types: string): ts.Symbol[] {
    const file = program.getSourceFile(types);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`There is no ${relative(repository, types)}. Run pnpm run build.`);
    return checker.getExportsOfModule(module).sort((a, b) => compare(a.name, b.name));
  }

  const exported = new Set(entries.flatMap(({ types }) => exportsOf(types).map(original)));

  /** Adds what these declarations name, and no public entry exports. */
  function addReached(symbol: ts.Symbol, reached: Set<ts.Symbol>): void {
    const visit = (node: ts.Node): void => {
      const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      const target = named && original(named);
      if (target && !exported.has(target) && !reached.has(target) && statementsOf(target).length > 0) {
        reached.add(target);
        addReached(target, reached);
      }
      ts.forEachChild(node, visit);
    };
    statementsOf(symbol).forEach(visit);
  }

  function reportOf(owner: Package): string {
    const reached = new Set<ts.Symbol>();
    const sections = publicEntriesOf(owner).map(({ specifier, types }) => {
      const texts = exportsOf(types).map((symbol) => {
        addReached(original(symbol), reached);
        return exportText(symbol, original(symbol));
      });
      return section(`\`${specifier}\``, texts);
    });
    const unnamed = [...reached].sort((a, b) => compare(a.name + textOf(a), b.name + textOf(b))).map(textOf);
    const files = Object.keys(owner.exports).filter((subpath) => typeof owner.exports[subpath] === "string");
    return [
      `# The API of ${owner.name}\n`,
      "Written by `pnpm run api:update`. A change here is a change for those who use the package.\n",
      ...sections,
      ...files.map((subpath) => `## \`${owner.name}${subpath.slice(1)}\`\n\nA file.\n`),
      ...(unnamed.length > 0 ? [section("Reached from the above, but not exported", unnamed)] : []),
    ].join("\n");
  }

  return new Map(packages.map((owner) => [owner, reportOf(owner)]));
}

/** By code unit, so that the order is the same in every locale. */
const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);

const section = (title: string, texts: readonly string[]): string =>
  `## ${title}\n\n\`\`\`ts\n${texts.join("\n\n")}\n\`\`\`\n`;

/** The top-level statements of the workspace that declare a symbol. */
function statementsOf({ declarations = [] }: ts.Symbol): ts.Node[] {
  return declarations.flatMap((declaration) => {
    const { fileName } = declaration.getSourceFile();
    const isOurs = !relative(join(repository, "packages"), fileName).startsWith("..");
    const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
    return isOurs && statement.parent && ts.isSourceFile(statement.parent) ? [statement] : [];
  });
}

/** Without what can change unnoticed by a user: comments, private members, and the file that a type is in. */
function textOf(symbol: ts.Symbol): string {
  return statementsOf(symbol)
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .join("\n")
    .replace(/^(export )?(declare )?/gm, "")
    .replace(/^ +(private (?!constructor)|#private).*\n/gm, "")
    .replace(/import\("(\.|@shoal\/)[^"]*"\)\./g, "")
    .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));
}

function exportText(symbol: ts.Symbol, target: ts.Symbol): string {
  const isValue = target.flags & ts.SymbolFlags.Value;
  const isTypeOnly = isValue && symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
  const text = textOf(target);
  if (text && symbol.name === target.name && !isTypeOnly) return text.replace(/^(?=\w)/gm, "export ");
  const name = symbol.name === target.name ? symbol.name : `${target.name} as ${symbol.name}`;
  return `${text}\nexport ${isTypeOnly ? "type " : ""}{ ${name} };`.trim();
}
