import { EMPTY, none, some, UNSET_DATE } from 'absentia';

/** Throws unless a test runner's `expect` compares Options by their contents. */
export function checkMatchers(expect) {
  for (const matcher of ['toEqual', 'toStrictEqual']) {
    expect(some({ n: 1 }))[matcher](some({ n: 1 }));
    expect([none])[matcher]([none]);
    expect(some(1)).not[matcher](some(2));
    expect({ a: some(some(1)) }).not[matcher]({ a: some(some(2)) });
    expect(some(undefined)).not[matcher](none);
    expect(none).not[matcher](some(none));
    expect(() => expect(some(1))[matcher](some(2))).toThrow(/equal/i);

    expect(EMPTY.map)[matcher](new Map());
    expect(EMPTY.array)[matcher]([]);
    expect({ born: UNSET_DATE })[matcher]({ born: UNSET_DATE });
  }
}
