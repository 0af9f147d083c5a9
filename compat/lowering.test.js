import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import babel from '@babel/core';
import { buildSync, transformSync } from 'esbuild';
import ts59 from 'typescript-5.9';
import ts6 from 'typescript-6';
import { APP, assertChecksHold, here, run } from './app.js';

const tsc = (ts, options) => (source) =>
  ts.transpileModule(source, { compilerOptions: { module: 'commonjs', ...options } }).outputText;
const presetEnv = (targets) => (source) =>
  babel.transformSync(source, {
    cwd: here('.'),
    compact: false,
    presets: [['@babel/preset-env', { targets }]],
  }).code;

const GENERATORS = /\bfunction\s*\*\s*\(/;
const ASYNC_GENERATORS = /\basync function\s*\*\s*\(/;

// esbuild's helper leaves a `finally` at its first `await` in any async generator that is closed
// early, as the control shows. docs/limits.md states this limit.
const ESBUILD_FAULTS = {
  'control: a plain async generator finishes its finally': 'false',
  'async gen ends at a None and awaits each finally': 'None,',
};

const esbuild = (target) => (source) => transformSync(source, { target, format: 'cjs' }).code;

/** tsc lowers a project's own code, and the other two may also lower its dependencies. */
const LOWERINGS = [
  {
    name: 'tsc 5.9 to ES5',
    gone: GENERATORS,
    lower: tsc(ts59, { target: 'es5', downlevelIteration: true }),
  },
  { name: 'tsc 6 to ES2015', gone: ASYNC_GENERATORS, lower: tsc(ts6, { target: 'es2015' }) },
  { name: 'tsc 6 to ES2017', gone: ASYNC_GENERATORS, lower: tsc(ts6, { target: 'es2017' }) },
  ...[false, true].flatMap((bundled) => [
    {
      name: 'esbuild to ES2016',
      bundled,
      gone: ASYNC_GENERATORS,
      lower: esbuild('es2016'),
      faults: ESBUILD_FAULTS,
    },
    { name: 'Babel to ES5', bundled, gone: GENERATORS, lower: presetEnv('ie 11') },
    { name: 'Babel to Chrome 60', bundled, gone: ASYNC_GENERATORS, lower: presetEnv('chrome 60') },
  ]),
];

const checks = join(APP, 'checks.js');
const [bundle] = buildSync({
  entryPoints: [checks],
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles;

for (const { name, bundled, gone, lower, faults } of LOWERINGS) {
  test(bundled ? `${name}, library included` : name, async () => {
    const source = bundled ? bundle.text : readFileSync(checks, 'utf8');
    const lowered = lower(source);
    assert.match(source, gone);
    // One of the library's messages shows the syntax.
    assert.doesNotMatch(lowered.replace(/write `function.*/, ''), gone);
    writeFileSync(
      join(APP, 'lowered.cjs'),
      `${lowered}\nmodule.exports.runChecks().then(console.log);`,
    );
    await assertChecksHold(run(process.execPath, 'lowered.cjs'), faults);
  });
}
