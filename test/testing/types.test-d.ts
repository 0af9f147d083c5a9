import { EMPTY, none, Option, type None } from 'absentia';
import {
  arbOption,
  assertNone,
  assertSome,
  checkLaws,
  functorLaws,
  monadLaws,
  monoidLaws,
} from 'absentia/testing';
import fc from 'fast-check';
import { expectTypeOf, it } from 'vitest';

it('narrows by assertion', () => {
  const [a, b] = [{} as Option<number>, {} as Option<number>];
  assertSome(a);
  assertNone(b);
  expectTypeOf(a.value).toEqualTypeOf<number>();
  expectTypeOf(b).toEqualTypeOf<None<number>>();
  expectTypeOf(arbOption(fc.nat())).toEqualTypeOf<fc.Arbitrary<Option<number>>>();
});

it('infers a subject, and demands the members that a suite uses', () => {
  const laws = functorLaws({
    arbitrary: (inner) => fc.array(inner),
    equals: (a, b) => a.length === b.length,
    map: (list, f) => list.map(f),
  });
  checkLaws(
    { ...laws, own: fc.property(fc.nat(), fc.string(), (n, text) => n >= text.length) },
    { seed: 1 },
  );
  // @ts-expect-error `of` and `flatMap` are missing.
  monadLaws({ arbitrary: (inner) => fc.array(inner), equals: () => true });
});

it("takes a monoid's type from its arbitrary", () => {
  monoidLaws(arbOption(fc.nat()), (a, b) => Option.merge(a, b, Math.max), none);
  monoidLaws(fc.array(fc.nat()), (a, b) => a.concat(b), EMPTY.array);
  // @ts-expect-error A text is no number.
  monoidLaws(fc.nat(), (a, b) => a + b, '');
});
