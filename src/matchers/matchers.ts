import { isOption, type Option } from '../option';
import { diffOf, isEqual, type Context } from './context';

interface Verdict {
  pass: boolean;
  message: () => string;
}

/** Vitest draws its diff from these two, while the other runners print only the message. */
interface Mismatch extends Verdict {
  expected: unknown;
  actual: unknown;
}

function print(value: unknown, context: Context): string {
  if (!isOption(value)) return context.utils.stringify(value);
  return value.isSome() ? `Some(${print(value.value, context)})` : 'None';
}

/** Judges an Option. Anything else fails, under `.not` too, or a wrong type would pass unseen. */
function judge(
  context: Context,
  received: unknown,
  wanted: () => string,
  test: (option: Option<unknown>) => boolean,
): Verdict {
  if (isOption(received)) {
    const not = context.isNot ? 'anything but ' : '';
    return {
      pass: test(received),
      message: () => `Expected ${not}${wanted()}, got ${print(received, context)}`,
    };
  }
  const found = received instanceof Promise ? 'a promise: await it, or write .resolves' : null;
  return {
    pass: context.isNot === true,
    message: () => `Expected an Option, got ${found ?? print(received, context)}`,
  };
}

function toBeNone(this: Context, received: unknown): Verdict {
  return judge(
    this,
    received,
    () => 'None',
    (option) => option.isNone(),
  );
}

// A rest parameter, so that `toBeSome(undefined)` asks for that value.
function toBeSome(this: Context, received: unknown, ...given: unknown[]): Verdict {
  if (given.length === 0)
    return judge(
      this,
      received,
      () => 'a Some',
      (option) => option.isSome(),
    );

  const [expected] = given;
  const verdict = judge(
    this,
    received,
    () => `Some(${print(expected, this)})`,
    (option) => option.exists((value) => isEqual(this, value, expected)),
  );
  const differs = !verdict.pass && isOption(received) && received.isSome();
  return differs ? withDiff(this, verdict, expected, received.value) : verdict;
}

function withDiff(
  context: Context,
  verdict: Verdict,
  expected: unknown,
  actual: unknown,
): Mismatch {
  const message = (): string => verdict.message() + diffOf(context, expected, actual);
  return { pass: false, message, expected, actual };
}

/**
 * Gives a runner's `expect` `toBeSome(expected?)`, which compares as `toEqual` does, and `toBeNone()`.
 *
 * ```ts
 * expect.extend(optionMatchers);
 * expect(some(1)).toBeNone(); // => throws Error: Expected None, got Some(1)
 * ```
 *
 * @see {@link assertSome}, which needs no runner and narrows the type.
 */
export const optionMatchers: Readonly<
  Record<'toBeSome' | 'toBeNone', (received: unknown, ...expected: unknown[]) => Verdict>
> = { toBeSome, toBeNone };
