// npm run bench:against -- bc0aeef [--runtime node20 --only 'chain 90%' --rounds 5]
// Times our own cells on an earlier commit and on this checkout, turn by turn in one run.
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { extract } from '../scripts/history.js';
import { installRuntime } from '../scripts/runtimes.js';
import { compileContender } from './compile.js';
import { measure } from './measure.js';
import { changeTable } from './tables.js';
import { countInstantiations } from './types.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const {
  values: options,
  positionals: [commit],
} = parseArgs({
  allowPositionals: true,
  options: {
    runtime: { type: 'string', default: 'node20' },
    only: { type: 'string', default: '' },
    rounds: { type: 'string', default: '5' },
  },
});
if (!commit) throw new Error('Name the commit to compare with, such as bc0aeef');

// The earlier source is built with today's tools, and measured with today's benchmark.
const earlier = here('../.scratch/against');
extract(commit, earlier);
execFileSync('npm', ['run', 'build'], { cwd: earlier });
cpSync(here('.'), `${earlier}/bench`, {
  recursive: true,
  filter: (path) => !path.endsWith('node_modules'),
});
(await import(`${earlier}/bench/compile.js`)).compileContender();
compileContender();

const cells = await measure(installRuntime(options.runtime), {
  pattern: new RegExp(`^(?=.*(absentia|hand-written)).*(${options.only})`),
  rounds: Number(options.rounds),
  folders: [`${earlier}/bench`, here('.')],
  onProgress() {},
});
const pairs = cells.flatMap((cell, index) => (index % 2 ? [[cells[index - 1], cell]] : []));
console.log(changeTable(commit, pairs));
const counts = [earlier, here('..')].map((folder) => countInstantiations(folder));
console.log(`\nType instantiations for 500 chains: ${counts[0]} then, and ${counts[1]} now`);
