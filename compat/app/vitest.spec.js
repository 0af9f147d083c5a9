import { checkMatchers } from './matchers.js';

globalThis.test('compares Options by their contents', () => checkMatchers(globalThis.expect));
