import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installTarball } from '../../scripts/tarball.js';

/** Packs the package and installs the tarball, with nothing beside it, outside the checkout. */
export default function install({ provide }) {
  const app = mkdtempSync(join(tmpdir(), 'absentia-'));
  writeFileSync(join(app, 'package.json'), '{ "private": true }');
  provide('app', app);
  provide('tarball', installTarball(app));
  return () => rmSync(app, { recursive: true });
}
