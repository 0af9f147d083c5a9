/** An Option's data without its methods, as fp-ts, Effect, JSON and clones have it. */
export type PlainOption<A> =
  | {
      /** A Some. */
      readonly _tag: 'Some';
      /** Its value. */
      readonly value: A;
    }
  | {
      /** A None. */
      readonly _tag: 'None';
    };

/** Reads the tag of what untyped code may have passed, so that a stray value is never misread. */
export function isPresent<A>(option: PlainOption<A>): option is { _tag: 'Some'; value: A } {
  const tag = (option as PlainOption<A> | null | undefined)?._tag;
  if (tag === 'Some') return true;
  if (tag === 'None') return false;
  throw notAnOption(option);
}

function notAnOption(value: unknown): TypeError {
  const kind = value === null ? 'null' : typeof value;
  return new TypeError(
    `Expected an Option (_tag 'Some' or 'None'), got ${kind}: write Option.fromNullable(value)`,
  );
}
