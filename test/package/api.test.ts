import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, inject, it } from 'vitest';

const home = join(inject('app'), 'node_modules/absentia');
const { exports } = createRequire(import.meta.url)(join(home, 'package.json'));
const entries = Object.entries(exports)
  .filter(([, target]) => target.import)
  .map(([entry, target]) => ({
    name: join('absentia', entry),
    file: join(home, target.import.types),
  }));
const program = ts.createProgram(
  entries.map(({ file }) => file),
  { moduleResolution: ts.ModuleResolutionKind.Bundler, types: [] },
);
const checker = program.getTypeChecker();
const exportsOf = ({ file }) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));

function namesOf(entry) {
  const names = exportsOf(entry).map(({ name }) => `  ${name}`);
  return [entry.name, ...names.sort()].join('\n');
}

/** The statements of the package that declare a symbol. */
function statementsOf(symbol) {
  const target = symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return (target?.declarations ?? [])
    .filter((node) => node.getSourceFile().fileName.includes('/absentia/dist/'))
    .map((node) => ts.findAncestor(node, ({ parent }) => parent && ts.isSourceFile(parent)))
    .filter(Boolean);
}

/** Every public declaration, what the runners are told, and the private types that those are built of. */
function declarations() {
  const runners = program.getSourceFile(join(home, 'dist/types/matchers/index.d.mts'));
  const reached = new Set([
    ...entries.flatMap(exportsOf).flatMap(statementsOf),
    ...runners.statements.filter(ts.isModuleDeclaration),
  ]);
  const visit = (node) => {
    if (ts.isIdentifier(node)) {
      for (const statement of statementsOf(checker.getSymbolAtLocation(node)))
        reached.add(statement);
    }
    ts.forEachChild(node, visit);
  };
  for (const statement of reached) visit(statement);

  const printer = ts.createPrinter({ removeComments: true });
  const nameOf = (node) => (node.name ?? node.declarationList.declarations[0].name).text;
  return [...reached]
    .filter((node) => !ts.isImportDeclaration(node))
    .sort((a, b) => nameOf(a).localeCompare(nameOf(b), 'en') || a.pos - b.pos)
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .map((text) => text.replace(/^export |import\(['"]\..*?\)\./g, ''));
}

// Every line of the snapshot is a promise to users. After adding to it: `npm test -- --update`.
it('has the public names and signatures of its snapshot', async () => {
  const api = [...entries.map(namesOf), [...new Set(declarations())].join('\n')].join('\n\n');
  await expect(`${api}\n`).toMatchFileSnapshot('api.txt');
});
