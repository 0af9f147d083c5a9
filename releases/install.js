import { execFile } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { extract } from '../scripts/history.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Builds a commit, or `today`, and gives a project that has it in `node_modules`. A commit is built once. */
export async function install(commit) {
  const project = join(ROOT, '.scratch/releases', commit);
  const isToday = commit === 'today';
  if (!isToday && existsSync(join(project, 'package.json'))) return project;

  rmSync(project, { recursive: true, force: true });
  const source = isToday ? ROOT : join(project, 'source');
  if (!isToday) extract(commit, source);
  await promisify(execFile)('npm', ['run', 'build'], { cwd: source });
  for (const name of ['package.json', 'dist']) {
    cpSync(join(source, name), join(project, 'node_modules/absentia', name), { recursive: true });
  }
  cpSync(join(source, 'test/package/api.txt'), join(project, 'api.txt'));
  writeFileSync(join(project, 'package.json'), '{}');
  return project;
}

/** From a project's API snapshot: the names of each entry point, and the methods of our two interfaces. */
export function apiOf(project) {
  const text = readFileSync(join(project, 'api.txt'), 'utf8');
  const lists = [...text.matchAll(/^(absentia\S*)\n((?: {2}\w+\n)+)/gm)];
  const bodies = text.match(/^(export )?interface (OptionMethods|AsyncOption)<[^]*?^}/gm);
  return {
    entries: Object.fromEntries(lists.map(([, entry, names]) => [entry, names.match(/\w+/g)])),
    methods: [...new Set(bodies.join('\n').match(/(?<=^ {4})\w+(?=[<(])/gm))],
  };
}
