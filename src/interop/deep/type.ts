import type { None, Option, PlainOption, Some } from '../../option';

/**
 * What {@link toNullableDeep}, {@link toPlainDeep} or {@link fromPlainDeep} makes of a `T`.
 *
 * ```ts
 * const body: Deep<{ email: Option<string> }, 'nullable'> = { email: null };
 * body; // => { email: null }
 * ```
 */
export type Deep<T, Form extends 'nullable' | 'plain' | 'option'> =
  // Every level comes back through this name, so a user's declarations can stop at a type parameter.
  unknown extends T ? T : Convert<T, Form, T>;

type AnyForm = 'nullable' | 'plain' | 'option';

/** Passes as it is. A branded primitive is here too, since it extends its primitive. */
type Opaque =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | ((...args: never) => unknown)
  | (abstract new (...args: never) => unknown)
  | Date
  | RegExp
  | ArrayBuffer
  | ArrayBufferView
  | Promise<unknown>;

/** Takes each member of a union in turn; `Whole` is that union. */
type Convert<T, Form extends AnyForm, Whole> = T extends Opaque
  ? T
  : T extends Option<unknown>
    ? ConvertOption<T, Form>
    : ['option', IsPlainOption<T>] extends [Form, true]
      ? Revive<T, Whole>
      : ConvertContainer<T, Form>;

type ConvertOption<T, Form extends AnyForm> = T extends Some<infer A> | None<infer A>
  ? Form extends 'nullable'
    ? T extends Some<unknown>
      ? Deep<A, Form>
      : null
    : Form extends 'plain'
      ? PlainOption<Deep<A, Form>>
      : Option<Deep<A, Form>>
  : never;

type IsPlainOption<T> = T extends { _tag: infer Tag extends 'Some' | 'None' }
  ? keyof T extends '_tag' | (Tag extends 'Some' ? 'value' : never)
    ? true
    : false
  : false;

/** A plain None does not know its value's type, so beside a Some it adds nothing. */
type Revive<T, Whole> = T extends { value?: infer A; _tag: 'Some' }
  ? Option<Deep<T extends { value: infer Given } ? Given : A | undefined, 'option'>>
  : [Extract<Whole, { _tag: 'Some' }>] extends [never]
    ? Option<never>
    : never;

// An array is written as `X[]`, which the compiler works out lazily, as a recursive type needs.
type ConvertContainer<T, Form extends AnyForm> = T extends readonly (infer Item)[]
  ? readonly Item[] extends Readonly<T>
    ? T extends unknown[]
      ? Deep<Item, Form>[]
      : readonly Deep<Item, Form>[]
    : [FieldsOf<T>] extends [never]
      ? { [K in keyof T]: Deep<T[K], Form> }
      : IfHolding<
          T,
          Form,
          Deep<Item, Form>[] & { [K in keyof Pick<T, FieldsOf<T>>]: Deep<T[K], Form> }
        >
  : T extends ReadonlyMap<infer Key, infer Item>
    ? T extends Map<unknown, unknown>
      ? Unless<Map<Key, Item>, T, Form, Map<Deep<Key, Form>, Deep<Item, Form>>>
      : Unless<ReadonlyMap<Key, Item>, T, Form, ReadonlyMap<Deep<Key, Form>, Deep<Item, Form>>>
    : T extends ReadonlySet<infer Item>
      ? T extends Set<unknown>
        ? Unless<Set<Item>, T, Form, Set<Deep<Item, Form>>>
        : Unless<ReadonlySet<Item>, T, Form, ReadonlySet<Deep<Item, Form>>>
      : Unless<{ [K in keyof T]: T[K] }, T, Form, { [K in keyof T]: Deep<T[K], Form> }>;

/** The names that an array has beside its items, such as a match's `groups`. */
type FieldsOf<T> = Exclude<keyof T, keyof unknown[] | `${number}`>;

/**
 * `Copy`, unless `T` is more than its `Plain` form and holds no Option: a subclass, a look-alike such
 * as `URLSearchParams`, or a class with private members.
 */
type Unless<Plain, T, Form extends AnyForm, Copy> = [Plain] extends [T]
  ? Copy
  : IfHolding<T, Form, Copy>;

type IfHolding<T, Form extends AnyForm, Copy> = [T] extends [Without<T, Form>] ? T : Copy;

/** `T` with `never` for each Option that would be converted, so that `T` fits only if it holds none. */
type Without<T, Form extends AnyForm> = unknown extends T
  ? T
  : T extends Opaque
    ? T
    : T extends Some<infer A> | None<infer A>
      ? Form extends 'option'
        ? Option<Without<A, Form>>
        : never
      : ['option', IsPlainOption<T>] extends [Form, true]
        ? never
        : T extends readonly (infer Item)[]
          ? readonly Without<Item, Form>[] & {
              [K in keyof Pick<T, FieldsOf<T>>]: Without<T[K], Form>;
            }
          : T extends ReadonlyMap<infer Key, infer Item>
            ? ReadonlyMap<Without<Key, Form>, Without<Item, Form>>
            : T extends ReadonlySet<infer Item>
              ? ReadonlySet<Without<Item, Form>>
              : { [K in keyof T]: Without<T[K], Form> };
