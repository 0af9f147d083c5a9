// Real installs in empty projects outside the checkout, where no other version can be found.
import assert from 'node:assert/strict';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { installRuntime } from '../scripts/runtimes.js';
import { here, run } from './app.js';
import { emptyProject, install, TARBALL } from './project.js';

const STRICT = '--strict --skipLibCheck --module nodenext --declaration --emitDeclarationOnly';

/** Installs a project's own packages, then ours, and gives a function that runs Node there. */
function projectWith(t, dependencies, node = process.execPath) {
  const project = emptyProject(t, { 'package.json': { type: 'module', dependencies } });
  install(project);
  install(project, TARBALL);
  for (const file of ['laws.js', 'law-types.ts'])
    copyFileSync(here(`app/${file}`), join(project.cwd, file));
  copyFileSync(here('../test/support/gallery.js'), join(project.cwd, 'gallery.js'));
  return (...args) => run(node, ...args, project);
}

for (const version of ['3.0.0', '3.23.2', '4.0.0', '4.11.0', '5.0.1']) {
  test(`the testing helpers on fast-check ${version}`, (t) => {
    const binary = version.startsWith('5') ? installRuntime('node24') : process.execPath;
    const node = projectWith(t, { 'fast-check': version }, binary);
    assert.equal(node('laws.js'), `${version}\n`);
    for (const compiler of ['5.4', '7']) {
      node(
        here(`node_modules/typescript-${compiler}/bin/tsc`),
        ...STRICT.split(' '),
        'law-types.ts',
      );
    }
  });
}

test('an old version of every optional peer blocks no install', (t) => {
  const old = {
    eslint: '7.32.0',
    'fast-check': '2.25.0',
    'magic-string': '0.25.9',
    'oxc-parser': '0.20.0',
    unplugin: '1.16.1',
  };
  const { peerDependencies } = JSON.parse(readFileSync(here('../package.json'), 'utf8'));
  assert.deepEqual(Object.keys(old).sort(), Object.keys(peerDependencies).sort());

  const node = projectWith(t, old);
  assert.equal(node('-p', `String(require('absentia').some(1))`), 'Some(1)\n');
  assert.throws(() => node('laws.js'), /need fast-check 3 or later, and found 2\.25\.0/);
  assert.throws(
    () => node('-e', `require('absentia/unplugin').vite()`),
    /needs unplugin 2\.3\.0 or later, and found 1\.16\.1: npm install/,
  );
});

test('the loader needs no unplugin', (t) => {
  const node = projectWith(t, { 'magic-string': '0.30.0', 'oxc-parser': '0.101.0' });
  const source = `import { gen } from 'absentia/option'; console.log(gen(function* () { return 1; }));`;
  const context = `{ resourcePath: 'user.js', getOptions: () => ({}), callback: (_, code) => console.log(code) }`;
  const code = node('-e', `require('absentia/loader').call(${context}, ${JSON.stringify(source)})`);
  assert.doesNotMatch(code, /gen\(function/);
  assert.equal(node('--input-type=module', '-e', code), 'Some(1)\n');
});

test('the build plugin on the oldest peers that it takes', (t) => {
  const node = projectWith(t, {
    'magic-string': '0.30.0',
    'oxc-parser': '0.101.0',
    unplugin: '2.3.0',
  });
  const source = `import { gen, some } from 'absentia/option'; console.log('é😀', gen(function* () { return 1 + (yield* some(1)); }));`;
  const compile = `const { transform } = require('absentia/unplugin').rollup();
    console.log((transform.handler ?? transform).call({}, ${JSON.stringify(source)}, 'user.js').code);`;
  const code = node('-e', compile);
  assert.doesNotMatch(code, /gen\(function/);
  assert.equal(node('--input-type=module', '-e', code), 'é😀 Some(2)\n');
});
