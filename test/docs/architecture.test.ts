// What architecture.md says, where no example shows it.
import { expect, it } from 'vitest';
import { bundle } from '../../bench/bundles.js';
import { METHODS } from '../support/methods';

it('puts every method in a bundle that makes an Option, and none in one of EMPTY alone', () => {
  const methodsIn = (name) => {
    const text = bundle(`export { ${name} } from './src/index.ts';`, process.cwd());
    return METHODS.filter((method) => text.includes(`}${method}(`));
  };
  expect([methodsIn('some'), methodsIn('EMPTY')]).toEqual([METHODS, []]);
});
