// What upgrading.md says, where no example shows it.
// Its cures for types are in test/released/programs.txt.
import { none, some, toNullableDeep, toPlainDeep } from 'absentia';
import { checkLaws, roundTripLaw } from 'absentia/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const itself = (value) => value;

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
