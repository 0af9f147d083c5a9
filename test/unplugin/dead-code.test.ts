// A bundler drops the same branches with the plugin as without it, and the plugin adds none of its own.
import { ESLint } from 'eslint';
import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { compile } from '../support/compile';

const IMPORT = `import { fn, fromNullable, guard } from 'absentia/option';\n`;
const moduleOf = (body, before = '') =>
  `${IMPORT}${before} export default fn(function* (a, b) { ${body} });`;

const bundled = (contents) =>
  buildSync({
    stdin: { contents },
    write: false,
    minify: true,
    format: 'esm',
    define: {
      'import.meta.env.SSR': 'false',
      'process.env.NODE_ENV': '"production"',
      __SERVER__: 'false',
      'globalThis.isServer': 'false',
    },
  }).outputFiles[0].text;

/** `$` is a test that is false. */
const CONSTRUCTS = [
  'return $ ? yield* server() : yield* a;',
  'return $ ? server(yield* a) : 1;',
  'return !($) ? yield* a : server();',
  'return $ && (yield* server());',
  'return !($) || server(yield* a);',
  'return $ && a.b && (yield* server());',
  'return $ && (yield* a) && (yield* server());',
  'return $ && (yield* a) && server();',
  'return ($ && (yield* a)) ? server() : 1;',
  'return [$ && server(), yield* a];',
  'return [yield* a, $ ? server() : 1];',
  'b = $ ? yield* server() : 1;',
  'b ??= $ ? yield* server() : 1;',
  'yield* ($ ? server() : a);',
  'yield* guard($ && server());',
  'yield* fromNullable($ ? server() : a);',
  'if ($) yield* server();',
  'if (!($)) return yield* a; else server();',
  'if ($ && (yield* a)) server();',
  'if ($ ? yield* a : false) server();',
  'for (const item of $ ? yield* server() : a) b(item);',
  'while ($ && (yield* server())) b();',
  'do b(); while ($ && (yield* server()));',
  'for (;; $ && (yield* server())) b();',
  'switch ($ ? yield* server() : 1) { case 1: b(); }',
  'try { throw $ ? yield* server() : 1; } finally { b(); }',
];

describe.each([
  'import.meta.env.SSR',
  'process.env.NODE_ENV !== "production"',
  '__SERVER__',
  'globalThis.isServer',
  'false',
  '"a" === "b"',
])('%s', (test) => {
  it.each(CONSTRUCTS)('drops the server from %s', (construct) => {
    const source = moduleOf(construct.replaceAll('$', test));
    for (const code of [source, compile(source).code])
      expect(bundled(code)).not.toContain('server(');
  });
});

const skipsOf = (test, before) =>
  compile(moduleOf(`return (${test}) ? yield* a : 1;`, before)).skips;

it.each([
  ['import.meta.env.SSR'],
  ['!import.meta.env.DEV && process.env.NODE_ENV === "test"'],
  ['a && b.c'],
  ['typeof a === "string"'],
  ['a === MODE'],
  ['isEmpty(a)', `import { isEmpty } from './own';`],
  ['TABLE[a]'],
  ['Math.random() > 0.5'],
  ['lowerCase.isServer'],
  ['(a ? DEBUG : 1)'],
  ['0 < 1 && a'],
])('compiles behind %s', (test, before) => expect(skipsOf(test, before)).toEqual([]));

it("takes a parameter's members for unknown, whatever its name", () => {
  const source = `${IMPORT}const DEBUG = 1; (process, DEBUG) => fn(function* () { process.env.NODE_ENV && DEBUG && (yield* a); });`;
  const { code, skips } = compile(source);
  expect([skips, code.split('NODE_ENV').length]).toEqual([[], 2]);
});

it.each([
  ['typeof window === "undefined"'],
  ['import.meta.env.SSR && a'],
  ['a || import.meta.hot'],
  ['process.env.RUNTIME === "edge"'],
  ['VERSION > 2'],
  ['FLAGS?.["server"]'],
  ['(DEBUG ? a : b)'],
  ['true && a'],
  ['isServer', `import { isServer } from './env';`],
  ['isServer()', 'function isServer() {}'],
  ['!flags.server', 'const flags = {};'],
])('leaves a generator behind %s', (test, before) => {
  expect(skipsOf(test, before).map(({ reason }) => reason)).toEqual([
    'it has `yield*` behind a test that a bundler may decide',
  ]);
});

it.each([
  ['import.meta.env.SSR && (yield* a);', 0],
  ['for (; import.meta.env.SSR; yield* a) server();', 1],
  ['/* @__PURE__ */ f(); yield* a;', 0],
])('leaves %s a generator %i times', (body, count) => {
  expect(compile(moduleOf(body)).skips).toHaveLength(count);
});

it('tests a local variable itself, which may stand for a constant', () => {
  const source = moduleOf(
    'const isServer = import.meta.env.SSR; return isServer && (yield* server());',
  );
  expect(compile(source).code).toContain('if (isServer) {');
});

describe('the output', () => {
  const names = ['unreachable', 'self-assign', 'empty', 'unused-expressions'];
  const rules = {
    ...Object.fromEntries(names.map((name) => [`no-${name}`, 'error'])),
    'no-unused-vars': ['error', { varsIgnorePattern: '^(?!_o)', args: 'none' }],
  };
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: { rules } });

  it.each([
    'return yield* a;',
    'yield* a; yield* guard(b); yield* fromNullable(a);',
    'const c = yield* fromNullable(a); return c',
    'if (a) { return yield* b; } else { throw yield* b; }',
    'try { return yield* a; } catch { return 1; }',
    'try { return yield* a; } finally { b(); }',
    'while (yield* a) { b(); }',
    'while (true) if (yield* a) return 1;',
    'for (;;) yield* a;',
    'switch (a) { case 1: return yield* b; default: return 2; }',
    'b(); fn(function* () { for (const c of a) yield* c; import(yield* a); });',
  ])('has no dead code for %s', async (body) => {
    for (const source of [moduleOf(body), moduleOf(body).replace('function*', 'async function*')]) {
      const { code, map } = compile(source);
      const [{ messages }] = await eslint.lintText(code);
      expect([map !== undefined, messages.map(({ message }) => message)], code).toEqual([true, []]);
    }
  });

  it.each([
    'if (a) return 1;',
    'if (a) b(); else return 1;',
    'while (true) break;',
    'while (a) return 1;',
    'switch (a) { case 1: return 1; }',
    'switch (a) { default: b(); }',
    'switch (a) { default: }',
    'switch (a) { case 1: break; default: return 1; }',
    'out: { break out; return 1; }',
  ])('still ends with a Some after %s', (body) => {
    expect(compile(moduleOf(body)).code).toContain('return _o_some(void 0);');
  });
});

it.each([
  [`import './polyfill';\n${IMPORT}import './last'; // why\n`, IMPORT.trim()],
  [`${IMPORT}work();\nimport './late';`, IMPORT.trim()],
  [
    `import type {} from 'absentia/option'; work(); import './polyfill'; work(); ${IMPORT}`,
    IMPORT.trim(),
  ],
])('adds its own code after our import in %j', (start, last) => {
  const { code } = compile(`${start}fn(function* () {});`, 'user.ts');
  expect(code.slice(0, code.search(/;(import { \w+ as |function )_o_/)).endsWith(last)).toBe(true);
});

it('reads no property that a minifier would take for private', () => {
  expect(compile(moduleOf('return yield* a;')).code).not.toMatch(/\._/);
});
