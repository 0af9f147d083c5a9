// Compiled as ESM and as CommonJS. Its exports must also be nameable in emitted declarations.
import {
  at,
  decodeDate,
  EMPTY,
  lookup,
  none,
  Option,
  pipe,
  sentinel,
  some,
  toOptionFields,
  UNANSWERABLE,
} from 'absentia';
import { toPlain } from 'absentia/interop';
import * as O from 'absentia/option';
import { FAR_FUTURE } from 'absentia/sentinel';
import { arbOption, assertSome, checkLaws, monadLaws, optionSubject } from 'absentia/testing';
import fc from 'fast-check';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;

declare const users: Map<string, { orgId: number | null; tags: string[] }>;
declare const mixed: Option<string | number>;

export const user = lookup(users, 'ada');
export const orgId = user.mapNullable((found) => found.orgId);
export const both = Option.all([orgId, some('a'), some(true), orgId, orgId, orgId]);
export const first = Option.fn(function* <A>(items: A[]) {
  return yield* at(items, 0);
});
export const later = Option.gen(async function* () {
  return (yield* await Promise.resolve(orgId)) + 1;
});
export const row = toOptionFields({ id: 1, email: null as string | null }, ['email']);
export const plain = toPlain(orgId);
export const ids = arbOption(fc.nat());
export const NOBODY = sentinel<{ age: number; tags: string[] }>('NOBODY', {
  age: UNANSWERABLE,
  tags: EMPTY.array,
});

exactly<Option<number>>()(orgId);
exactly<Option<[number, string, boolean, number, number, number]>>()(both);
exactly<Option<string>>()(first(['a']));
exactly<Promise<Option<number>>>()(later);
exactly<Option<string>>()(row.email);
exactly<Option<string>>()(lookup(process.env, 'HOME'));
exactly<Option<string>>()(mixed.filter((value): value is string => typeof value === 'string'));
exactly<string[]>()(user.map((found) => found.tags).getOrElse(() => []));
exactly<number | null>()(
  pipe(
    orgId,
    O.map((n) => n + 1),
    O.getOr(null),
  ),
);
exactly<number[]>()([orgId, none].filter(O.isSome).map(({ value }) => value));
exactly<Date>()(decodeDate('infinity', 'postgres').getOr(FAR_FUTURE));
checkLaws(monadLaws(optionSubject));

// @ts-expect-error: the helper above tells types apart
exactly<Option<string>>()(orgId);
// @ts-expect-error: not narrowed yet
orgId.value;
// @ts-expect-error: both cases are needed
orgId.match({ some: (n) => n });
// @ts-expect-error: every member is needed
sentinel<{ age: number }>('NOBODY', {});

assertSome(orgId);
exactly<number>()(orgId.value);
