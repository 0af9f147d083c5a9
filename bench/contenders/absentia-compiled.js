// The blocks of absentia.js, as `compile.js` writes them.
import * as compiled from '../../.scratch/bench/compiled.js';

const blocks = (styles) =>
  Object.fromEntries(Object.entries(styles).filter(([style]) => /^(gen|fn)\b/.test(style)));

export const chains = blocks(compiled.chains);
export const recordChains = blocks(compiled.recordChains);
export const asyncChains = blocks(compiled.asyncChains);
export const { stir } = compiled;
