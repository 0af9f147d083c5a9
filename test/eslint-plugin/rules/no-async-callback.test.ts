import { testRule, testRuleIn } from '../../support/lint';

const NAMED = "import { tryCatch as attempt } from 'absentia/option';";

const LIFT = "import { liftNullable } from 'absentia';";

testRule('no-async-callback', {
  right: [
    'Option.tryCatch(() => 1); liftThrowable(JSON.parse); o.ifSome(use); o.isSome(); o.map(load);',
    'await Option.tryCatchAsync(load); await asyncOption(o).ifSome(load).ifNone(async () => {});',
    'barrel.own.ifSome(load); o.ifSome(() => void load());',
    'declare const loading: Map<1, Promise<1>>, byId: Record<string, Promise<1>>; Option.fromNullable(loading.get(1)); Option.fromNullable(byId.a);',
    'Option.fromNullable(await load()); Option.fromNullable(load); some(load()); load().then(Option.fromNullable); use(load);',
    `${LIFT} liftNullable(find); liftNullable(() => (flag ? load() : null)); liftNullable(JSON.parse('')); liftNullable(flag ? load : Date.now as () => unknown);`,
  ],
  wrong: {
    uncaught: [
      ['use(Option.tryCatch(«async () => 1»));', 'use(Option.tryCatchAsync(async () => 1));'],
      ['use((await O.tryCatch(«load»)).isSome());', 'use((await O.tryCatchAsync(load)).isSome());'],
      [
        `${NAMED} attempt(«() => load()»);`,
        `${NAMED.replace('attempt', 'attempt, tryCatchAsync')} tryCatchAsync(() => load());`,
      ],
      `${NAMED} const tryCatchAsync = 1; attempt(«load»);`,
      "import { tryCatch } from './barrel'; tryCatch(«load»);",
      'const { tryCatch } = Option; tryCatch(«load»); (0 as unknown as typeof tryCatch)(«load»);',
      'barrel.tryCatch(«load»); Option["tryCatch"](«load»); Option.tryCatch<unknown>(«load»);',
      'Option.tryCatch(«load»).getOr(null);',
      'liftThrowable(«(n: number) => (n > 0 ? load() : 0)»);',
    ],
    promised: [
      [
        'use(O.fromNullable(«load()»));',
        'use(O.fromNullableAsync(load()));',
        '`fromNullableAsync`',
      ],
      [
        "import { Option as Maybe } from 'absentia'; Maybe.fromNullable(«load()»);",
        "import { Option as Maybe, fromNullableAsync } from 'absentia'; fromNullableAsync(load());",
      ],
      [
        "import { fromNullable } from 'absentia/option'; fromNullable(«load()»);",
        "import { fromNullable, fromNullableAsync } from 'absentia/option'; fromNullableAsync(load());",
      ],
      'barrel.Maybe.fromNullable(«load()»); Option.fromNullable(«load()»).isSome();',
      `${LIFT} liftNullable(«load»); liftNullable(«async (id: number) => (id ? null : id)»);`,
    ],
    unawaited: [
      'o.ifSome(«async () => {}»);',
      'maybe?.ifNone(«load»);',
      'pipe(o, O.ifSome(«load»));',
      'const { ifNone } = O; ifNone(«load»);',
    ],
  },
});

testRule('no-async-callback', {
  right: [
    'asyncOption(o).mapNullable(async (n) => n); o.mapNullable(String); o.map(async (n) => n);',
    'declare const pending: Record<number, Promise<1>>; o.mapNullable((n) => pending[n]); o.mapNullable((n) => { return pending[n]; });',
    'o.mapNullable(async function* () {});',
    'declare const pending: Record<number, Promise<1>>; const byId = (n: number) => pending[n]; o.mapNullable(byId); o.mapNullable((n) => byId(n));',
  ],
  wrong: {
    step: [
      'o.mapNullable(«async (n) => n»);',
      'async function fetchOne(n: number) { return n; } o.mapNullable(«fetchOne»);',
      'const api = { async one() {}, two: async () => {} }; o.mapNullable(«api.one»); o.mapNullable(«api.two»);',
      'some({ pending: load() }).mapNullable(«(job) => job.pending»);',
      'pipe(tagged, O.mapNullable(«async function (n) { return n; }»));',
    ],
  },
});

testRuleIn('checked/tsconfig.json', 'no-async-callback', {
  right: [],
  wrong: { step: ['o.mapNullable(«load»); o.mapNullable(«() => load()»);'] },
});
