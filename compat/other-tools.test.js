// What build-plugin.md and limits.md say of other tools: each fault, and its cure.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import webpack from 'webpack';
import { installRuntime } from '../scripts/runtimes.js';
import { APP, run } from './app.js';
import { writeFiles } from './project.js';

const { default: absentia } = await import(join(APP, 'node_modules/absentia/dist/unplugin.js'));

const cwd = join(APP, 'other-tools');
const BLOCK = `import { Option, some } from 'absentia';
  console.log(Option.gen(function* () { return yield* some('mark'); }).getOrThrow());`;
writeFiles(cwd, {
  'block.ts': BLOCK,
  'block.js': BLOCK,
  'text.js': `import text from './block.js' with { type: 'text' }; console.log(text);`,
  'tsconfig.json': {
    compilerOptions: {
      strict: true,
      module: 'preserve',
      rootDir: '.',
      skipLibCheck: true,
      types: ['node'],
    },
    files: ['block.ts'],
  },
  'bun-plugin.js': `import absentia from 'absentia/unplugin'; await Bun.plugin(absentia.bun()); await import('./block.ts');`,
  'bun-build.js': `import absentia from 'absentia/unplugin';
    const [entry, exclude] = process.argv.slice(2);
    const { outputs } = await Bun.build({ entrypoints: [entry], external: ['absentia'], plugins: [absentia.bun({ exclude })] });
    console.log(await outputs[0].text());`,
});

test('esbuild gives a file to one plugin, so ours goes last or excludes it', async () => {
  const other = {
    name: 'other',
    setup: ({ onLoad }) =>
      onLoad({ filter: /block/ }, ({ path }) => ({
        contents: readFileSync(path, 'utf8').replace('mark', 'seen'),
      })),
  };
  const otherRuns = async (...plugins) => {
    const { outputFiles } = await build({
      entryPoints: [join(cwd, 'block.js')],
      write: false,
      plugins,
    });
    return outputFiles[0].text.includes('seen');
  };
  assert.equal(await otherRuns(absentia.esbuild(), other), false);
  assert.equal(await otherRuns(other, absentia.esbuild()), true);
  assert.equal(await otherRuns(absentia.esbuild({ exclude: /block/ }), other), true);
});

const pack = (entry, settings) =>
  promisify(webpack)({
    mode: 'production',
    context: cwd,
    entry,
    output: { path: join(cwd, 'out') },
    ...settings,
  });

test('ts-loader needs transpileOnly', async () => {
  const fails = async (transpileOnly) => {
    const rules = [
      {
        test: /\.ts$/,
        use: [{ loader: 'ts-loader', options: { transpileOnly } }, 'absentia/loader'],
      },
    ];
    return (await pack('./block.ts', { module: { rules } })).hasErrors();
  };
  assert.deepEqual([await fails(false), await fails(true)], [true, false]);
});

test('webpack keeps the text of a file that is imported as text', async () => {
  const rules = [{ test: /\.js$/, loader: 'absentia/loader' }];
  for (const settings of [{ module: { rules } }, { plugins: [absentia.webpack()] }]) {
    assert.equal((await pack('./text.js', settings)).hasErrors(), false);
    assert.equal(run(process.execPath, 'out/main.js', { cwd }), `${BLOCK}\n`);
  }
});

test('Bun takes the plugin in a build alone', () => {
  const bun = installRuntime('bun');
  assert.throws(() => run(bun, 'bun-plugin.js', { cwd }), /unplugin/);
  assert.doesNotMatch(run(bun, 'bun-build.js', 'block.ts', { cwd }), /gen\(function/);
  assert.throws(() => run(bun, 'bun-build.js', 'text.js', { cwd }), /No matching export/);
  assert.match(run(bun, 'bun-build.js', 'text.js', '**/block.js', { cwd }), /gen\(function/);
});
