import { testRule, testRuleIn } from '../../support/lint';

const CACHE = 'declare const cache: Record<string, Option<number>>, key: string;';

testRule('no-truthiness', {
  right: [
    'declare const odd: { then(): void }; use(!odd);',
    'if (o.isSome() && !p.isNone()) use(o.toNullable() ?? 0);',
    'if (maybe) use(1); use(!maybe); use(maybe ?? none); use(maybe === undefined); use(maybe != null);',
    'use(flag && o); use(flag ? o : p); use(typeof o); use(o === p); for (;;) break;',
    'use([maybe].filter(Boolean)); use(list.filter(O.isSome)); use([1].map(find)); use([1].find((n) => { return n; }));',
    'if (barrel.own) use([barrel.own].filter(Boolean)); use(Boolean());',
    'use({ filter: (f: unknown) => f }.filter(find)); let a = o; a = p; use(a);',
    'declare function isDefined<T>(value: T): asserts value is T & {}; isDefined(o);',
    'declare function second(a: unknown, b: unknown): asserts b; second(o, flag);',
    `${CACHE} if (cache[key] || cache.a || cache['b']) use(list[0] ?? none); use([key].filter((k) => cache[k]));`,
    `${CACHE} const hit = cache[key], [head] = list; if (hit === undefined || !head) use(1); use(!hit);`,
    'declare const loading: Record<string, Promise<Option<number>>>; if (!loading.a) use(1);',
  ],
  wrong: {
    truthy: [
      ['if («o») use(1);', 'if (o.isSome()) use(1);'],
      ['while («find(1)») break;', 'while (find(1).isSome()) break;'],
      ['do {} while («o»);', 'do {} while (o.isSome());'],
      ['for (; «o!»; ) break;', 'for (; o!.isSome(); ) break;'],
      ['use(«o» ? 1 : 0);', 'use(o.isSome() ? 1 : 0);'],
      ['use(!«o»);', 'use(o.isNone());'],
      ['use(!(«await load()»));', 'use((await load()).isNone());'],
      ['use(«o» && 1);', 'use(o.isSome() && 1);'],
      ['if (flag || «o») use(1);', 'if (flag || o.isSome()) use(1);'],
      ['if («o» || flag) use(1);', 'if (o.isSome() || flag) use(1);'],
      ['use(Boolean(«o»));', 'use(o.isSome());'],
      [
        'use([1].some((n) => flag && «find(n)»));',
        'use([1].some((n) => flag && find(n).isSome()));',
      ],
      [
        'declare function assert(value: unknown): asserts value; assert(«o»);',
        'declare function assert(value: unknown): asserts value; assert(o.isSome());',
      ],
      [
        'use(<T extends Option<1>>(t: T) => !«t»);',
        'use(<T extends Option<1>>(t: T) => t.isNone());',
      ],
      [
        'type Alias = Readonly<Option<1>> | barrel.Maybe<2>; use((a: Alias) => !«a»);',
        'type Alias = Readonly<Option<1>> | barrel.Maybe<2>; use((a: Alias) => a.isNone());',
      ],
      ['const box = { o }; use(!«box.o»);', 'const box = { o }; use(box.o.isNone());'],
      ['const { a } = { a: o }; use(!«a»);', 'const { a } = { a: o }; use(a.isNone());'],
      [
        'const pair = [o] as const; use(!«pair[0]»);',
        'const pair = [o] as const; use(pair[0].isNone());',
      ],
      [
        'class A { #o = o; f() { return !«this.#o»; } }',
        'class A { #o = o; f() { return this.#o.isNone(); } }',
      ],
      'let a = o; «a» &&= p;',
    ],
    nullish: [
      ['use(«o == null»);', 'use(o.isNone());'],
      ['use(«undefined !== o»);', 'use(o.isSome());'],
      ['use(«o === void 0»);', 'use(o.isNone());'],
    ],
    fallback: ['use(«o» ?? 0);', 'use(«o» || p);', 'let a = o; «a» ??= p; «a» ||= p;'],
    predicate: [
      ['use(list.filter(«Boolean»));', 'use(list.filter((option) => option.isSome()));'],
      ...['filter', 'find', 'findLast', 'findIndex', 'findLastIndex', 'some', 'every'].map(
        (name) => [
          `use([1].${name}(«(n) => find(n)»));`,
          `use([1].${name}((n) => find(n).isSome()));`,
        ],
      ),
      'use([1].filter(«find»));',
      'use((ids?: readonly number[]) => ids?.some(«(n) => { return find(n); }»));',
    ],
    pending: ['use(!«load()»);', 'use(!«asyncOption(o)»);'],
  },
});

testRuleIn('tsconfig.exact.json', 'no-truthiness', {
  right: [`${CACHE} if (cache[key]) use(1);`],
  wrong: {
    truthy: [['const [a = o] = list; use(!«a»);', 'const [a = o] = list; use(a.isNone());']],
  },
});

const EXPECT = "import { assert, expect } from 'vitest';";
const each = (form, words) =>
  words
    .split(' ')
    .map((word) => form.replace('$', word))
    .join(' ');

testRule('no-truthiness', {
  right: [
    `${EXPECT} expect(maybe).toBeDefined(); expect(o.isSome()).toBeTruthy(); expect(o).toEqual(none); expect(o).not.toBe(p); expect(o); use(expect(o).not);`,
    `${EXPECT} ${CACHE} expect(cache[key]).toBeDefined(); expect(maybe!).toBeDefined(); expect(cache.a as Option<1>).toBeTruthy(); await expect(({} as Record<string, Promise<Option<1>>>).a).resolves.toBeTruthy();`,
    `${EXPECT} await expect(load()).rejects.toBeDefined(); expect(load()).toBeDefined(); expect(o).to.have.property('value').to.exist; expect(o).toHaveProperty(null!); use(expect(o).toBe);`,
    `${EXPECT} assert.equal(o, p); assert.exists(maybe); assert.isObject(o); assert.propertyVal(o, null!, 1); expect(barrel.own).toBeTruthy();`,
    'const unexpect = (_: unknown) => ({ toBeNull() {} }), reassert = { exists: use }; unexpect(o).toBeNull(); reassert.exists(o);',
    `${CACHE} Option.fromNullable(maybe); Option.fromNullable(cache[key]); Option.fromNullable(load()); O.fromNullableAsync(maybe); some(o);`,
    'if (await asyncOption(o).getOr(0)) use(asyncOption(o).getOr(0)); if (o.getOr(0) || lookup({ a: load() }, "a").toNullable()) use(1);',
    'if (load().then(use) === load().then(use) || use(1) === undefined) use(1); declare const chain: ReturnType<typeof asyncOption<1>> | undefined; use(chain?.getOr(0) ?? 1);',
  ],
  wrong: {
    asserted: [
      `${EXPECT} ${each('expect(«o»).$();', 'toBeTruthy toBeFalsy toBeDefined toBeUndefined toBeNull not.toBeNull toBeNullable')}`,
      `${EXPECT} ${each('expect(«o»).$;', 'not.toBe(null) toEqual(undefined) toStrictEqual(null) to.equal(null)')}`,
      `${EXPECT} ${each('expect(«o»).to.$;', 'be.ok exist not.be.null be.undefined')}`,
      `${EXPECT} expect.soft(«o!», 'why').toBeTruthy(); await expect(«load()»).resolves.not.toBeNull();`,
      `${EXPECT} ${each('assert.$(«o»);', 'isOk notOk isNotNull isDefined')}`,
      `${EXPECT} ${each('() => assert.$(«o»);', 'isNotOk exists notExists isNull isUndefined')}`,
      `${EXPECT} const t = { assert }; t.assert.notEqual(«o», null); assert.notStrictEqual(«o», undefined); assert.deepEqual(«o», null);`,
    ],
    nested: ['Option.fromNullable(«o»); O.fromNullable(«find(1)»); O.fromNullableAsync(«load()»);'],
    unawaited: [
      'use(!«asyncOption(o).getOr(false)»); use([1].filter(() => «asyncOption(o).getOr(false)»));',
      'use(«asyncOption(o).toNullable()» ?? 1); use(«asyncOption(o).toNullable()» === null);',
    ],
  },
});

const STORE =
  'declare const cache: Record<string, Option<number>>, key: string, users: { email: Option<1> }[];';

testRule('no-truthiness', {
  right: [
    ...[
      'cache[key] ??= some(1); cache.ada ||= some(1); list[0] ??= none;',
      'use(users[0]?.email ?? none); const first = users[0]?.email; if (first) use(1);',
      "const { ada, [key]: found, 'a b': spaced, eve: renamed } = cache; use([!ada, !found, !spaced, !renamed]);",
      'const f = ({ ada }: typeof cache) => !ada; function g([head]: typeof list) { return !head; }',
      'const a = cache[key], b = a; use(!b); let c: (typeof cache)[string] | undefined = o; c = cache[key]; use(!c);',
      'const a = flag ? cache[key] : o, b = flag ? o : cache[key]; use([!a, !b]);',
      'const a = users[0] && users[0].email; use(!a); let b; use(!(b = cache[key]));',
      'async () => !(await cache[key]);',
      "use(typeof cache[key] === 'undefined'); use(!cache[key]?.isNone);",
      'some(key).mapNullable((id) => cache[id]); some(key).mapNullable(function (id) { return cache[id]; });',
      'const byName = (name: string) => cache[name]; some(key).mapNullable(byName); pipe(some(key), O.mapNullable(byName));',
      'function byName(name: string) { return cache[name]; } some(key).mapNullable((id) => byName(id)); some(key).mapNullable((id) => (flag ? byName(id) : none));',
    ].map((code) => `${STORE} ${code}`),
    "use([typeof maybe === 'undefined', typeof o === 'object', void o === undefined, typeof o === typeof p, String(o) === 'undefined']);",
    "use([!o.isNone(), !barrel.own.toString, !maybe?.isSome]); declare const isSome: 'map', mine: { isSome?: true }; use([!o[isSome], !mine.isSome, !o.isSome.name]);",
    'o.mapNullable(() => maybe); o.mapNullable(String); o.map(find); o.mapNullable(use as any); use(!(o.isSome() && o.value));',
    "use(tagged._tag === 'Some');",
    // A plain Option is the user's data, and may not be what its type says.
    "const body: { nick: typeof tagged } = JSON.parse(''); if (!body.nick) use(1);",
    "if (tagged) use([tagged == null, typeof tagged === 'undefined', tagged ?? none]);",
    '[tagged].filter(Boolean); [1].filter(() => tagged); Option.fromNullable(tagged); o.mapNullable(() => tagged);',
    `${EXPECT} expect(tagged).toBeDefined(); use(!Promise.resolve(tagged));`,
  ],
  wrong: {
    nullish: [
      ["use(«typeof o === 'undefined'»);", 'use(o.isNone());'],
      ["use(«'undefined' != typeof o»);", 'use(o.isSome());'],
    ],
    uncalled: [
      ['use(!«o.isNone»);', 'use(!o.isNone());'],
      ['use(!«find(1).isSome»);', 'use(!find(1).isSome());'],
    ],
    step: [
      ['some({ o }).mapNullable(«(box) => box.o»);', 'some({ o }).flatMap((box) => box.o);'],
      ['o.mapNullable(«(n) => at([1], n)»);', 'o.flatMap((n) => at([1], n));'],
      ['o.mapNullable(«Option.fromNullable»);', 'o.flatMap(Option.fromNullable);'],
    ],
    truthy: [
      [
        'let a = o; a = p; let b = a; b = b; use(!«b»);',
        'let a = o; a = p; let b = a; b = b; use(b.isNone());',
      ],
      ['const { a } = { a: o }; use(!«a»);', 'const { a } = { a: o }; use(a.isNone());'],
    ],
    fallback: ['const box = { a: o }; «box.a» ??= p;'],
  },
});

testRuleIn('checked/tsconfig.json', 'no-truthiness', {
  right: [],
  wrong: {
    step: [
      ['o.mapNullable(«() => { return p; }»);', 'o.flatMap(() => { return p; });'],
      ['o.mapNullable(«find»);', 'o.flatMap(find);', '`flatMap`'],
      ['pipe(o, O.mapNullable(«(n) => find(n)»));', 'pipe(o, O.flatMap((n) => find(n)));'],
      'o.mapNullable<unknown>(«find»); o["mapNullable"](«find»);',
      'const { mapNullable } = O; mapNullable(«find»);',
    ],
    fallback: ['declare const box: { a: Option<1> }; use(«box?.a» ?? none); let b = o; «b» ??= p;'],
  },
});

const STATE = 'declare function useState<S>(initial: S | (() => S)): [S, (next: S) => void];';

/** Takes code that asks `!a`, and adds the same code after the suggestion. */
const negated = (code) => [code.replace('!a', '!«a»'), code.replace('!a', 'a.isNone()')];

testRule('no-truthiness', {
  right: [
    'declare const row: [Option<1>, Option<1>?]; const [, a] = row; use(!a);',
    'declare const row: [1, ...Option<1>[]]; const [, a, ...rest] = row; use([!a, !rest[0]]);',
    'declare const row: [...Option<1>[], Option<1>]; const [, a] = row; use(!a);',
    'declare const row: [Option<1>] | []; const [a] = row; use(!a);',
    'const [a] = [...list], [b] = await Promise.all(list); use([!a, !b]);',
    `${STATE} const [a] = useState(list[0]), [b] = useState(() => list[0]); use([!a, !b]);`,
    `${STATE} const [a] = useState(o.map((n) => list[n]).getOr(none)); use(!a);`,
    `${STATE} const [a] = useState(pipe(1, (n) => list[n])); use(!a);`,
    `${CACHE} const [a] = [cache[key]], pair = [, cache[key]] as const, [, b] = pair; use([!a, !b]);`,
  ],
  wrong: {
    truthy: [
      `${STATE} const [a] = useState<Option<number>>(none); if (!a) use(1);`,
      `${STATE} let [a] = useState(some(1)); use(!a);`,
      'declare function labelled<S>(value: S): readonly [string, S]; const [, a] = labelled(none); use(!a);',
    ].map(negated),
  },
});

testRuleIn('tsconfig.json', 'no-truthiness', {
  right: [
    'declare const row: [Option<1>] | Option<1>[]; const [a] = row; use(!a);',
    'let a = o; [a] = list; use(!a);',
    'declare function many<S>(value: S): S[]; const [a] = many(none); use(!a);',
    'declare function useUser(): [Option<1>]; const [a] = useUser(); use(!a);',
    `${STATE} const [a] = useState(find(1)); use(!a);`,
    'const [a] = await Promise.all([load(), load()]); use(!a);',
    'declare const patch: { a?: Option<1> }; Object.entries(patch).filter(([, a]) => a !== undefined);',
    'for (const [a] of list.map((_, at) => [list[at + 1]] as const)) use(!a);',
    'let [a] = [o]; a = list[0]; use(!a);',
    'const [a] = list as [Option<number>], pair = list as [Option<number>], [b] = pair; use([!a, !b]);',
  ],
  wrong: {},
});
