import { none, some, toNullableDeep } from 'absentia';
import { describe, expect, it, vi } from 'vitest';

describe.each([
  ['an instance', () => new (class {})()],
  ['an error', () => new Error('no')],
  ['a Map', () => new Map()],
  ['a record without a prototype', () => Object.create(null)],
  ['an array with a named field', () => []],
])('a hidden getter of %s', (_, make) => {
  const withHidden = (key = 'posts') => {
    const get = vi.fn(() => [some(1)]);
    const row = Object.defineProperty(Object.assign(make(), { email: none }), key, { get });
    return { row, get, copy: toNullableDeep(row) };
  };

  it('is not called', () => {
    const { get, copy } = withHidden();
    expect([copy.email, Object.keys(copy)]).toEqual([null, ['email']]);
    expect(get).not.toHaveBeenCalled();
  });

  it('is called on its own object when the copy is first read, and converted', () => {
    const { row, get, copy } = withHidden();
    expect(copy.posts).toEqual([1]);
    expect(copy.posts).toBe(copy.posts);
    expect(get.mock.contexts.map((self) => self === row)).toEqual([true]);
    copy.posts = 2;
    expect(copy.posts).toBe(2);
  });

  it('can be overwritten in the copy, or read in a frozen one', () => {
    const { get, copy } = withHidden();
    copy.posts = 2;
    expect([copy.posts, get.mock.calls]).toEqual([2, []]);
    expect(Object.freeze(withHidden().copy).posts).toEqual([1]);
  });
});

it("reads an error's stack at once, and no other hidden getter of that name", () => {
  const get = vi.fn(() => 'the stack');
  const withStack = (object) =>
    Object.defineProperty(Object.assign(object, { a: none }), 'stack', { get });
  toNullableDeep(withStack(new (class {})()));
  expect(get).not.toHaveBeenCalled();
  const copy = toNullableDeep(withStack(new Error()));
  expect(Object.getOwnPropertyDescriptor(copy, 'stack').value).toBe('the stack');
});

const nest = (levels, inner) => (levels === 0 ? inner : [nest(levels - 1, inner)]);

it('refuses several endless getters, also behind much ordinary nesting', () => {
  const endless = () => ({
    leaf: {},
    get left() {
      return [endless()];
    },
    get right() {
      return some(endless()).value;
    },
  });
  for (const data of [endless(), [nest(200, 1), some(nest(100, endless()))]]) {
    expect(() => toNullableDeep(data)).toThrow(
      /^toNullableDeep met nesting over 1000 levels at \$/,
    );
  }
});

it('keeps a long ring of getters, and calls each at most twice', () => {
  let calls = 0;
  const rows = Array.from({ length: 20_000 }, (_, id) => ({
    id: some(id),
    get next() {
      calls++;
      return rows[(id + 1) % rows.length];
    },
  }));
  const copy = toNullableDeep(rows);
  expect([copy.at(-1).id, copy.at(-1).next === copy[0]]).toEqual([19_999, true]);
  expect(calls).toBeLessThanOrEqual(2 * rows.length);
});

it('calls a getter once where no deep data is behind one', () => {
  const get = vi.fn(() => 1);
  toNullableDeep(Object.defineProperty({ deep: nest(500, 1) }, 'a', { get, enumerable: true }));
  expect(get).toHaveBeenCalledOnce();
});

it('reads a key that a proxy lists but does not describe, and keeps it hidden', () => {
  const row = new Proxy(Object.assign(new (class {})(), { email: none }), {
    ownKeys: () => ['email', 'age'],
    get: (target, key) => (key === 'age' ? some(36) : target[key]),
  });
  const copy = toNullableDeep(row);
  expect([copy.email, copy.age, Object.keys(copy)]).toEqual([null, 36, ['email']]);
});
