import * as O from 'absentia/option';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { anyOption, anyValue } from '../support/values';

describe.each([
  ['map', anyValue, O.some(1)],
  ['flatMap', anyOption, O.some(1)],
  ['orElse', anyOption, O.none],
])('%sAsync', (name, result, trigger) => {
  const twin = O[`${name}Async`];

  it('gives a promise of what the method gives, with the same calls', async () => {
    await fc.assert(
      fc.asyncProperty(anyOption, fc.func(result), async (option, f) => {
        const [now, later] = [vi.fn(f), vi.fn(async (...args) => f(...args))];
        const promise = twin(later)(option);
        expect(promise).toBeInstanceOf(Promise);
        expect(await promise).toStrictEqual(option[name](now));
        expect(later.mock.calls).toStrictEqual(now.mock.calls);
      }),
    );
  });

  it('rejects when the callback throws', async () => {
    await expect(twin(() => JSON.parse('{'))(trigger)).rejects.toThrow(SyntaxError);
  });
});
