// Every call, on every shape of Option, in every place. A program is one line: an exported function.
import {
  ASYNC_METHODS,
  CALLS,
  CHOICES,
  GUARDS,
  HOLES,
  METHODS,
  NO_ARRAYS,
  STEPS,
} from './calls.js';

/** Type parameters, the Option's type, and its value's. `#<X>` is X, or what `nested` and the like hold. */
const SHAPES = {
  concrete: ['', 'Option<#<User>>', 'User'],
  literals: ['', 'Option<#<Theme>>', 'Theme'],
  template: ['', 'Option<#<`/${string}`>>', '`/${string}`'],
  union: ['', 'Option<#<User>> | Option<#<string[]>>', 'User | string[]'],
  plain: ['', 'PlainOption<#<User>>', 'User'],
  foreign: ['', 'Foreign<#<User>>', 'User'],
  any: ['', 'any', 'any'],
  generic: ['<T>', 'Option<#<T>>', 'T'],
  extending: ['<T extends Option<#<User>>>', 'T', 'User'],
  entry: ['<T, K extends keyof T>', '{ [P in keyof T]: Option<#<T[P]>> }[K]', 'T[K]'],
};

const HOLDS = { o: '$1', nested: 'Option<$1>', pair: '[$1, number]', flag: 'boolean', day: 'Date' };

const VALUE_PLACES = {
  // The `let` shows how the result widens, at no cost of a second call.
  const: (call) => `const r = ${call}; let widened = r;`,
  annotated: (call, type) => `const r: ${type} = ${call};`,
  'generic call': (call) => `const r = useState(${call});`,
  exported: (call) => `return ${call};`,
};

const TEST_PLACES = {
  const: VALUE_PLACES.const,
  branches: (call) => `if (${call}) { const yes = o; } else { const no = o; }`,
  'value if true': (call) => `if (${call}) { const r = o.value; }`,
  'value if false': (call) => `if (!(${call})) { const r = o.value; }`,
};

const STEP_PLACES = {
  called: (step) => `const r = ${step}(o);`,
  stored: (step) => `const step = ${step}; const r = pipe(o, step);`,
  'stored and exported': (step) => `return ${step};`,
  replaced: (step) =>
    `const step = ${step}; [step].push((option) => (log(option._tag), step(option)));`,
  composed: (step) => `const r = flow(${step}, (result) => [result])(o);`,
  mapped: (step) => `const r = [o].map(${step});`,
  'given to a generic step': (step) => `const r = pipe(o, tap(${step}));`,
};

const PREDICATE_PLACES = {
  filtering: (step) => `const r = [o].filter(${step});`,
  'made a constructor': (step) => `const r = Option.fromPredicate(${step})(o);`,
  'given to a generic filter': (step) => `const r = pipe([o], keep(${step}));`,
  'a slot': (step) =>
    `const step = ${step}; const slot: typeof step = (option: Option<A>) => option.isSome();`,
  'a default parameter': (step) =>
    `const run = (test = ${step}) => test(o); run((option: Option<A>) => option.isSome());`,
  'a choice': (step) => `const r = (id ? ${step} : (option: Option<A>) => option.isSome())(o);`,
};

/** Where a library works out, from the type of a guard, which cases are left. */
const GUARD_PLACES = {
  'the rest': (guard) => `const r = rest(o, ${guard});`,
  'the value of the rest': (guard) => `const r = rest(o, ${guard}).value;`,
  'no rest': (guard) => `const r: never = rest(o, ${guard});`,
};

/** What programs may use beside our names. */
export const DECLARATIONS = `
  type Theme = 'light' | 'dark';
  export interface User { id: number; name: string }
  export interface ForeignSome<A> { _tag: 'Some'; value: A; pipe(): void }
  export interface ForeignNone { _tag: 'None'; pipe(): void }
  type Foreign<A> = ForeignSome<A> | ForeignNone;
  declare const id: number, key: string, user: User, untyped: any;
  declare const mixed: Option<number> | Option<Date>, plain: { _tag: 'Some'; value: number } | { _tag: 'None' };
  declare function useState<S>(initial: S | (() => S)): [S, (next: S) => void];
  declare function tap<T>(f: (value: T) => unknown): (value: T) => T;
  declare function keep<T>(test: (value: T) => boolean): (values: T[]) => T[];
  declare function either<X, Y>(x: X, y: Y): X | Y;
  declare function rest<T, G extends (value: T) => unknown>(value: T, guard: G):
    G extends ((value: any) => value is infer Taken) ? Exclude<T, Taken> : T;
  declare function make<T>(): T;
  declare function later<T>(value: T): Promise<T>;
  declare function log(value: unknown): void;
  declare function isUser(value: unknown): value is User;
  declare function arbitrary<T>(value: T): import('fast-check').Arbitrary<T>;
  declare function apply<In, Out>(f: (value: In) => Out, value: In): Out;`;

function filled(call) {
  const [hole, name] = /\$(\w+)/.exec(call) ?? [];
  return hole ? HOLES[name].flatMap((text) => filled(call.replace(hole, () => text))) : [call];
}

const listed = (table) =>
  Object.entries(table).flatMap(([type, calls]) =>
    calls.flatMap(filled).map((call) => ({ type, call })),
  );

const placed = (places, call, type) =>
  Object.entries(places).map(([place, write]) => ({ place, body: write(call, type) }));

function asValue({ type, call }) {
  const isTest = type === 'boolean' && /\bo\b/.test(call);
  return placed(isTest ? TEST_PLACES : VALUE_PLACES, call, type);
}

function asStep({ type, call }) {
  const places = { ...STEP_PLACES, ...(type === 'boolean' && PREDICATE_PLACES) };
  return [...asValue({ type, call: `pipe(o, ${call})` }), ...placed(places, call)];
}

function byName({ call }) {
  const [, name, argument] = /^([\w.]+)\(([^()]+)\)$/.exec(call) ?? [];
  if (!name) return [];
  const places = {
    'by name': () => `const r = apply(${name}, ${argument});`,
    'by name, mapped': () => `const r = [${argument}].map(${name});`,
    'by name, filtering': () => `const r = [${argument}].filter(${name});`,
  };
  return placed(places);
}

function bodies() {
  const methods = listed(METHODS);
  const prefixed = (prefix, calls) => calls.map((one) => ({ ...one, call: prefix + one.call }));
  const chained = methods
    .filter(({ call }) => ASYNC_METHODS.test(call))
    .map(({ type, call }) => ({ type: `Promise<${type}>`, call }));
  return [
    ...[...prefixed('o.', methods), ...prefixed('asyncOption(o).', chained)].flatMap(asValue),
    ...[...prefixed('O.', methods), ...listed(STEPS)].flatMap(asStep),
    ...listed(CALLS).flatMap((call) => [...asValue(call), ...byName(call)]),
    ...GUARDS.flatMap((guard) => placed(GUARD_PLACES, guard)),
    ...CHOICES.flatMap(([one, other, given]) =>
      placed({ 'a choice': VALUE_PLACES.const }, `(id ? ${one} : ${other})(${given})`),
    ),
    ...NO_ARRAYS.flatMap(filled).flatMap((call) =>
      placed({ 'no array': VALUE_PLACES.const }, call),
    ),
  ];
}

function inShapes({ place, body }) {
  const [name = 'o'] = body.match(/\b(nested|pair|flag|day)\b/) ?? [];
  // Shapes that differ in the Option alone are one and the same to a call that takes only its value.
  const takesOption = /\b(o|nested|pair|flag|day)\b/.test(body.replace('asyncOption(o).', ''));
  const wanted = takesOption
    ? /./
    : /\b[oaA]\b/.test(body)
      ? /^(?!plain|foreign|extending)/
      : /concrete/;
  const shapes = Object.entries(SHAPES).filter(([shape]) => wanted.test(shape));
  return shapes.map(([shape, [parameters, option, value]]) => {
    const head = `${parameters}(${name}: ${option}, a: A)`.replace(/#<(.*?)>/g, HOLDS[name]);
    const text = `${head} { ${body} }`.replace(/\bA\b/g, `(${value})`);
    return { name: `${shape}, ${place}: ${body}`, text, isExported: body.startsWith('return') };
  });
}

export const programs = () => bodies().flatMap(inShapes);

/** The names and methods of an API that no program mentions. */
export function unusedNames({ entries, methods }) {
  const text = bodies()
    .map(({ body }) => body)
    .join('\n');
  const words = new Set(text.match(/\w+/g));
  const isCalled = (name) => new RegExp(`(\\bo|nested|\\(o\\))\\.${name}\\(`).test(text);
  const unused = Object.entries(entries).flatMap(([entry, names]) =>
    names.filter((name) => !words.has(name === 'default' ? namespaceOf(entry) : name)),
  );
  return [...new Set([...unused, ...methods.filter((name) => !isCalled(name))])];
}

/** What a program calls an entry point: `O`, `testing`, `eslintPlugin`. */
export function namespaceOf(entry) {
  const name = entry.replace('absentia/', '').replace(/-(.)/, (_, first) => first.toUpperCase());
  return { option: 'O', sentinel: 'sentinels' }[name] ?? name;
}
