// Libraries that read a guard's type, to tell which cases are left.
import * as O from 'absentia/option';
import * as Match from 'effect/Match';
import { when } from 'remeda';
import { match } from 'ts-pattern';
import { z } from 'zod';

declare const option: O.Option<number>, flag: boolean;

export const whole: number[] = [
  match(option)
    .when(O.isNone, () => 0)
    .when(O.isSome, () => 1)
    .exhaustive(),
  match(option)
    .when(O.isNone, () => 0)
    .otherwise((rest) => rest.value),
  Match.value(option).pipe(
    Match.when(O.isNone, () => 0),
    Match.orElse((rest) => rest.value),
  ),
  when(option, O.isNone, { onTrue: () => 0, onFalse: (rest) => rest.value }),
];

const patterned = match(option).when(O.isNone, () => 0);
// @ts-expect-error There is no case for a Some.
patterned.exhaustive();

const matched = Match.value(option).pipe(Match.when(O.isNone, () => 0));
// @ts-expect-error There is no case for a Some.
Match.exhaustive(matched);

export const chosen: boolean = (flag ? O.isSome : O.isNone)(option);

// The cure in Upgrading, for a schema that should not narrow.
export const absent = z.custom<O.Option<number>>().refine((option): boolean => option.isNone());
export const given: z.infer<typeof absent> = O.none;
