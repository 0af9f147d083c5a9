// The tools that read our output: each gives with the plugin what it gives without.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build as esbuild } from 'esbuild';
import { rollup } from 'rollup';
import { build as vite, createLogger } from 'vite';
import { installRuntime } from '../scripts/runtimes.js';
import { APP, run } from './app.js';
import { writeFiles } from './project.js';

const { default: absentia } = await import(join(APP, 'node_modules/absentia/dist/unplugin.js'));
const cwd = join(APP, 'later');
const IMPORT = `import { fn, some } from 'absentia/option';`;

const BRANCHES = [
  'return $ ? yield* fromDb() : yield* cached;',
  'return $ && (yield* fromDb());',
  'return $ && cached.isFresh && (yield* fromDb());',
  'if ($ && (yield* cached)) fromDb();',
  'if ($) return yield* fromDb();',
  'const isServer = $; return isServer ? yield* fromDb() : 1;',
  'const isServer = $; return isServer && (yield* fromDb());',
];
const TESTS = [
  'import.meta.env.SSR',
  `process.env.NODE_ENV === 'development'`,
  'IS_SERVER',
  'OWN',
  'flags.isServer',
];

/** Each has a secret of its own, to tell which of them a bundle keeps. */
const blocks = TESTS.flatMap((one) => BRANCHES.map((body) => body.replace('$', one))).map(
  (body, index) =>
    `fn(function* (cached) { ${body.replace('fromDb()', `query('secret-${index}')`)} })`,
);
const secretsOf = (code) => code.match(/secret-\d+/g);

writeFiles(cwd, {
  'flags.js': `export const IS_SERVER = false;`,
  'client.js': `import { fn } from 'absentia/option'; import { IS_SERVER } from './flags.js';
    const OWN = false, flags = { isServer: false };
    globalThis.blocks = [${blocks}];`,
  'markup.jsx': `${IMPORT} globalThis.blocks = [
    fn(function* (name) { return <main><h1>Title</h1>{yield* name}</main>; }),
    fn(function* (name) { return [<h1>Title</h1>, yield* name]; }),
    fn(function* (name) { const text = yield* name; return <h1>{text}</h1>; }),
  ];`,
  'polyfill.js': `console.log('polyfill');`,
  'first.js': `import './polyfill.js'; ${IMPORT} console.log(String(fn(function* () { return yield* some(1); })()));`,
  'lingui.jsx': `${IMPORT} import { plural, t } from '@lingui/core/macro'; import { Trans } from '@lingui/react/macro';
    export const blocks = [
      fn(function* (name) { return t\`Hello \${yield* name}\`; }),
      fn(function* (name, org) { return <Trans>Hello {org}, {yield* name}</Trans>; }),
      fn(function* (count) { return plural(yield* count, { one: '# seat', other: '# seats' }); }),
      fn(function* (given) { const name = yield* given; return t\`Dear \${name}\`; }),
    ];`,
  'lingui.config.js': `export default { locales: ['en'] };`,
  'translate.js': `import { transformSync } from '@babel/core'; import { readFileSync } from 'node:fs';
    const options = { filename: 'lingui.jsx', parserOpts: { plugins: ['jsx'] }, plugins: ['@lingui/babel-plugin-lingui-macro'] };
    console.log(transformSync(readFileSync(0, 'utf8'), options).code);`,
});

async function byVite(input, plugins) {
  const warnings = [];
  const customLogger = { ...createLogger('silent'), warn: (text) => warnings.push(text) };
  const rollupOptions = { input: join(cwd, input), external: [/^absentia/, /^react/] };
  const { output } = await vite({
    root: cwd,
    configFile: false,
    customLogger,
    logLevel: 'warn',
    plugins,
    build: { write: false, rollupOptions },
  });
  return { code: output[0].code, warnings };
}

const BUNDLERS = {
  vite: async (plugins) => (await byVite('client.js', plugins)).code,
  async rollup(plugins) {
    const bundle = await rollup({
      input: join(cwd, 'client.js'),
      external: [/^absentia/],
      plugins,
    });
    return (await bundle.generate({})).output[0].code;
  },
};

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  test(`${name} still drops every dead branch`, async () => {
    const [bare, compiled] = [await bundle([]), await bundle([absentia[name]()])];
    assert.ok(secretsOf(bare).length < blocks.length - 10);
    assert.match(compiled, /isNone\(\)/);
    assert.deepEqual(
      secretsOf(compiled).filter((one) => !secretsOf(bare).includes(one)),
      [],
    );
  });
}

test('Vite has no warning about JSX beside a yield*', async () => {
  const skips = [];
  const { warnings } = await byVite('markup.jsx', [
    absentia.vite({ onSkip: (skip) => skips.push(skip) }),
  ]);
  assert.deepEqual([warnings, skips.length], [[], 2]);
});

test('a polyfill loads first, and mangleProps may rename what starts with _', async () => {
  const { outputFiles } = await esbuild({
    entryPoints: [join(cwd, 'first.js')],
    bundle: true,
    write: false,
    format: 'esm',
    external: ['absentia', './polyfill.js'],
    mangleProps: /^_/,
    plugins: [absentia.esbuild()],
  });
  const [{ text }] = outputFiles;
  assert.match(text, /^[^]*?import "\.\/polyfill\.js"[^]*isNone/);
  assert.ok(text.indexOf('polyfill') < text.indexOf('absentia'));
  assert.equal(
    run(process.execPath, '--input-type=module', '-e', text, { cwd }),
    'polyfill\nSome(1)\n',
  );
});

test("Lingui's macros make the same messages", () => {
  const source = readFileSync(join(cwd, 'lingui.jsx'), 'utf8');
  const { code } = absentia.rollup().transform.handler.call({}, source, 'lingui.jsx');
  const messagesOf = (input) =>
    run(installRuntime('node24'), 'translate.js', { cwd, input }).match(
      /\b(id|message): ".*"|\bt[`(]/g,
    );
  assert.equal(messagesOf(source).length, 4);
  assert.deepEqual(messagesOf(code), messagesOf(source));
});
