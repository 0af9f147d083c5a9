// A worker. It compiles the programs in one project, and answers for each: `fails`, or the types that it infers.
import { join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import ts from 'typescript';
import { apiOf } from './install.js';
import { DECLARATIONS, namespaceOf } from './programs.js';
import { speller } from './spell.js';

const { project, programs } = workerData;
const { entries } = apiOf(project);

// Only what this release has: a name that failed to import would be `any`, and pass.
const imports = Object.entries(entries).map(([entry, names]) =>
  entry === 'absentia'
    ? `import { ${names} } from 'absentia';`
    : `import * as ${namespaceOf(entry)} from '${entry}';`,
);
const prelude = (imports.join('') + DECLARATIONS).replaceAll('\n', '');

/** Line 0 of a file is the prelude. Declarations are slow to check, so the exported programs are apart. */
const files = new Map();
for (const [index, { text, isExported }] of programs.entries()) {
  const name = join(project, `${isExported ? 'exported' : 'local'}-${index >> 9}.mts`);
  if (!files.has(name)) files.set(name, { isExported, indexes: [], text: prelude });
  files.get(name).indexes.push(index);
  files.get(name).text += `\nexport function program${index}${text}`;
}

const options = {
  strict: true,
  declaration: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts'],
  types: ['node'],
};
const host = ts.createCompilerHost(options);
host.readFile = (name) => files.get(name)?.text ?? ts.sys.readFile(name);
const compilation = ts.createProgram([...files.keys()], options, host);
const checker = compilation.getTypeChecker();
const spell = speller(checker, new Set(Object.values(entries).flat()));

/** Every variable, parameter and result that has no annotation. */
function inferredIn(node, found = []) {
  const isBinding = ts.isVariableDeclaration(node) || ts.isParameter(node);
  if (isBinding && !node.type) {
    found.push(`${node.name.getText()}: ${spell(checker.getTypeAtLocation(node.name))}`);
  }
  if (ts.isReturnStatement(node) && ts.isFunctionDeclaration(node.parent.parent)) {
    const result = checker.getSignatureFromDeclaration(node.parent.parent).getReturnType();
    found.push(`result: ${spell(result)}`);
  }
  ts.forEachChild(node, (child) => void inferredIn(child, found));
  return found;
}

const outcomes = [];
for (const [name, { isExported, indexes }] of files) {
  const file = compilation.getSourceFile(name);
  const linesOf = (faults) =>
    faults.map(({ start }) => file.getLineAndCharacterOfPosition(start).line);
  const failing = new Set(linesOf(compilation.getSemanticDiagnostics(file)));
  if (isExported)
    for (const line of linesOf(compilation.getDeclarationDiagnostics(file))) failing.add(line);

  const malformed =
    linesOf(compilation.getSyntacticDiagnostics(file))[0] ?? (failing.has(0) ? 0 : undefined);
  if (malformed !== undefined) throw new Error(`No program: ${file.text.split('\n')[malformed]}`);

  for (const [at, node] of file.statements.slice(-indexes.length).entries()) {
    outcomes[indexes[at]] = failing.has(at + 1)
      ? 'fails'
      : `compiles; ${inferredIn(node).join('; ')}`;
  }
}
parentPort.postMessage(outcomes);
