// What the generated programs call. `o` is an Option in each shape, `A` the type of its value, and `a`
// such a value. `nested`, `pair`, `flag` and `day` are like `o`, and hold what their names say.

/** A `$name` in a call is tried with each of these. Mistakes are among them, and must stay refused. */
// prettier-ignore
export const HOLES = {
  v: ['v', 'v: A'],
  fallback: ['a', `'dark'`, '0', 'null', '[]', 'make()', '`/${id}`', 'id ? a : 0'],
  other: ['o', 'none', `some('dark')`, 'mixed', 'plain', '1'],
  many: [
    '[o, some(1)]', '{ o, n: some(1) }', 'new Set([o])', '[o] as (typeof o)[]', 'o', '[1, 2]',
    '[]', '{} as Record<string, typeof o>', '[later(o)]',
    'either([o], { o })', 'either([o], EMPTY.array)', 'either([o], later([o]))', 'either({ o }, { id })',
  ],
  table: [
    'new Map([[key, a]])', 'new WeakMap([[user, a]])', '{ a, id }', '{} as Record<string, A>',
    '{} as { key?: A }', '{} as object', 'untyped', 'process.env', '[a]', 'a', 'either({ a }, { id })',
  ],
  items: ['new Set([a])', 'make<Iterable<A>>()', 'make<AsyncIterable<A>>()', 'make<ArrayLike<A>>()', 'make<readonly A[]>()'],
  options: ['new Set([o])', 'make<Iterable<typeof o>>()', 'make<readonly (typeof o)[]>()'],
  key: [`'id'`, 'user'],
  deep: ['toNullableDeep', 'toPlainDeep', 'fromPlainDeep'],
};

/** Methods, by the type that a user would write for the result. Each is tried as a pipeable too. */
// prettier-ignore
export const METHODS = {
  'Option<A>': [
    'map(($v) => v)', 'map<A>((v) => v)', 'mapNullable(($v) => (id ? v : null))', 'flatMap(($v) => some(v))',
    'flatMap(() => $other)', 'filter(($v) => v !== a)', 'filter(Boolean)', 'filter(isUser)',
    'orElse(() => $other)', 'orElse<number>(() => some(id ? a : 0))', 'xor($other)', 'zipWith(o, ($v) => v)',
    'ifSome(($v) => void v)', 'ifSome(log)', 'ifNone(() => {})',
  ],
  'Option<[A, A]>': ['zip($other)'],
  A: [
    'getOr($fallback)', 'getOr<number>(id ? a : 0)', 'getOrElse(() => $fallback)', `getOrThrow('why')`,
    'match({ some: ($v) => v, none: () => a })', 'match({ some: (v) => v, none: () => $fallback })',
  ],
  boolean: [
    'exists(($v) => v === a)', 'forall(($v) => v === a)', 'exists(isUser)', 'contains(a)', `contains('x')`,
    'contains(a, (x, y) => x === y)', 'equals($other)',
  ],
};

/** What is tried on an `AsyncOption` too. */
export const ASYNC_METHODS = /^(map|flatMap|filter|orElse|if|get|match)/;

/** Pipeables that have no method. */
// prettier-ignore
export const STEPS = {
  'Promise<Option<A>>': [
    'O.mapAsync(async ($v) => v)', 'O.flatMapAsync(async ($v) => some(v))', 'O.orElseAsync(async () => $other)',
  ],
};

/** All other calls. One of the form `name(argument)` is also tried with the function passed by name. */
// prettier-ignore
export const CALLS = {
  'Option<A>': [
    'some($fallback)', 'none', 'Option.fromNullable(id ? a : null)', 'fromNull(id ? a : null)',
    'fromUndefined(id ? a : undefined)', 'fromSentinel(a)', 'nonEmpty(a)', 'Option.from(o)', 'nested.flatten()',
    'O.flatten(nested)', 'Option.fromPredicate(($v) => v === a)(a)', 'Option.when(id > 0, () => a)',
    'Option.tryCatch(() => a)', 'Option.firstSome([o, $other])', 'Option.merge(o, $other, (x) => x)',
    'Option.findMap([a], () => $other)', 'parseNumber(key)',
    'Option.unzip(pair)[0]', 'Option.gen(function* () { return yield* o; })',
    'Option.gen(user, function* () { const self = this; return yield* o; })',
    'Option.fn(function* (n: number) { return yield* o; })(1)', 'lookup($table, $key)', 'at([a], 0)',
    'find([a], (v) => v === a)', 'find([a], isUser)', 'liftNullable((v: A) => v)(a)',
    'liftThrowable((v: A) => v)(a)', 'computeIfPresent(new Map([[key, a]]), key, () => $other)',
    'flow(O.some<A>, O.map((v) => v))(a)', 'pipe(o)', 'fromPlainDeep(toPlainDeep(o))',
  ],
  'Option<unknown>': [
    'Option.all($many)', 'Option.all<Option<A>>([o])', 'Option.traverse([a], () => $other)', 'Option.guard(id > 0)',
    'sqlAnd(flag, flag)', 'sqlOr(flag, none)', 'sqlNot(flag)', 'sqlEquals(o, $other)', 'decodeDate(a)',
    `decodeDate(key, 'go')`, 'decodeDate(key, { ...DATE_DIALECTS.iso, none: key })',
  ],
  'Promise<unknown>': [
    'asyncOption(o)', 'asyncOption(later(o))', 'asyncOption(o).toNullable()', 'asyncOption(o).toUndefined()',
    'fromNullableAsync(later(a))', 'tryCatchAsync(async () => a)', 'traverseAsync([a], async () => $other)',
    'Option.gen(async function* () { return yield* await later(o); })',
  ],
  'A | null | undefined': [
    'o.toNullable()', 'o.toUndefined()', 'O.toNullable(o)', 'O.toUndefined(o)', 'toNullableFields({ o }).o',
    'getOrDefault(new Map([[key, a]]), key, $fallback)', 'computeIfAbsent(new Map([[key, a]]), key, () => $fallback)',
  ],
  'A[]': ['o.toArray()', 'O.toArray(o)', '[...o]', 'Option.compact([o, $other])', 'Option.filterMap([a], () => $other)'],
  boolean: [
    'o.isSome()', 'o.isNone()', 'O.isSome(o)', 'O.isNone(o)', 'O.isSome<A>(o)', 'O.isNone<A>(o)',
    'Option.isOption(o)', `o._tag === 'Some'`, 'isSentinel(a)',
  ],
  unknown: [
    'o.toString()', 'toPlain(o)', '$deep(o)', '$deep({ o, list: [o], map: new Map([[key, o]]) })',
    `toOptionFields({ id, a }, ['a'])`, 'reviveOption(key, o)', 'encodeDate(day)', `encodeDate(FAR_FUTURE, 'mysql')`,
    '[o].sort(Option.comparator((x, y) => Number(x === y)))', '[EMPTY.array, EMPTY.map, EMPTY.set, EMPTY.record] as const',
    '[isFarFuture(UNSET_DATE), isDistantPast(UNSET_DATE), isUnsetDate(DISTANT_PAST)]',
    'compareDates(dateSentinel(key), mapDate(FAR_FUTURE, (date) => date))',
    'sentinel<User>(key, { id, name: UNANSWERABLE })',
    '[new NoSuchElementError(key), new SentinelError(key), new InvalidDateError(key)] as const',
    '[o] as unknown as [ValueOf<typeof o>, Deep<typeof o, "plain">, Some<A>, None<A>, PlainOption<A>, AsyncOption<A>]',
    '[o] as unknown as [OptionMethods<A>, DateDialect["none"], DateDialectName]',
    '(testing.assertSome(o), o)', '(testing.assertNone(o), o)', 'testing.arbOption(arbitrary(a))',
    'testing.arbSome(arbitrary(a))', 'testing.arbSentinelDate()',
    'testing.checkLaws(testing.functorLaws(testing.optionSubject) satisfies testing.Laws, { seed: id })',
    'testing.monadLaws({} as testing.Subject<User>)', 'testing.alternativeLaws({} as testing.Subject<User>)',
    'testing.equalityLaws(arbitrary(a), (x, y) => x === y)', 'testing.orderLaws(arbitrary(a), (x, y) => Number(x === y))',
    'testing.monoidLaws(arbitrary(a), (x) => x, $fallback)',
    'testing.roundTripLaw(arbitrary(a), (v) => [v], ([v]) => v)', 'matchers.optionMatchers.toBeSome(key, 1)',
    'eslintPlugin.default.configs.recommended.name', 'void unplugin.default.vite({ onSkip: (skip) => void skip })',
    'void loader.default.call(untyped, key)',
  ],
};

/** The functions whose type says what they narrow to. */
export const GUARDS = ['O.isSome', 'O.isNone', 'Option.isOption', 'isSentinel', 'isFarFuture'];

/** Two functions, and what is passed to whichever a condition picks. */
// prettier-ignore
export const CHOICES = [
  ['O.isSome', 'O.isNone', 'o'], ['O.toNullable', 'O.toUndefined', 'o'], ['fromNull', 'fromUndefined', 'a'],
  ['Option.fromNullable', 'nonEmpty', 'a'], ['some', 'Option.fromNullable', 'a'], ['toNullableDeep', 'toPlainDeep', '{ o }'],
  ['Option.all', 'Option.compact', '[o]'], ['Option.traverse', 'Option.filterMap', '[a], () => o'],
  ['O.exists', 'O.forall', '(v: A) => v === a'], ['sqlAnd', 'sqlOr', 'flag, flag'], ['isFarFuture', 'isDistantPast', 'FAR_FUTURE'],
];

/** Each function of many items, with what is no mutable array. */
// prettier-ignore
export const NO_ARRAYS = [
  'Option.all($options)', 'Option.firstSome($options)', 'Option.compact($options)', 'Option.traverse($items, some)',
  'Option.findMap($items, some)', 'Option.filterMap($items, some)', 'traverseAsync($items, async (v) => some(v))',
  'at($items, 0)', 'find($items, (v) => v === a)',
];
