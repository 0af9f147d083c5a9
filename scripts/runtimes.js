import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The runtimes that the benchmarks and the compatibility tests use, as npm packages. */
export const RUNTIMES = {
  node20: { name: 'node', version: '20.20.2' },
  node22: { name: 'node', version: '22.23.3' },
  node24: { name: 'node', version: '24.21.0' },
  node26: { name: 'node', version: '26.10.0' },
  bun: { name: 'bun', version: '1.5.0' },
  deno: { name: 'deno', version: '2.9.6' },
};

export function installRuntime(id) {
  return installProgram(RUNTIMES[id]);
}

/** Gives the path of a package's binary. Each gets a folder, so none takes over `node` on a PATH. */
export function installProgram({ name, version }) {
  const cwd = fileURLToPath(new URL(`../.scratch/runtimes/${name}-${version}`, import.meta.url));
  const binary = join(cwd, 'node_modules/.bin', name);
  if (!existsSync(binary)) {
    mkdirSync(cwd, { recursive: true });
    const manifest = { dependencies: { [name]: version }, allowScripts: { [name]: true } };
    writeFileSync(join(cwd, 'package.json'), JSON.stringify(manifest));
    execFileSync('npm', ['install'], { cwd, stdio: 'pipe' });
  }
  return binary;
}
