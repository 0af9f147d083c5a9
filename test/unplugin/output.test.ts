// What is written, where behaviour cannot tell: that the plugin adds no more than it must.
import { expect, it } from 'vitest';
import { compile, evaluate } from '../support/compile';

const IMPORT = `import { Option, lookup } from 'absentia'; import { fn, fromNullable, gen, guard, some } from 'absentia/option';\n`;
const BLOCK = '(function* () { return yield* some(1); })';

// After a change, read the difference: `npm test -- --update`.
it('writes the code of its snapshot', async () => {
  const blocks = [
    'fn(function* (a, [b] = []) { work(a); if (a) return; const c = yield* fromNullable(a), d = 1; yield* guard(b); return yield* lookup(c, d); })',
    'fn(async function* (a) { return yield* await a; })',
    'fn(async function* (a, { b }) { yield* a; })',
    'gen(function* () { for (const a of b) yield* a; })',
    'gen(function* () { for (let i = 0, j; i < 9; i++) yield* f(i); while (yield* a) { work(); } for (i of yield* i); })',
    'gen(function* () { f(1, () => a, Option.all, (yield* a) ? b : c, (yield* d) && e); })',
    'gen(function* () { new a.B(c.d, yield* e); a.b(c.d, yield* e); ({ a: b, c: yield* d }); })',
    'gen(function* () { yield* lookup(a, ...b); })',
    'gen(function* () { const a = 1; using b = yield* a; })',
    'gen(async function* () { await using b = yield* a; })',
    'fn(async function* (a) { if (a) yield* await b; if (c) yield* d; yield* fromNullable(e); return yield* f; })',
    'fn(function* (a) { a.b && (yield* c); return a ? yield* d : import.meta.env.SSR ? yield* e : 1; })',
  ];
  const { code, skips } = compile(`const _o_ = 0; ${IMPORT}${blocks.join(';\n\n')};\n`);
  expect(skips).toEqual([]);
  await expect(code).toMatchFileSnapshot('output.txt');
});

it("gives a faulty iterator's error rather than the runner's, as a generator does", () => {
  const source = `${IMPORT}const faulty = { [Symbol.iterator]: () => ({ next: () => ({}), return() { throw new RangeError(); } }) };
    export default fn(function* () { for (const item of faulty) yield* [1]; });`;
  for (const code of [source, compile(source).code]) expect(evaluate(code)).toThrow(RangeError);
});

it.each([
  ['a variable of the module', 'var other; $'],
  ['another name of ours that is shadowed', '{ const some = 1; $ }'],
  ['a parameter of another function', '((gen) => gen)($)'],
  ['a declaration of a type', 'declare function f(): void; type T<gen> = gen; $'],
  ['nothing at all', '$'],
])('compiles a block beside %s', (_, source) => {
  expect(compile(IMPORT + source.replace('$', `gen${BLOCK}`), 'user.ts').code).not.toContain(BLOCK);
});

it.each([
  `import gen from 'absentia/option'; gen.gen${BLOCK}`,
  `import { gen } from 'not-absentia/option'; import 'absentia'; gen${BLOCK}`,
  `import * as A from 'absentia/option'; A.absentia.Option.gen${BLOCK}; class B { #gen; f(a) { a.#gen${BLOCK}; } }`,
])('leaves %s alone', (source) => {
  expect(compile(source).code).toBe(source);
});

it.each(['A.lookup.more', 'A.absentia.lookup', 'A.Option.absentia.lookup'])(
  'does not take %s for lookup',
  (callee) => {
    const { code } = compile(
      `import * as A from 'absentia'; A.Option.gen(function* () { yield* ${callee}(a, b); });`,
    );
    expect(code).not.toContain('entry');
  },
);

it('folds getOr into a block at any depth, and into nothing else', () => {
  const folds = (use) =>
    !compile(IMPORT + use.replace('$', `gen${BLOCK}`)).code.includes('_o_some(');
  expect(
    [
      'f(() => [$.getOr(0)])',
      '$.getOr`0`',
      'f(0)[$]',
      'a.getOr($)(0)',
      '$',
      '[$.getOr, 0]',
      '$.getOr[0]',
    ].map(folds),
  ).toEqual([true, ...Array(6).fill(false)]);
});

it('compiles blocks in the order of the source, where the parser lists them in another', () => {
  const source = `${IMPORT}let a, b; do a = gen${BLOCK}; while (!(b = gen${BLOCK})); switch (0) { case gen${BLOCK}.value: gen${BLOCK}; } export default \`\${a}\${gen${BLOCK}}\${b}\`;`;
  const { code } = compile(source);
  expect([code.includes(BLOCK), evaluate(code)]).toEqual([false, 'Some(1)Some(1)Some(1)']);
});

it('takes neither a string, a private name nor JSX for a mention', () => {
  expect(
    compile(
      `${IMPORT}class A { #eval; f = gen(function* () { return [this.#eval, <eval />, 'eval', redis.eval(), run()]; }) }`,
    ).skips,
  ).toEqual([]);
});

it('leaves what it does not know, such as `with`', () => {
  expect(compile(`${IMPORT}with (a) gen(function* () { with (b) yield* c; });`).skips).toHaveLength(
    1,
  );
});

it.each([
  ['v.parse(v.string(), yield* raw)', 'v.parse(_o_1, _o_2)'],
  ["v['parse'](yield* raw)", "v['parse'](_o_1)"],
  ['new v.Schema(yield* raw)', 'new v.Schema(_o_1)'],
  ['new URL(`./${yield* name}.svg`, import.meta.url)', 'new URL(`./${_o_1}.svg`, import.meta.url)'],
  ['import.meta.resolve(yield* name)', 'import.meta.resolve(_o_1)'],
  ['console.log(this, import.meta, yield* name)', 'console.log(this, import.meta, _o_1)'],
  ['let count = $state.raw(yield* start)', 'let count = $state.raw(_o_1)'],
  ['[<v.Card id={id} />, tag`${id}`, yield* a]', '(0, <v.Card id={id} />); _o_2 = (0, tag`${id}`)'],
  ['own.save(yield* a)', '_o_bound(_o_1.save, _o_1)'],
])('leaves in place what a bundler reads in %s', (statement, kept) => {
  const { code, skips } = compile(
    `${IMPORT}import * as v from 'valibot'; import { own } from './own'; gen(function* () { ${statement}; });`,
  );
  expect(skips).toEqual([]);
  expect(code).toContain(kept);
});

it('saves what an import holds, since a yield* may change it', () => {
  const { code } = compile(
    `${IMPORT}import * as own from './own'; import { next } from './own'; gen(function* () { next(own.count, own.a.b(yield* c)); });`,
  );
  for (const saved of ['(0, next)', '(0, own.count)', '(0, own.a)']) expect(code).toContain(saved);
});

it('adds imports only from the entry point that the file uses', () => {
  const source = `import { Option } from 'absentia';\nexport default Option.gen(function* () { return yield* (function* () { return yield* Option.none; })(); });`;
  const { code } = compile(source);
  expect([code.includes('absentia/option'), code.includes('$'), evaluate(code)._tag]).toEqual([
    false,
    false,
    'None',
  ]);
});

it.each([
  '@sealed export class A {}',
  '@sealed export default class {}',
  '@sealed class A {}',
  'export @sealed class A {}',
  'export {};',
])('compiles a file that starts with %s', (start) => {
  const { code, skips } = compile(`/** @jsx h */\n${start}\n${IMPORT}gen${BLOCK}`, 'user.ts');
  expect(skips).toEqual([]);
  expect(code).toContain(`/** @jsx h */\n${start}\n${IMPORT.trim()};`);
});

it.each([
  [`import { Option } from 'absentia';`, `import { gen } from 'absentia/option';`],
  [`import { gen } from 'absentia/option';`, `import { Option } from 'absentia';`],
])('binds its own imports right after %s, before the next can run a block', (first, last) => {
  const start = `import type { Some } from 'absentia'; import './polyfill'; ${first}`;
  const { code } = compile(
    `${start} import './circle'; ${last} gen${BLOCK}; Option.gen${BLOCK};`,
    'user.ts',
  );
  const [before, after] = code.split(`import './circle';`);
  expect(before).toContain(`${start};`);
  expect(before).toContain('some as _o_some');
  expect(after).not.toContain(' as _o_');
});

it('compiles a block beside, and round, a sum of 10,000 terms', () => {
  const sum = Array(10_000).fill('1').join('+');
  const { code, skips } = compile(
    `${IMPORT}const a = ${sum}; gen(function* () { yield* some(${sum}); });`,
  );
  expect([skips, code.includes('function* ()')]).toEqual([[], false]);
});

it.each([
  `import { Option } from 'other'; import 'absentia'; Option.gen${BLOCK}`,
  `import * as O from 'absentia/option'; O.gen.bind.call${BLOCK}; O[gen]${BLOCK}; O[a].gen${BLOCK}`,
  `import O from 'absentia/option'; O${BLOCK}; 'gen'`,
])('finds no block in %s', (source) =>
  expect(compile(source)).toEqual({ code: source, skips: [] }),
);

it("takes no other package's lookup for ours", () => {
  const source = `import { gen } from 'absentia/option'; import { lookup } from 'other'; gen(function* () { yield* lookup(a, b); });`;
  expect(compile(source).code).not.toContain('entry');
});

it('leaves our own functions in place, however they are imported', () => {
  const { code } = compile(`${IMPORT}gen(function* () { some(yield* a); Option.all(yield* b); });`);
  expect(code).toMatch(/ some\(_o_1\);.* Option\.all\(_o_2\);/);
});

it('folds no getOr that is an argument', () => {
  expect(compile(`${IMPORT}f(gen${BLOCK}.getOr)(0); f(0, gen${BLOCK}.getOr);`).code).toContain(
    '.getOr)(0)',
  );
});

it('finds a prefix that the source lacks', () => {
  expect(compile(`${IMPORT}const _o_ = 0, _o1_ = 0; gen${BLOCK}`).code).toContain('_o2_some(');
});
