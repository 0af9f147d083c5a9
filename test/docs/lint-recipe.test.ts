import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { ESLint } from 'eslint';
import { beforeAll, expect, it } from 'vitest';
import { snippetsOf } from '../support/snippets';

const MISTAKES = [
  'if (option) use(1);',
  'use(option ?? 0);',
  'use(!option);',
  'use(option || 0);',
  'use(option ? 1 : 0);',
  'use([option].filter((one) => one));',
];
const CORRECT = [
  'if (option.isSome()) use(option.value);',
  'use(option.getOr(0));',
  'use(!option.exists((n) => n > 0));',
  'use(option.toNullable() ?? 0);',
  "use(option._tag === 'Some' ? option.value : 0);",
  'use(optional ?? none);',
  'if (user) use(user.name);',
  'if (user?.name) use(!option.toNullable());',
  'Option.gen(function* () { return (yield* option) + 1; });',
];

let flagged;
beforeAll(async () => {
  const cwd = resolve('.scratch/lint');
  const lines = [
    "import { none, Option } from 'absentia';",
    'declare const option: Option<number>, optional: Option<number> | undefined;',
    'declare const user: { name: string } | null;',
    'declare function use(value: unknown): void;',
    ...MISTAKES,
    ...CORRECT,
  ];
  mkdirSync(cwd, { recursive: true });
  writeFileSync(`${cwd}/eslint.config.js`, snippetsOf('docs/bridges.md', 'js')[0].code);
  writeFileSync(`${cwd}/tsconfig.json`, '{ "extends": "../../tsconfig.json", "include": ["."] }');
  writeFileSync(`${cwd}/user.ts`, lines.join('\n'));
  const [{ messages }] = await new ESLint({ cwd }).lintFiles('user.ts');
  flagged = new Set(
    messages.map(({ line, fatal, message }) => (fatal ? message : lines[line - 1])),
  );
});

it('flags each use of an Option as a condition, and no correct code', () => {
  expect([...flagged]).toEqual(MISTAKES);
});
