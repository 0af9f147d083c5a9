import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

async function circlesIn(text) {
  const eslint = new ESLint({ ruleFilter: ({ ruleId }) => ruleId === 'own/no-cycle' });
  const [{ messages }] = await eslint.lintText(text, { filePath: 'src/unplugin/moves.ts' });
  return messages.map(({ message }) => message);
}

it('refuses a circle of imports in the source, but for types', async () => {
  expect(await circlesIn(`import { statements } from './statements';`)).toEqual([
    'A circle of imports: statements.ts, expressions.ts, moves.ts',
  ]);
  expect(
    await circlesIn(`import type { X } from './statements';\nimport { js } from './code';`),
  ).toEqual([]);
});
