// What upgrading.md says, where no example shows it.
// Its cures for types are in test/released/programs.txt.
import { computeIfAbsent, none, some, toNullableDeep, toPlainDeep } from 'absentia';
import { checkLaws, monoidLaws, roundTripLaw } from 'absentia/testing';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';

const itself = (value) => value;

it.each([
  ['a plain error', () => new Error('gone')],
  ['a record on an empty prototype', () => Object.create(Object.create(null))],
])('notices a change to an input that holds %s, and passes a copy', (_, make) => {
  const rows = fc.option(fc.nat(9).map((id) => ({ held: make(), ids: [id] })));
  const laws = (ownOf) =>
    monoidLaws(
      rows,
      (a, b) => {
        if (!a || !b) return a ?? b;
        const ids = ownOf(a.ids);
        ids.push(...b.ids);
        return { ...a, ids };
      },
      null,
    );
  expect(() => checkLaws(laws(itself))).toThrow('A step changed its input');
  checkLaws(laws((ids) => [...ids]));
});

it('keeps a ref beside the data', () => {
  const ref = { current: null };
  expect(toPlainDeep({ ref }).ref).not.toBe(ref);
  expect({ ...toPlainDeep({ user: none }), ref }.ref).toBe(ref);
});

it('prints by JSON what is too deep for String', () => {
  const deep = Array.from({ length: 1001 }).reduce((inner) => some(inner), 1);
  expect([String(deep), JSON.stringify(deep).match(/Some/g).length]).toEqual(['Some(...)', 1001]);
});

it("keeps a hidden getter's value by an early read", () => {
  let count = 1;
  const source = Object.defineProperty(Object.create(null), 'count', { get: () => count });
  const [early, late] = [toNullableDeep(source), toNullableDeep(source)];
  void early.count;
  count = 2;
  expect([early.count, late.count]).toEqual([1, 2]);
});

it('allows a new message by an equals that ignores it', () => {
  const failure = (status, message) => Object.assign(new Error(message), { status });
  const arb = fc.nat().map((status) => failure(status, 'gone'));
  const laws = (equals?) => roundTripLaw(arb, (error) => error.status, failure, equals);
  expect(() => checkLaws(laws())).toThrow('Broken law');
  checkLaws(laws((a, b) => a.status === b.status));
});

it('passes an encode that sorts a copy, which it sends beside the list', () => {
  const rows = fc.array(fc.nat()).map((ids) => Object.freeze({ ids }));
  const laws = (sort) =>
    roundTripLaw(
      rows,
      ({ ids }) => ({ sorted: sort(ids), ids }),
      ({ ids }) => ({ ids }),
    );
  expect(() => checkLaws(laws((ids) => ids.sort()))).toThrow('A step changed its input');
  checkLaws(laws((ids) => [...ids].sort()));
});

it('catches a change to a long list once that is frozen', () => {
  const long = () => Array.from({ length: 1001 }, (_, index) => index);
  const laws = (guard) =>
    roundTripLaw(
      fc.constant(0).map(() => guard(long())),
      (ids) => ids.reverse(),
      itself,
    );
  checkLaws(laws(itself), { numRuns: 1 });
  expect(() => checkLaws(laws(Object.freeze))).toThrow(/Broken law[^]*read only/);
});

it('passes an encode that sends a sorted copy, once equals ignores the order', () => {
  const sorted = (ids) => [...ids].sort();
  const laws = (equals?) => roundTripLaw(fc.array(fc.nat()), sorted, itself, equals);
  expect(() => checkLaws(laws())).toThrow('returning false');
  checkLaws(laws((a, b) => String(sorted(a)) === String(sorted(b))));
});

it('catches a change to a Map once it is smaller, and not once it is frozen', () => {
  const frozen = (size) => () => Object.freeze(new Map(Array(size).fill(0).entries()));
  const laws = (size) =>
    roundTripLaw(fc.constant(0).map(frozen(size)), (map) => map.set(0, 1), itself);
  checkLaws(laws(1001), { numRuns: 1 });
  expect(() => checkLaws(laws(9))).toThrow('A step changed its input');
});

it('reads a new entry back, which a Map that counts its hits will count', () => {
  const map = new Map();
  const get = vi.spyOn(map, 'get');
  computeIfAbsent(map, 'ada', () => []);
  expect(get.mock.results.map(({ value }) => value)).toEqual([undefined, []]);
});
