import { resolve } from 'node:path';
import { RuleTester } from '@typescript-eslint/rule-tester';
import plugin from 'absentia/eslint-plugin';
import ts from 'typescript';
import { afterAll, describe, expect, it } from 'vitest';

Object.assign(RuleTester, { afterAll, describe, it });

const PROJECT = resolve('test/eslint-plugin/project');
const PRELUDE = `import { asyncOption, at, computeIfPresent, liftThrowable, lookup, none, Option, pipe, some } from 'absentia';
import * as O from 'absentia/option';
import * as barrel from './barrel';
declare const o: Option<number>, p: Option<number>, maybe: Option<number> | undefined, list: Option<number>[];
declare const flag: boolean, find: (id: number) => Option<number>, load: () => Promise<Option<number>>;
declare const tagged: O.PlainOption<number>;
declare function use(value: unknown): void;
`;

const languageOptions = (project) => ({
  parserOptions: { project, tsconfigRootDir: PROJECT, disallowAutomaticSingleRunInference: true },
});

/** One program with a file for each case, and the text of each file by its name. */
export function compile(codes, project) {
  const { options } = ts.getParsedCommandLineOfConfigFile(`${PROJECT}/${project}`, {}, ts.sys);
  const files = new Map(codes.map((code, index) => [`${PROJECT}/case${index}.ts`, PRELUDE + code]));
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => files.get(name) ?? ts.sys.readFile(name);
  return { program: ts.createProgram([...files.keys()], options, host), files };
}

/** The compiler's complaints about some cases. */
function diagnose(codes, project) {
  const { program, files } = compile(codes, project);
  const faults = [...files.keys()].flatMap((name) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(name)),
  );
  return faults.map(
    ({ file, messageText }) =>
      `${file.text.slice(PRELUDE.length)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  );
}

/** The `wrong` cases of `testRule`, as one list. */
export function rowsOf(wrong) {
  return Object.entries(wrong).flatMap(([messageId, cases]) =>
    cases
      .map((row) => [row].flat())
      .map(([marked, repaired, write]) => ({
        messageId,
        marked,
        repaired,
        write,
        code: marked.replace(/[«»]/g, ''),
      })),
  );
}

/**
 * Runs a rule through the rule tester, with and without `noUncheckedIndexedAccess`. `wrong` has rows under each message's id: code in which «»
 * marks what is reported, then the code after the suggestion, if one is offered, and what it is
 * called.
 */
export function testRule(name, cases, project = 'tsconfig.json') {
  describe('without noUncheckedIndexedAccess', () => testRuleIn(project, name, cases));
  describe('with it', () => testRuleIn(`checked/${project}`, name, cases));
}

/** The same under one configuration alone. */
export function testRuleIn(project, name, { right, wrong }) {
  const filename = 'case.ts';
  const rows = rowsOf(wrong);
  const line = PRELUDE.split('\n').length;
  new RuleTester({ languageOptions: languageOptions(project) }).run(name, plugin.rules[name], {
    valid: right.map((code) => ({ name: code, code: PRELUDE + code, filename })),
    invalid: rows.map(({ messageId, marked, repaired, write, code }) => ({
      name: marked,
      code: PRELUDE + code,
      filename,
      errors: [...marked.matchAll(/«(.*?)»/g)].map(({ 1: text, index }, nth) => ({
        messageId,
        line,
        column: index + 1 - 2 * nth,
        endColumn: index + 1 - 2 * nth + text.length,
        suggestions: repaired
          ? [
              {
                messageId: 'suggestion',
                output: PRELUDE + repaired,
                ...(write && { data: { write } }),
              },
            ]
          : [],
      })),
    })),
  });

  it(`${name}: every case compiles, before and after its suggestion`, () => {
    expect(
      diagnose(
        [...right, ...rows.flatMap(({ code, repaired }) => [code, repaired ?? []].flat())],
        project,
      ),
    ).toEqual([]);
  });
}
