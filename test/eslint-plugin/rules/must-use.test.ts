import { testRule } from '../../support/lint';

const block = (body, head = 'function*') => `void Option.gen(${head} () { ${body} });`;

testRule('must-use', {
  right: [
    'void find(1); void load(); let a = o; a = find(1); use(a); barrel.own; await Promise.all([load()]);',
    'o.ifSome(use); o.map(String).ifNone(Date); maybe?.ifSome(use); computeIfPresent(new Map<1, 1>(), 1, some);',
    'await asyncOption(o).ifSome(use); asyncOption(o).ifNone(Date).catch(use).finally(Date);',
    'pipe(o, O.map(String), O.ifSome(use)); O.ifNone(Date)(o); await load().then(O.ifSome(use), () => none);',
    'declare function act<T>(f: () => T): T; let a = o; act(() => (a = p));',
    'list.pop(); list.shift();',
    'use([1].map((n) => find(n))); use(() => find(1)); [1].forEach((n) => use(n)); const f = () => o;',
    'declare function either(f: (() => void) | (() => Option<number>)): void; either(() => o);',
    'if (!flag) throw new Error(); (() => { throw new Error(); })();',
    block('yield* Option.guard(flag); o.ifNone(Date);'),
  ],
  wrong: {
    dropped: [
      '«find(1)»;',
      '«await load()»;',
      '«load()»;',
      'declare function act<T>(f: () => T): T; let a = 1; «act(() => o)»; «o.map((n) => (a = n))»;',
      '«asyncOption(o).map(use)»;',
      '«maybe?.map(use)»;',
      '«o.ifSome(use).map(String)»;',
      '«pipe(o, O.ifSome(use), O.map(String))»;',
      '«load().catch(() => none)»; «load().then(O.map(use))»;',
      '«({ pop: () => o }).pop()»;',
      'flag && «find(1)»; flag ? «find(1)» : «find(2)»; «find(1)», use(1);',
      '[1].forEach((n) => «Option.guard(n > 0)»);',
      'function* items() { «find(1)»; } use([...items()]);',
      block('[1].forEach(function () { «find(1)»; });'),
      'barrel.gen(function* () { «find(1)»; });',
    ],
    unyielded: [
      [block('«Option.guard(flag)»;'), block('yield* Option.guard(flag);')],
      [block('flag && «find(1)»;'), block('flag && (yield* find(1));')],
      [
        block('«await load()»;', 'async function*'),
        block('yield* await load();', 'async function*'),
      ],
      [block('«load()»;', 'async function*'), block('yield* await load();', 'async function*')],
      block('«load()»;'),
      block('«maybe?.map(use)»;'),
      ['barrel.Maybe.fn(function* () { «o»; });', 'barrel.Maybe.fn(function* () { yield* o; });'],
      [
        'void barrel.block({}, function* () { «o»; });',
        'void barrel.block({}, function* () { yield* o; });',
      ],
      ['function* body() { «o»; } O.fn(body);', 'function* body() { yield* o; } O.fn(body);'],
      [
        `const check = function* () { «o»; }; ${block('yield* check();')}`,
        `const check = function* () { yield* o; }; ${block('yield* check();')}`,
      ],
    ],
  },
});

testRule('must-use', {
  right: [
    "import { computeIfAbsent } from 'absentia'; computeIfAbsent(new Map<number, Option<number>>(), 1, find);",
    // A plain Option is the user's data.
    'const read = () => tagged; read(); use(Option.gen(function* () { read(); }));',
    'declare function save(): Promise<typeof tagged>; await save(); save(); [1].forEach(() => save());',
  ],
  wrong: {},
});
