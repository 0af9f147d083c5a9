// Seeded expressions, as text, so that each release builds its own values and a difference can be pasted.
import fc from 'fast-check';

const SEED = Number(process.env.SEED ?? 2026);
const drawn = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: SEED, numRuns });

/** Every way to put one of `inner` in the place of `$` in one of `outer`. */
const crossed = (outer, inner) =>
  outer.flatMap((text) => inner.map((part) => text.replaceAll('$', () => part)));

// prettier-ignore
const LEAVES = [
  '1', 'NaN', '5n', `'a'`, 'null', 'undefined', '(() => 1)', 'new Date(0)', 'FAR_FUTURE', 'UNSET_DATE', 'EMPTY.array',
  'new Uint8Array(1)', `new URL('http://a.example')`, 'none', 'some(1)', `({ _tag: 'Some', value: 1 })`,
];

// prettier-ignore
const CONTAINERS = [
  'some($)', '[$]', '[, $]', 'Object.assign([1], { named: $ })', '({ a: $ })', `({ ['__proto__']: $ })`,
  '({ __proto__: null, a: $ })', '({ [Symbol.for("a")]: $ })', '({ get a() { return $; } })', 'Object.freeze({ a: $ })',
  'hide({ a: $ }, "toJSON", { value: () => 1 })', 'hide(new Point(1), "b", { value: $ })',
  'hide(new Point($), "b", { get: () => 1 })', 'new Map([[1, $]])', 'new Set([$])', 'List.of($)', 'new Point($)',
  'new Secret($)', 'new Error("e", { cause: $ })', 'new SecretError($)', 'twice($)', 'cyclic($)',
  '({ current: $ })', '({ [MARK]: Symbol.for("react.element"), props: { a: $ } })',
];

// prettier-ignore
const USES = [
  'String(some($))', 'inspect(some($))', 'JSON.stringify(some($))', 'nonEmpty($)', 'fromSentinel($)', 'lookup($, "a")',
  'traced(toNullableDeep, $)', 'traced(toPlainDeep, $)', 'traced(fromPlainDeep, $)',
];

// prettier-ignore
const OPTIONS = [
  'some(1)', 'some(null)', 'some(some(1))', 'none', `({ _tag: 'Some', value: 1 })`, `({ _tag: 'None' })`,
  'asyncOption(some(1))', 'null',
];

// prettier-ignore
const METHODS = [
  'map((v) => [v])', 'mapNullable((v) => v)', 'flatMap(() => $)', 'filter(Boolean)', 'orElse(() => $)', 'xor($)', 'zip($)',
  'zipWith($, Array)', 'getOr(0)', 'getOrElse(() => 0)', 'getOrThrow("why")', 'match({ some: Array, none: () => 0 })',
  'exists(Boolean)', 'forall(Boolean)', 'contains(1)', 'equals($)', 'ifSome(Array)', 'ifNone(Array)',
];

// prettier-ignore
const FUNCTIONS = [
  ...['isSome', 'isNone', 'flatten', 'toNullable', 'toUndefined', 'toArray'].flatMap((name) => [`$.${name}()`, `O.${name}($)`]),
  '[...$]', 'O.from($)', 'O.all([$, some(2)])', 'O.all({ a: $ })', 'O.firstSome([none, $])', 'O.compact([$])',
  'O.traverse([1], () => $)', 'O.filterMap([1], () => $)', 'O.merge($, some(2), Array)', 'toPlain($)',
  'O.gen(function* () { return yield* $; })', 'O.fn(async function* () { return yield* $; })()',
];

// prettier-ignore
const RECIPES = [
  'edited($, (d) => { if (d.isSome()) d.value.n++; })', 'edited({ a: $ }, (d) => { if (d.a.isSome()) d.a.value.n++; })',
  'edited({ a: $ }, (d) => { d.a = d.a.map((v) => v.n); })', 'edited({ a: $ }, (d) => { d.isSame = d.a === none; })',
  'edited($, () => some(2))',
];

const chosen = (list) => fc.constantFrom(...list);
const nested = fc
  .tuple(chosen(USES), chosen(CONTAINERS), chosen(CONTAINERS), chosen(CONTAINERS), chosen(LEAVES))
  .map((parts) => parts.reduce((outer, inner) => crossed([outer], [inner])[0]));

const steps = [...new Set(crossed(METHODS, OPTIONS))];
const values = [...LEAVES, ...crossed(CONTAINERS, LEAVES)];

// A layout is for the `format` in scope.js.
// prettier-ignore
const layout = fc.tuple(
  chosen(['Y-M-D', 'Y/M/D', 'YMD', 'D.M.Y', 'D/M/Y', 'M/D/Y', 'D N Y', 'N D, Y', 'W, D N Y', 'D-N-Y']),
  chosen(['', 'Th:m:s', 'Th:m', ' h:m', ' h:m:s', ' h:m:s.f', ', h:m', ' i:m p']),
  chosen(['', 'Z', 'o:u', 'ou', 'o', ' o:u', ' ou', ' (UTC)']),
  chosen([0, 60, 330, 840, -210, -300, -480, -720, -780]),
).filter(([, , zone, offset]) => zone !== 'o' || offset % 60 === 0);
const dialect = fc.oneof(
  chosen(
    ['iso', 'postgres', 'mysql', 'sqlserver', 'dotnet', 'go', 'swift'].map((name) => `'${name}'`),
  ),
  chosen(
    [`none: 'n/a'`, `none: '0001-01-01T00:00:00Z'`, `earliest: '1 Jan 1900 00:00-05:00'`].map(
      (member) => `iso({ ${member} })`,
    ),
  ),
  {
    weight: 8,
    arbitrary: layout.map(([day, time, zone, offset]) => {
      const order = day.startsWith('M') ? 'mdy' : 'dmy';
      return `iso({ order: '${order}', format: format('${day}${time && time + zone}', ${offset}) })`;
    }),
  },
);
const between = (min, max) =>
  fc.noBias(fc.integer({ min, max })).map((time) => `new Date(${time})`);
const date = fc.oneof(
  { weight: 6, arbitrary: between(0, 4e12) },
  between(-6.3e13, 2.6e14),
  chosen(['none', 'FAR_FUTURE', 'DISTANT_PAST', 'UNSET_DATE']),
);

// prettier-ignore
const LONG_YEARS = [
  '20266', '22026', '12026', '19988', '11998', '202603', '226', '02026', '+020266', '-20266',
  '10000', '20000', '30828', '32767', '99999', '275760', '294276', '5874897',
];
// prettier-ignore
const DAYS = [
  '$-03-10', '$/3/10 08:00', '$-03-10T08:00:00Z', '$-01-01 01:00', '$-03-10 BC', '13/06/$', '10 Mar $ 08:00:00 GMT',
];
// prettier-ignore
const PACKED = crossed(
  ['$', '$Z', '$-0500', '$+0900', '$.999Z', '$ UTC', '$ CST', '$123Z', '$.0', '$,5'],
  ['99991231235959', '99991230120000', '40010101000000', '20240613080000', '20230229120000', '00010101000000', '202660613080000', '1718258400000'],
);
// prettier-ignore
const READERS = [
  `decodeDate('$')`, `decodeDate('$', 'mysql')`, `decodeDate('$', 'postgres')`, `decodeDate('$', iso({ farFuture: '20000-01-01' }))`,
];

/** What a user may have stored: an expression that writes it, and one that reads it in the place of `$`. */
export const STORED = [
  ...drawn(fc.tuple(date, dialect), 10_000).map(([value, system]) => ({
    write: `encodeDate(${value}, ${system})`,
    read: `decodeDate($, ${system})`,
  })),
  ...values.map((value) => ({
    write: `JSON.stringify(some(${value}))`,
    read: 'JSON.parse($, reviveOption)',
  })),
];

export const EXPRESSIONS = [
  ...crossed(USES, values),
  ...drawn(nested, 5000),
  ...crossed(
    steps.flatMap((step) => [`$.${step}`, `pipe($, O.${step})`]),
    OPTIONS,
  ),
  ...crossed(FUNCTIONS, OPTIONS),
  ...crossed(RECIPES, ['some({ n: 1 })', 'some(new Point(1))', 'none']),
  ...drawn(fc.tuple(layout, between(0, 4e12)), 3000).map(
    ([[day, time, zone, offset], value]) =>
      `decodeDate(format('${day}${time}${zone}', ${offset})(${value}))`,
  ),
  ...crossed(['decodeDate($)'], ['0', '1.7e9', '1.7e12', '1.7e15', '1.7e18', 'Infinity', 'NaN']),
  ...crossed(READERS, crossed(DAYS, LONG_YEARS)),
  ...crossed([...READERS, `decodeDate('$', 'swift')`], PACKED),
  ...crossed(['kept(computeIfAbsent, $)'], values),
  ...STORED.map(({ write }) => write),
];
