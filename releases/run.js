// npm run test:releases                     holds the checkout against every release
// npm run test:releases -- a411f97 6ccf5eb  lists all that differs between two commits
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { DIFFERENCES, RELEASES } from './differences.js';
import { apiOf, install } from './install.js';
import { judge, report } from './judge.js';
import { programs, unusedNames } from './programs.js';
import { compareValues } from './values.js';

const PROGRAMS = programs();

async function outcomesIn(project) {
  const worker = new Worker(new URL('compile.js', import.meta.url), {
    workerData: { project, programs: PROGRAMS },
    resourceLimits: { maxOldGenerationSizeMb: 4096 },
  });
  const [outcomes] = await once(worker, 'message');
  return outcomes;
}

async function examine(commit) {
  const project = await install(commit);
  return { commit, project, outcomes: outcomesIn(project) };
}

async function compare(older, newer) {
  // The values run while the workers compile.
  const values = await compareValues(older.project, newer.project);
  const [was, is] = await Promise.all([older.outcomes, newer.outcomes]);
  const types = PROGRAMS.map(({ name }, index) => ({
    name: `type: ${name}`,
    was: was[index],
    is: is[index],
  }));
  console.log(
    `${older.commit} to ${newer.commit}: ${types.length} programs, ${values.length} values`,
  );
  return [...types, ...values].map((result) => ({ ...result, release: older.commit }));
}

const given = process.argv.slice(2);
const [commits, rows] = given.length > 0 ? [given, []] : [[...RELEASES, 'today'], DIFFERENCES];
if (commits.length < 2) throw new Error('Name two commits, the older first, or none');

const olders = await Promise.all(commits.map(examine));
const newer = olders.pop();
const results = await Promise.all(olders.map((older) => compare(older, newer)));

const { unexplained, unusedRows } = judge(results.flat(), rows, RELEASES);
const faults = [
  ...report(unexplained),
  ...unusedRows.map(
    ({ match }) => `This row of releases/differences.js no longer applies: ${match}`,
  ),
  ...unusedNames(apiOf(newer.project)).map((name) => `No call in releases/calls.js uses ${name}`),
];
console.log(faults.join('\n\n') || `Each difference has its reason, in ${rows.length} rows`);
process.exitCode = faults.length > 0 ? 1 : 0;
