// An editor lints code while it is being typed, so a rule meets calls that do not compile.
import plugin from 'absentia/eslint-plugin';
import { Linter } from 'eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import { expect, it, vi } from 'vitest';
import { compile, rowsOf } from '../support/lint';

const programs = vi.hoisted(() => new Set<string>());

// Here the other test files only hand over their programs.
vi.mock('../support/lint', async (original) => {
  function collect({ right, wrong }) {
    for (const code of [...right, ...rowsOf(wrong).map(({ code }) => code)]) programs.add(code);
  }
  return {
    ...(await original()),
    testRule: (_name, cases) => collect(cases),
    testRuleIn: (_project, _name, cases) => collect(cases),
  };
});

const testFiles = import.meta.glob(['./rules/*.test.ts', './{edges,lookalikes}.test.ts']);

/** A copy of the code for each argument of a call or a `new`, which lacks that argument. */
function withAnArgumentLeftOut(code) {
  const copies = [];
  function visit(node) {
    for (const argument of node.arguments ?? []) {
      copies.push(code.slice(0, argument.pos) + code.slice(argument.end).replace(/^\s*,/, ''));
    }
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile('case.ts', code, ts.ScriptTarget.Latest));
  return copies;
}

/** A file costs more than its code, so programs share one, unless they need its top level. */
function inBatches(codes) {
  const needsFile = (code) => /\b(import|export|global)\b/.test(code);
  const lines = codes
    .filter((code) => !needsFile(code))
    .map((code, index) => `namespace Case${index} { ${code} }`);
  const batches = codes.filter(needsFile);
  while (lines.length > 0) batches.push(lines.splice(0, 25).join('\n'));
  return batches;
}

it('no rule throws on a test program that lacks an argument', async () => {
  for (const load of Object.values(testFiles)) await load();
  const codes = [...new Set([...programs].flatMap(withAnArgumentLeftOut))];
  const { program, files } = compile(inBatches(codes), 'tsconfig.json');
  const config = [
    tseslint.configs.base,
    { languageOptions: { parserOptions: { programs: [program] } } },
    plugin.configs.recommended,
  ];
  const linter = new Linter();
  const reporters = new Set();
  const faults = [];
  for (const [name, text] of files) {
    try {
      for (const { ruleId, message } of linter.verify(text, config, name))
        reporters.add(ruleId ?? message);
    } catch (error) {
      const line = text.split('\n')[error.currentNode?.loc.start.line - 1];
      faults.push(`${error.message}\n${line}`);
    }
  }
  expect(faults).toEqual([]);
  // Every rule had something to say, and no program was refused before the rules saw it.
  expect(reporters).toEqual(new Set(Object.keys(plugin.configs.recommended.rules)));
}, 600_000);
