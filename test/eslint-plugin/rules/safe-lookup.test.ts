import { testRule, testRuleIn } from '../../support/lint';

const USER =
  'class User { id = 1; nick?: string; get name() { return ""; } greet() {} } const user = new User();';

testRule('safe-lookup', {
  right: [
    `${USER} lookup(user, 'id'); lookup(user, String(1)); lookup(user, 'other'); barrel.lookup(user, 'name');`,
    `lookup({ get name() { return ''; }, greet() {} }, flag ? 'name' : 'greet');`,
    `class Registry extends Map<string, 1> { get first() { return 1; } } lookup(new Registry(), 'first');`,
    'lookup(...([new Map(), 1] as const)); Date();',
  ],
  wrong: {
    inherited: [
      `${USER} lookup(user, «'name'»); lookup(user, «'greet'»);`,
      `${USER} barrel.get(user as Readonly<User>, «flag ? 'id' : 'name'»);`,
      `${USER} use(<T extends User>(t: T) => lookup(t, «'name'»));`,
    ],
    optional: [
      `${USER} lookup(user, «'nick'»);`,
      `lookup({} as Partial<{ a: 1; b: 2 }>, «flag ? 'a' : 'b'»);`,
    ],
  },
});

testRuleIn('tsconfig.exact.json', 'safe-lookup', {
  right: [`${USER} lookup(user, 'nick');`],
  wrong: {},
});

const URL = "const url = new URL('https://example.com');";
const BUILT_INS = {
  right: [
    `${URL} lookup({ ...url }, 'pathname'); lookup(url as Pick<URL, 'pathname'>, 'pathname');`,
    "interface Own extends Record<'a', 1> {} lookup({} as Own, 'a');",
    "lookup(new Error(), 'message'); lookup(/a/, 'lastIndex'); lookup({} as Record<'a', 1>, 'a');",
    "interface RegExp { source: string } lookup({} as RegExp, 'source'); lookup({} as { a: 1 } & { b: 1 }, 'a');",
  ],
  wrong: {
    inherited: [
      `${URL} lookup(url, «'pathname'»); lookup(url as Readonly<URL>, «'host'»);`,
      "lookup(/a/, «'source'»); lookup(new Response(), «'status'»);",
      "class Link extends URL {} lookup(new Link(''), «'href'»);",
    ],
  },
};

testRule(
  'safe-lookup',
  {
    ...BUILT_INS,
    right: [
      ...BUILT_INS.right,
      "import { statSync } from 'node:fs'; lookup(statSync(''), 'size');",
    ],
  },
  'tsconfig.node.json',
);

testRule(
  'safe-lookup',
  {
    right: [
      ...BUILT_INS.right,
      "lookup(location, 'href'); lookup(window, 'name'); lookup(document, 'location'); lookup(new Event(''), 'isTrusted');",
      "lookup({} as Algorithm, 'name');",
    ],
    wrong: { inherited: [...BUILT_INS.wrong.inherited, "lookup(document.body, «'title'»);"] },
  },
  'tsconfig.dom.json',
);

// A match's type does not tell a group that always takes part from one that may not.
const MATCH = "const match = /(a)(?<b>b)?/.exec('a')!;";

testRule('safe-lookup', {
  right: [
    `${MATCH} at(match, 0); at(['a'], 1); at([...match].filter(Boolean), 1); lookup({ ...{ groups: {} } }.groups, 'a');`,
    "const all = 'aa'.match(/a/gi); if (all) at(all, 1); at(all!, 1); at('aa'.match(/a/g)!, 1);",
    "const WORDS = /\\w+/g; const words = 'a b'.match(WORDS); if (words) at(words, 1);",
    "at('a b'.match(new RegExp('a', 'g'))!, 1);",
    "(patterns: { word: RegExp }) => at('a b'.match(patterns.word)!, -1);",
    "'a'.match(/(a)/); Option.fromNullable('a b'.match(/\\w/g)).flatMap((words) => at(words, 1));",
    "let words; words = 'a b'.match(/\\w/g); if (words) at(words, 1);",
    "(words = 'a b'.match(/\\w/g)!) => at(words, 1);",
    "declare const own: { groups: { [key: string]: string } }; lookup(own.groups, 'a'); use(own.groups);",
    `${MATCH} Object.is(match, 1); Object.is(match.groups, 'b');`,
    `${MATCH} at(match, 1); at(match, 2); at(match, -1); (n: number) => at(match, n);`,
    "lookup(/(?<year>\\d{4})/.exec('2024')!.groups!, 'year');",
    `${MATCH} const { groups } = match; groups && lookup(groups, 'b');`,
    "Option.fromNullable('a=b'.match(/(a)=(b)/)).flatMap((pair) => at(pair, 1));",
    "(match: RegExpMatchArray, found: RegExpExecArray) => [at(match, 1), lookup(found.groups!, 'year')];",
  ],
  wrong: {},
});
