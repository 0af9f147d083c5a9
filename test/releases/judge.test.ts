// The check itself needs the git history, and runs as `npm run test:releases`.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { DIFFERENCES, REASONS } from '../../releases/differences.js';
import { judge, report } from '../../releases/judge.js';
import { unusedNames } from '../../releases/programs.js';
import { extract } from '../../scripts/history.js';

const RELEASES = ['first', 'second'];
const refusal = { name: 'value: at(1)', was: 'gives 1', is: 'fails', release: 'first' };
const row = { after: 'first', change: 'refuses', match: /at/ };

it('passes a difference that has a row, and a result that is the same', () => {
  expect(judge([refusal, { ...refusal, was: 'fails' }], [row], RELEASES)).toEqual({
    unexplained: [],
    unusedRows: [],
  });
});

it.each([
  ['another program', { name: 'value: find(1)' }],
  ['another change', { is: 'gives 2' }],
  ['the opposite change', { was: 'fails', is: 'gives 1' }],
  ['a later release', { release: 'second' }],
  ['a stored text', { name: 'stored: at(1)' }],
])('lets no row excuse %s, and names the row as unused', (_, changed) => {
  const result = { ...refusal, ...changed };
  expect(judge([result], [row], RELEASES)).toEqual({ unexplained: [result], unusedRows: [row] });
});

it('lets a row excuse an earlier release, but asks it to apply to its own', () => {
  const later = { ...row, after: 'second' };
  expect(judge([refusal], [later], RELEASES)).toEqual({ unexplained: [], unusedRows: [later] });
});

it('reports the shortest example of each kind', () => {
  expect(report([{ ...refusal, name: 'value: at(1000)' }, refusal])).toEqual([
    'Unlike first, it refuses: value, at, and 1 more\n  value: at(1)\n  was: gives 1\n  is:  fails',
  ]);
});

it('names what the API has and no program uses', () => {
  const entries = { absentia: ['some', 'novel'], 'absentia/new-plugin': ['default'] };
  expect(unusedNames({ entries, methods: ['map', 'lookup'] })).toEqual([
    'novel',
    'default',
    'lookup',
  ]);
});

it("gives each row one of the three reasons, or a topic of its release's section in Upgrading", () => {
  const sections = readFileSync('docs/upgrading.md', 'utf8').split('\n## ');
  const isExplained = ({ after, reason }) =>
    REASONS.includes(reason) ||
    sections.some((text) => text.includes(`(${after})\n`) && text.includes(`\n| ${reason} `));
  expect(DIFFERENCES.filter((row) => !isExplained(row))).toEqual([]);
});

it('says so when the history lacks a commit', () => {
  expect(() => extract('0000000', '.scratch/absent')).toThrow(/0000000.* not in the git history/);
});
