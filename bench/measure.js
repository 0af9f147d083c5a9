import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { WORKLOADS } from './workloads.js';

const here = fileURLToPath(new URL('.', import.meta.url));
const TIME_LIMIT_S = 30;

async function cellsMatching(pattern) {
  const cells = [];
  for (const [workload, { styles }] of Object.entries(WORKLOADS)) {
    for (const file of readdirSync(`${here}contenders`)) {
      const contender = file.replace(/\.js$/, '');
      for (const style of styles(await import(`./contenders/${file}`))) {
        const label = `${contender} ${style}`.trim();
        if (pattern.test(`${workload} ${label}`)) cells.push({ workload, contender, style, label });
      }
    }
  }
  return cells;
}

/**
 * Runs each cell once a round, so that a slow spell of the machine falls on all of them alike. With
 * several `folders`, each a copy of this one, a cell runs in one after the other.
 */
export async function measure(binary, { pattern, rounds, onProgress, folders = [here] }) {
  const cells = (await cellsMatching(pattern)).flatMap((cell) =>
    folders.map((cwd) => ({ ...cell, cwd, samples: [] })),
  );
  const agreed = new Map();
  for (let round = 1; round <= rounds; round++) {
    for (const cell of cells.filter(({ failure }) => !failure)) {
      onProgress(round, cell);
      const args = ['--expose-gc', 'worker.js', cell.workload, cell.contender, cell.style];
      const run = spawnSync(binary, args, {
        cwd: cell.cwd,
        encoding: 'utf8',
        timeout: TIME_LIMIT_S * 1000,
      });
      if (run.error?.code === 'ETIMEDOUT') cell.failure = `over ${TIME_LIMIT_S} s`;
      else if (run.stderr.includes('Maximum call stack')) cell.failure = 'overflows';
      else if (run.stderr.includes('met a cycle')) cell.failure = 'refuses';
      else if (run.status !== 0)
        throw new Error(`${cell.label} failed on ${cell.workload}:\n${run.stderr}`);
      else {
        const { value, check } = JSON.parse(run.stdout);
        if (!agreed.has(cell.workload)) agreed.set(cell.workload, check);
        if (check !== agreed.get(cell.workload))
          throw new Error(`${cell.label} disagrees on ${cell.workload}`);
        cell.samples.push(value);
      }
    }
  }
  return cells.map(({ samples, ...cell }) =>
    cell.failure ? cell : { ...cell, ...statistics(samples) },
  );
}

/** The median, since one slow spell of the machine would move the mean. The deviation still shows it. */
export function statistics(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  const median = (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
  const mean = samples.reduce((sum, value) => sum + value) / samples.length;
  const squares = samples.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { median, deviation: Math.sqrt(squares / Math.max(1, samples.length - 1)) };
}
