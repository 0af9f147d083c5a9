// Generates bodies, and runs each as a generator and as the plugin compiles it.
import { none, some } from 'absentia';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compile, evaluate } from '../support/compile';

/** Whatever a body can touch. Each touch leaves a line in `log`. */
function world() {
  const log = [];
  const show = (value) =>
    typeof value === 'function'
      ? `function ${value.name}`
      : Array.isArray(value)
        ? value.map(show)
        : (value?.label ??
          (value?.constructor === Object
            ? Object.entries(value).map(show)
            : typeof value === 'object'
              ? typeof value
              : value));
  const note = (...values) => (log.push(show(values)), values.at(-1));
  let ticks = 0;
  const loud = (label) => ({
    label,
    toString: () => note('toString', label),
    *[Symbol.iterator]() {
      try {
        yield note('item', 1);
        yield note('item', 2);
      } finally {
        note('closed');
        if (label === 'faulty') throw new SyntaxError();
      }
    },
    get p() {
      return note('get', ticks++ % 3);
    },
    set p(value) {
      note('set', value);
    },
    get m() {
      note('get m');
      return function (...args) {
        return note('m', this, ...args);
      };
    },
  });
  function* helper(option) {
    try {
      return note('helper', yield* option);
    } finally {
      note('helper done');
    }
  }
  function* stubborn() {
    try {
      yield* none;
    } finally {
      throw new URIError();
    }
  }
  const table = Object.assign(
    new Map([
      [0, 'zero'],
      [1, null],
      [3, undefined],
      [null, 0],
    ]),
    {
      get: (key) => note('get', Map.prototype.get.call(table, key)),
      has: (key) => note('has', Map.prototype.has.call(table, key)),
    },
  );
  const more = () => ticks++ < 12;
  const lib = {
    label: 'lib',
    count: 0,
    call(...args) {
      lib.count++;
      return note('call', this, ...args);
    },
  };
  return {
    log,
    show,
    scope: {
      note,
      more,
      helper,
      stubborn,
      some,
      none,
      o: loud('o'),
      faulty: loud('faulty'),
      table,
      lib,
      h: (...parts) => (note('element', ...parts), parts),
    },
  };
}

/** In a form, E stands for an expression, Y for an operand of `yield*`, S for a statement, and L for one in a loop. */
const FORMS = {
  E: [
    'note(E)',
    'note(E, E, E)',
    '(E + E)',
    '(E < E)',
    '(E && E)',
    '(E || E)',
    '(E ?? E)',
    '(E ? E : E)',
    '(E, E)',
    '(!E)',
    '(typeof E)',
    '(a = E)',
    '(a += E)',
    '(b ??= E)',
    '(a &&= E)',
    '(a ||= E)',
    '(o.p = E)',
    '(o.p *= E)',
    '(o[E] ||= E)',
    '(note(E, o).p += E)',
    // Not bare: among the arguments of a call, V8 takes some such assignments for a syntax error.
    '([a, b] = [E, E])[0]',
    '[E, , ...o, E]',
    '[...[E], E]',
    '({ a, ...o, [E]: E, k: () => 1, z: E })',
    '({ [o]: E, ...[E], y: E })',
    '`${o}${E}-${E}`',
    '[o.m`${a}${o}`, E]',
    'o.m(E, E)',
    'o[note("m")](E)',
    '(o.m)(...o, E)',
    'o.missing(E, E)',
    'new Array(E, E)',
    'o[E]',
    '(E)?.label',
    'note(E, o).p++',
    '(delete [E][E])',
    'gen(function* () { return T; }).getOr(E)',
    'gen(function* () { note(T); if (T) return T; }).getOr("fallback")',
    '(() => a)(E)',
    'ns.call(E, E)',
    '[ns.count, ns.call(E), E]',
    'Math.max(E, E)',
    '[<p title={note(5)} {...o}>text <i>{a++}</i></p>, E]',
    '[<>{o.p}</>, E]',
    '[class Named { static at = note(4); }, E][1]',
  ],
  S: [
    'E;',
    'note(E);',
    'return E;',
    'if (E) return;',
    'if (E) throw new RangeError(E);',
    'if (E) throw [E][0] || E;',
    'if (E) S else S',
    'if (E) S else if (E) S else S',
    '{ S S }',
    '{ const c = E, d = note(c, E); S }',
    '{ let { label = 1 } = E ?? o; note(label); }',
    'var v = E;',
    'if (E) return E; else throw new RangeError(E);',
    'out: { S if (E) break out; S }',
    'switch (E) { case 1: S case 0: S break; default: S }',
    'try { S } catch (error) { note(error.name); S }',
    'try { S } finally { note("finally"); S }',
    'try { S } catch { S } finally { S }',
    'for (const item of (E, o)) { note(item); L }',
    'for (const item of faulty) L',
    'for (const key in [E]) L',
    'while (more() && E) L',
    'do L while (more() && E);',
    'for (let i = E; more() && E; note(i++, E)) { later.push(() => i); L }',
    'for (a = E; more(); ) L',
    'for (var w = note(7), u = (E, yield* peek()); more(); ) L',
    'for (let first = E, second = E; more(); ) { note(first, second); L }',
    'for (let { p } = o, second = E; more(); ) { note(p); L }',
    'for (const item of [].length ? [] : (E, o)) L',
    'for (; ; E) if (!more()) break;',
    'again: for (const item of [E, 2]) { do { S continue again; } while (E); }',
  ],
  L: ['S', '{ if (E) continue; S }', '{ if (E) break; S }', 'try { S } finally { continue; }'],
  Y: [
    'some(E)',
    'some(E)',
    'some(E)',
    'fromNullable(E)',
    'guard(E)',
    'lookup(table, E)',
    'lookup(note(o), E)',
    'helper(some(E))',
    '(E ? some(2) : none)',
  ],
};
const LEAVES = {
  E: ['0', '1', 'null', 'a', 'a', 'b', 'o', 'o.p', 'this', 'note(3)', 'a++', 'arguments.length'],
  S: ['note("step");', 'yield* some(1);'],
  L: ['note("turn");'],
  Y: [
    'some(1)',
    'some(0)',
    'some(o)',
    'some(a++)',
    'some(null)',
    'some(2)',
    'none',
    'helper(none)',
    'stubborn()',
    '[]',
    '[1]',
    'null',
  ],
};
const ASYNC = {
  E: ['(await E)', 'Promise.resolve(E)'],
  Y: ['await Y', 'some(Promise.resolve(E))', 'helperAsync(Y)', 'some(await E)'],
  S: ['for await (const item of o) L'],
};

/** Spends a list of numbers on choices, so that a shorter list shrinks to a smaller body. */
function generate(choices, isAsync) {
  let at = 0;
  const pick = (list) => list[(choices[at++] ?? 0) % list.length];
  const fill = (form, depth, canWait) =>
    // A label may not stand inside its namesake.
    form.replace(/\b(out|again)\b/g, `$1${depth}`).replace(/\b[EYSLT]\b/g, (kind) => {
      // T is an expression of a nested block, which is never async.
      if (kind === 'T') return fill('E', depth, false);
      if (at >= choices.length) return LEAVES[kind][0];
      if (kind === 'E' && pick([0, 0, 1])) return fill('(yield* Y)', depth + 1, canWait);
      const isLeaf = depth > 4 || (kind !== 'S' && pick([0, 0, 1]));
      const forms = [...FORMS[kind], ...((canWait && ASYNC[kind]) || [])];
      return isLeaf ? pick(LEAVES[kind]) : fill(pick(forms), depth + 1, canWait);
    });
  return fill('var w; const peek = () => some(note(w)); S S return E;', 0, isAsync);
}

async function observe(code) {
  const { log, show, scope } = world();
  const later = [];
  const helperAsync = async function* (operand) {
    return scope.note('async helper', yield* operand);
  };
  let outcome;
  try {
    const script = transformSync(code, {
      loader: 'jsx',
      jsxFactory: 'h',
      jsxFragment: 'null',
    }).code;
    const result = evaluate(script.replace(/\n/g, ' '), { ...scope, later, helperAsync });
    scope.note('caller goes on');
    const option = await result;
    outcome = [option._tag, show(option.value)];
  } catch (error) {
    outcome = [error?.name, /with the star|is no Option/.exec(error?.message)?.[0]];
  }
  return { outcome, log, captured: later.map((read) => show(read())) };
}

const IMPORTS = [
  `import { lookup } from 'absentia'; import { fn, fromNullable, gen, guard } from 'absentia/option';`,
  `import { lookup, Option } from 'absentia';`,
];

/** The one generated form that stays a generator, if it has a `yield*` after its pattern. */
const ALLOWED_SKIP = 'it has `yield*` in the head of a loop, after a pattern or a `using`';

const minified = (source) =>
  transformSync(source, { loader: 'jsx', jsx: 'preserve', minifyWhitespace: true }).code;

const modulesOf = (code) => new Set(code.match(/(?<=from ?['"])[\w/]+/g));

it.each([
  ['gen', false, (body) => `gen(o, function* () { let a = 1, b; ${body} })`],
  ['fn', false, (body) => `fn(function* (a, b = note(null)) { ${body} }).call(o, 1)`],
  ['async gen', true, (body) => `gen(async function* () { let a = 1, b; ${body} })`],
  [
    'async fn',
    true,
    (body) => `fn(async function* load(a, b = note(null)) { ${body} }).call(o, 1)`,
  ],
])('%s gives the same result, effects and errors when it is compiled', async (_, isAsync, wrap) => {
  const endings = new Set();
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.noBias(fc.nat(1e6)), { maxLength: 150, size: 'max' }),
      fc.constantFrom(...IMPORTS),
      async (choices, imports) => {
        const call = wrap(generate(choices, isAsync));
        const block = imports.includes('Option }')
          ? call.replace(/\b(gen|fn|fromNullable|guard)\(/g, 'Option.$&')
          : call;
        const written = `${imports} import * as ns from 'lib';\nexport default ${block};`;
        const expected = await observe(written);
        for (const source of [written, minified(written)]) {
          const { code, skips } = compile(source);
          const output = code.slice(code.indexOf('export default'));
          expect(
            skips.filter(({ reason }) => reason !== ALLOWED_SKIP),
            source,
          ).toEqual([]);
          if (skips.length === 0) expect(output, source).not.toMatch(/yield|function\*/);
          // A bundler must still see which members and modules are used.
          expect(output, source).not.toMatch(/\b(ns|Math)\b(?!\.)|Array\b(?! ?\()/);
          expect(modulesOf(code), source).toEqual(modulesOf(source));
          expect(await observe(code), source).toStrictEqual(expected);
        }
        endings.add(expected.outcome[0]);
      },
    ),
    // Shrinking takes seconds, and a mutation run needs no counterexample.
    { numRuns: Number(process.env.BODIES ?? 400), endOnFailure: 'PART' in process.env },
  );
  // A short run need not meet the rare endings.
  const rare = process.env.BODIES ? [] : ['TypeError', 'RangeError'];
  expect([...endings]).toEqual(expect.arrayContaining(['Some', 'None', ...rare]));
});
