import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Packs the package into a folder that has a manifest, installs it there, and gives its path. */
export function installTarball(app) {
  const [{ filename }] = JSON.parse(npm(ROOT, 'pack', '--json', '--pack-destination', app));
  npm(app, 'install', '--offline', `./${filename}`);
  return join(app, filename);
}
