// npm run bench [-- --runtime node20 --only 'chain 90%' --rounds 3] [-- --write]
import { readFileSync, writeFileSync } from 'node:fs';
import { arch, cpus, platform } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { installRuntime, RUNTIMES } from '../scripts/runtimes.js';
import { OWN_BUNDLES, PEER_BUNDLES, sizeOf } from './bundles.js';
import { chart } from './chart.js';
import { blockSizes, buildTimes, compileContender } from './compile.js';
import { measure } from './measure.js';
import { buildTable, bundleTable, ratioTable, typeTable, workloadTable } from './tables.js';
import { countInstantiations, INSTANTIATION_LIMIT } from './types.js';
import { WORKLOADS } from './workloads.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const { values: options } = parseArgs({
  options: {
    runtime: { type: 'string', multiple: true, default: ['node20', 'node26', 'bun'] },
    only: { type: 'string', default: '' },
    rounds: { type: 'string', default: '5' },
    write: { type: 'boolean', default: false },
  },
});
const rounds = Number(options.rounds);
if (!(rounds >= 1)) throw new Error(`--rounds takes a number from 1, not ${options.rounds}`);
if (options.write && options.only)
  throw new Error('--write needs every workload: leave out --only');
for (const id of options.runtime) {
  if (!['node', 'bun'].includes(RUNTIMES[id]?.name))
    throw new Error(`--runtime takes node20, node22, node24, node26 or bun, not ${id}`);
}

compileContender();
const results = {};
for (const id of options.runtime) {
  const name = `${RUNTIMES[id].name} ${RUNTIMES[id].version}`;
  let last;
  results[name] = await measure(installRuntime(id), {
    pattern: new RegExp(options.only),
    rounds,
    onProgress(round, { workload }) {
      const line = `${name}, round ${round} of ${rounds}: ${workload}`;
      if (line !== last) console.error((last = line));
    },
  });
}

const sizes = [
  ...OWN_BUNDLES.map((bundle) => ({ ...bundle, bytes: sizeOf(bundle.source, here('..')) })),
  ...PEER_BUNDLES.map((bundle) => ({ ...bundle, bytes: sizeOf(bundle.source, here('.')) })),
  ...(await blockSizes()),
];
const { dependencies } = JSON.parse(readFileSync(here('package.json'), 'utf8'));
const groups = [
  /^(chain|mixed|records)/,
  /^async/,
  /^(all|traverse|compact)/,
  /^deep/,
  /^(heap|import)/,
].map((group) => Object.keys(WORKLOADS).filter((workload) => group.test(workload)));
const peers = Object.entries(dependencies).map((peer) => peer.join(' '));

/** What goes under each heading of each page. */
const SECTIONS = [
  ['benchmarks', 'Ratios', [ratioTable(results)]],
  [
    'benchmarks',
    'Machine',
    [
      `Measured over ${rounds} rounds on ${cpus().length} cores of ${cpus()[0].model} (${platform()} ${arch()}), beside ${peers.join(', ')}.`,
    ],
  ],
  ['benchmarks', 'Bundle size', [bundleTable(sizes)]],
  [
    'benchmarks',
    'Type checking',
    [typeTable(countInstantiations(here('..')), INSTANTIATION_LIMIT)],
  ],
  ['benchmarks', 'Build time', options.only ? [] : [buildTable(await buildTimes())]],
  [
    'benchmarks',
    'Run time',
    Object.entries(results).flatMap(([name, cells]) => [
      `### ${name}`,
      ...groups.map((group) => workloadTable(cells, group)),
    ]),
  ],
];
for (const [name, heading, parts] of SECTIONS) {
  const page = here(`../docs/${name}.md`);
  const text = await format(`## ${heading}\n\n${parts.join('\n\n')}`, {
    ...(await resolveConfig(page)),
    parser: 'markdown',
  });
  console.log(text);
  const section = new RegExp(`## ${heading}\n[^]*?(?=\n## |$)`);
  if (options.write)
    writeFileSync(
      page,
      readFileSync(page, 'utf8').replace(section, () => text),
    );
}

if (options.write) {
  const [name, cells] = Object.entries(results)[0];
  const title = `Three Map lookups, each present 9 times in 10, on ${name} (log scale, lower is better)`;
  writeFileSync(
    here('../docs/performance.svg'),
    chart(
      title,
      cells.filter(({ workload }) => workload === 'chain 90%'),
    ),
  );
}
