// What build-plugin.md and its part of limits.md say, where no example shows it.
import { none, some } from 'absentia';
import { expect, it } from 'vitest';
import { compile, evaluate } from '../support/compile';

const run = (body) => {
  const { code, skips } = compile(`import { none, Option } from 'absentia';
      export default Option.fn(function* (log) { ${body} return 'done'; });`);
  return { result: evaluate(code)(undefined), isCompiled: skips.length === 0 };
};

it('compiles a yield* in a const, which keeps the result only behind the same test', () => {
  expect(run('log?.(yield* none);')).toEqual({ result: some('done'), isCompiled: false });
  expect(run('const line = yield* none; log?.(line);')).toEqual({
    result: none,
    isCompiled: true,
  });
  expect(run('if (log) { const line = yield* none; log(line); }')).toEqual({
    result: some('done'),
    isCompiled: true,
  });
});
