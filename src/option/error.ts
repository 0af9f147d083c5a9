/**
 * What {@link OptionMethods.getOrThrow} throws for a None.
 *
 * ```ts
 * none.getOrThrow(); // => throws NoSuchElementError: Option is None
 * ```
 */
export class NoSuchElementError extends Error {
  /** Identifies the error where two copies of the package defeat `instanceof`. */
  override name = 'NoSuchElementError';
}
