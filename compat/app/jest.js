import { createRequire } from 'node:module';
import { checkMatchers } from './matchers.js';

const loaded = createRequire(import.meta.url)(process.argv[2]);
checkMatchers(loaded.expect ?? loaded);
