import {
  fromPlainDeep,
  toNullableDeep,
  toPlainDeep,
  type Deep,
  type Option,
  type PlainOption,
} from 'absentia';
import { expectTypeOf, it } from 'vitest';

type Id = string & { readonly brand: 'Id' };
declare class Money {
  private cents: number;
  plus(other: Money): Money;
}
declare class Account {
  private secret: string;
  email: Option<string>;
}
interface User {
  readonly id: Id;
  born: Option<Date>;
  nick?: Option<Option<string>>;
  pair: readonly [Option<number>, string?];
  tags: readonly Option<Id>[];
  byDay: Map<string, Set<Option<1 | 2>>>;
  seen: ReadonlyMap<Option<Id>, ReadonlySet<Option<number>>>;
  way: { kind: 'card'; last4: Option<string> } | { kind: 'cash' } | null;
  bytes: Uint8Array;
  price: Option<Money>;
  save: () => Option<Id>;
  extra: unknown;
}
interface Tree {
  label: Option<string>;
  parent: Option<Tree>;
  children: Tree[];
}
type Json = string | Option<number> | Json[] | { [key: string]: Json };
declare const user: User;
declare const tree: Tree;

it('gives every Option as its value or null', () => {
  expectTypeOf(toNullableDeep(user)).toEqualTypeOf<{
    readonly id: Id;
    born: Date | null;
    nick?: string | null;
    pair: readonly [number | null, string?];
    tags: readonly (Id | null)[];
    byDay: Map<string, Set<1 | 2 | null>>;
    seen: ReadonlyMap<Id | null, ReadonlySet<number | null>>;
    way: { kind: 'card'; last4: string | null } | { kind: 'cash' } | null;
    bytes: Uint8Array;
    price: Money | null;
    save: () => Option<Id>;
    extra: unknown;
  }>();
  expectTypeOf(toNullableDeep({} as Account)).toEqualTypeOf<{ email: string | null }>();
  expectTypeOf(toNullableDeep({} as [id: Option<Id>, ...rest: Option<1>[]])).toEqualTypeOf<
    [Id | null, ...(1 | null)[]]
  >();
  expectTypeOf(toNullableDeep({} as [Option<1>?])).toEqualTypeOf<[(1 | null)?]>();
  expectTypeOf(toNullableDeep(JSON.parse(''))).toBeAny();
});

it('follows recursive types', () => {
  interface NullableTree {
    label: string | null;
    parent: NullableTree | null;
    children: NullableTree[];
  }
  type NullableJson = string | number | null | NullableJson[] | { [key: string]: NullableJson };
  expectTypeOf(toNullableDeep(tree)).toExtend<NullableTree>();
  expectTypeOf(toNullableDeep(tree).parent?.children[0]?.label).toEqualTypeOf<
    string | null | undefined
  >();
  const json: NullableJson = toNullableDeep({} as Json);
  expectTypeOf(json).not.toBeAny();
  const back: Tree = fromPlainDeep(toPlainDeep(tree));
  expectTypeOf(back).not.toBeAny();
});

it('goes to the plain form and back', () => {
  const plain = toPlainDeep(user);
  expectTypeOf(plain.born).toEqualTypeOf<PlainOption<Date>>();
  expectTypeOf(plain).toEqualTypeOf<Deep<User, 'plain'>>();
  const back = fromPlainDeep(plain);
  expectTypeOf(back).toExtend<User>();
  expectTypeOf(back.born).toEqualTypeOf<Option<Date>>();
  expectTypeOf(back.price).toEqualTypeOf<Option<Money>>();
  expectTypeOf(back.nick).toEqualTypeOf<Option<Option<string>> | undefined>();
});

it('revives only the exact shapes', () => {
  type Own = { _tag: 'None'; reason: string };
  expectTypeOf(fromPlainDeep({} as Own)).toEqualTypeOf<Own>();
  expectTypeOf(fromPlainDeep({} as { _tag: 'None' })).toEqualTypeOf<Option<never>>();
  expectTypeOf(fromPlainDeep({} as { _tag: 'Some'; value?: 1 })).toEqualTypeOf<
    Option<1 | undefined>
  >();
  expectTypeOf(toNullableDeep({} as { _tag: 'None' })).toEqualTypeOf<{ _tag: 'None' }>();
});

it('gives back a type that holds no Option as itself', () => {
  class Ids extends Set<number> {
    first = 1;
  }
  interface Folder extends Map<string, Folder> {
    name: string;
  }
  type Kept = { url: URL; query: URLSearchParams; ids: Ids; match: RegExpExecArray; root: Folder };
  const kept: Kept[] = [
    toNullableDeep({} as Kept),
    toPlainDeep({} as Kept),
    fromPlainDeep({} as Kept),
  ];
  expectTypeOf(kept).not.toBeAny();
  expectTypeOf(toNullableDeep({} as Option<URL>)).toEqualTypeOf<URL | null>();
  expectTypeOf(fromPlainDeep({} as Ids)).toEqualTypeOf<Ids>();
  expectTypeOf(fromPlainDeep({} as Account)).toEqualTypeOf<Account>();
  expectTypeOf(fromPlainDeep({} as Money & { a: Option<PlainOption<1>> }).a).toEqualTypeOf<
    Option<Option<1>>
  >();
  expectTypeOf(toPlainDeep({} as Money)).toEqualTypeOf<Money>();
});

it("converts an array's items and named fields, and a subclass's entries", () => {
  interface Rows extends Array<Option<number>> {
    count: number;
    last: Option<string>;
  }
  const rows = toNullableDeep({} as Rows);
  expectTypeOf(rows.map((row) => row)).toEqualTypeOf<(number | null)[]>();
  expectTypeOf([rows.count, rows.last] as const).toEqualTypeOf<readonly [number, string | null]>();
  expectTypeOf(toNullableDeep({} as 1[] & { last: Option<1> }).last).toEqualTypeOf<1 | null>();
  interface Ages extends Map<string, Option<number>> {
    total: number;
  }
  expectTypeOf(toNullableDeep({} as Ages)).toEqualTypeOf<Map<string, number | null>>();
});

it('works out what it can in generic code', () => {
  const page = <T>(items: T[], byId: Map<string, T>): Deep<T, 'plain'>[] => {
    const copy = toPlainDeep({ items, byId });
    return [...copy.items, ...copy.byId.values()];
  };
  expectTypeOf(page([1], new Map<string, number>())).toEqualTypeOf<number[]>();
});
