import { expect, inject, it } from 'vitest';
import { OWN_BUNDLES, sizeOf } from '../../bench/bundles.js';

it.each(OWN_BUNDLES)('keeps $name within $limit bytes', ({ source, limit }) => {
  expect(sizeOf(source, inject('app'))).toBeLessThanOrEqual(limit);
});
