import { EMPTY, FAR_FUTURE, sentinel, UNANSWERABLE } from 'absentia';
import { expectTypeOf, it } from 'vitest';

interface Bag {
  owner: string;
  label?: string;
  items: string[];
  count(): number;
}
const answers = {
  owner: UNANSWERABLE,
  label: undefined,
  items: EMPTY.array,
  count: () => 0,
} as const;

it('fits EMPTY to readonly collections only', () => {
  expectTypeOf(EMPTY.array).toExtend<readonly Bag[]>();
  expectTypeOf(EMPTY.map).toExtend<ReadonlyMap<string, Bag>>();
  expectTypeOf(EMPTY.set).toExtend<ReadonlySet<Bag>>();
  expectTypeOf(EMPTY.record).toExtend<Readonly<Record<string, Bag>>>();
  expectTypeOf(EMPTY.array).not.toExtend<Bag[]>();
  expectTypeOf(EMPTY.map).not.toExtend<Map<string, Bag>>();
});

it('gives a sentinel the type that it stands for', () => {
  expectTypeOf(FAR_FUTURE).toEqualTypeOf<Date>();
  expectTypeOf(sentinel<Bag>('NO_BAG', answers)).toEqualTypeOf<Bag>();
  expectTypeOf(sentinel<Bag>('NO_BAG', { ...answers, count: UNANSWERABLE })).toEqualTypeOf<Bag>();
});

it('demands every member, even an optional one, at its own type', () => {
  // @ts-expect-error `owner` is missing.
  sentinel<Bag>('NO_BAG', { label: '', items: [], count: () => 0 });
  // @ts-expect-error `label` is missing.
  sentinel<Bag>('NO_BAG', { owner: '', items: [], count: () => 0 });
  // @ts-expect-error `count` gives a number.
  sentinel<Bag>('NO_BAG', { ...answers, count: () => 'none' });
  // @ts-expect-error A pair is never empty.
  sentinel<{ pair: [1, 2] }>('NO_PAIR', { pair: EMPTY.array });
});

it('takes a class with private parts, and only the right class', () => {
  class Account {
    private constructor(
      readonly id: string,
      private readonly pin: number,
    ) {}
  }
  expectTypeOf(
    sentinel<Account>('NO_ACCOUNT', { id: UNANSWERABLE }, Account),
  ).toEqualTypeOf<Account>();
  // @ts-expect-error A Date is no Bag.
  sentinel<Bag>('NO_BAG', answers, Date);
});
