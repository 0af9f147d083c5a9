// Installs the packed tarball in `.scratch/app`, beside the programs that the tests run there.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { APP, here } from './app.js';

const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' });

rmSync(APP, { recursive: true, force: true });
mkdirSync(APP, { recursive: true });
cpSync(here('app'), APP, { recursive: true });
writeFileSync(join(APP, 'package.json'), '{ "private": true, "type": "module" }');
// Or bundlers would find the project's own, whose `paths` lead to the source.
writeFileSync(join(APP, 'tsconfig.json'), '{}');
const [{ filename }] = JSON.parse(npm(here('..'), 'pack', '--json', '--pack-destination', APP));
npm(APP, 'install', '--offline', `./${filename}`);
