/**
 * The source is mutated one folder at a time, against the tests that mirror it. That spares each
 * mutant the other tests, and leaves the library's types as written for the lint tests to read.
 */
export const PARTS = [
  'option',
  'sentinel',
  'interop',
  'interop/dates',
  'interop/deep',
  'testing',
  'matchers',
  'eslint-plugin',
  'unplugin',
  'loader',
];

/** The files of a part under `root`, without those of a part inside it. */
export const filesOf = (root, part, ending) =>
  `${root}/${part}/${part === 'interop' ? '' : '**/'}*${ending}`;

export const reportOf = (part) => `reports/${part.replace('/', '-')}.json`;
