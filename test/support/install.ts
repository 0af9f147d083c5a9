import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Packs the package and installs the tarball, with nothing beside it, outside the checkout. */
export default function install({ provide }) {
  const app = mkdtempSync(join(tmpdir(), 'absentia-'));
  const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  const [{ filename }] = JSON.parse(npm('.', 'pack', '--json', '--pack-destination', app));
  writeFileSync(join(app, 'package.json'), '{ "private": true }');
  npm(app, 'install', '--offline', `./${filename}`);
  provide('app', app);
  provide('tarball', join(app, filename));
  return () => rmSync(app, { recursive: true });
}
