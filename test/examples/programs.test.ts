import { expect, it } from 'vitest';
import { example } from '../support/run';

it('subscriptions.ts finds the same plans in code and in SQL', () => {
  expect(example('subscriptions')).toEqual({
    status: 0,
    stderr: '',
    stdout: `1999-12-31: founder, legacy (in SQL: founder, legacy)
2024-03-14: founder, trial (in SQL: founder, trial)
2024-03-15: founder, pro (in SQL: founder, pro)
`,
  });
});

it('laws.ts passes under node:test', () => {
  expect(example('laws')).toMatchObject({ status: 0, stdout: expect.stringMatching(/ pass 1\n/) });
});
