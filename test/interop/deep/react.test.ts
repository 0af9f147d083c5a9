// The shapes of a production build, which freezes nothing. The compatibility tests have React itself.
import { fromPlainDeep, some, toNullableDeep, toPlainDeep } from 'absentia';
import { describe, expect, it } from 'vitest';

const marked = (kind, fields) => ({ $$typeof: Symbol.for(`react.${kind}`), ...fields });
const plain = () => ({ _tag: 'Some', value: 1 });

describe.each(['element', 'transitional.element'])('a react.%s', (kind) => {
  const type = marked('memo', { type: () => null, fallback: plain() });
  const ref = { current: { selected: plain() } };
  const element = (props) =>
    marked(kind, { type, key: 'a', ref, _owner: { state: plain() }, props });

  it('passes if its props hold no Option, whatever its type, ref and owner do', () => {
    const children = element({ ref, style: {}, children: [element({})] });
    expect(fromPlainDeep({ children }).children).toBe(children);
  });

  it('has its other props converted, and keeps the rest', () => {
    const [still, given] = [element({}), element({ user: plain() })];
    const parent = element({ ref, children: [still, given] });
    Object.defineProperty(parent, 'hidden', { get: () => 'kept' });
    const copy = fromPlainDeep(Object.freeze(parent));
    expect(copy).toEqual(element({ ref, children: [still, element({ user: some(1) })] }));
    expect(copy.props.children[1].props.user).toStrictEqual(some(1));
    for (const key of ['type', 'ref', '_owner', 'hidden']) expect(copy[key]).toBe(parent[key]);
    expect(copy.props.ref).toBe(ref);
    expect(copy.props.children[0]).toBe(still);
    expect(given.props.user).toStrictEqual(plain());
  });

  it('is named in the path of a refusal', () => {
    const twice = new Map([
      [some(1), 1],
      [some(1), 2],
    ]);
    expect(() => toNullableDeep(element({ twice }))).toThrow(/at \$\.props\.twice$/);
  });
});

it('never copies a context, or a node of the DOM', () => {
  const context = marked('context', { _currentValue: some(1) });
  const node = Object.assign(
    new (class {
      nodeType = 1;
      cloneNode() {}
    })(),
    { fiber: some(1) },
  );
  const copy = toPlainDeep({ context, node, inputRef: { current: node } });
  expect(copy.context).toBe(context);
  expect(copy.node).toBe(node);
  expect(copy.inputRef.current).toBe(node);
});

it('passes a ref to a class component, whatever the tree holds', () => {
  const ref = { current: Object.assign(new (class {})(), { _reactInternals: { state: plain() } }) };
  expect(fromPlainDeep({ ref }).ref).toBe(ref);
});

it('passes a ref that holds no Option', () => {
  const ref = { current: null };
  expect(fromPlainDeep({ ref, user: plain() }).ref).toBe(ref);
  expect(toNullableDeep({ ref }).ref).toBe(ref);
  expect(toNullableDeep({ current: some(1) })).toStrictEqual({ current: 1 });
});

it.each([
  { current: 1, total: 2 },
  { total: 2 },
  { $$typeof: 'react.element' },
  { $$typeof: Symbol('preact.element') },
])('still copies %o, which only looks like it', (data) => {
  expect(toNullableDeep(data)).not.toBe(data);
});

it.each(['nodeType', 'cloneNode'])('still converts an instance that has only a %s', (key) => {
  const instance = Object.assign(new (class {})(), { [key]: 1, a: some(1) });
  expect(toNullableDeep(instance).a).toBe(1);
});
