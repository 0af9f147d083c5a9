/**
 * What a sentinel throws when it is asked to change, or asked what it cannot know.
 *
 * ```ts
 * UNSET_DATE.getFullYear(); // => throws SentinelError: UNSET_DATE has no answer for getFullYear
 * ```
 */
export class SentinelError extends TypeError {
  /** Identifies the error where two copies of the package defeat `instanceof`. */
  override name = 'SentinelError';
}

export function unanswered(name: string, member: PropertyKey): () => never {
  return () => {
    throw new SentinelError(`${name} has no answer for ${String(member)}`);
  };
}
