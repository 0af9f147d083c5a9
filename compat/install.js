// Installs the packed tarball in `.scratch/app`, beside the programs that the tests run there.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installTarball } from '../scripts/tarball.js';
import { APP, here } from './app.js';

rmSync(APP, { recursive: true, force: true });
mkdirSync(APP, { recursive: true });
cpSync(here('app'), APP, { recursive: true });
writeFileSync(join(APP, 'package.json'), '{ "private": true, "type": "module" }');
// Or bundlers would find the project's own, whose `paths` lead to the source.
writeFileSync(join(APP, 'tsconfig.json'), '{}');
installTarball(APP);
