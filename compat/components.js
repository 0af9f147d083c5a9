import { snippetsOf } from '../test/support/snippets.js';
import { here } from './app.js';

/** The `tsx` blocks of some recipes, each under the file name on its first line. */
export function componentsOf(...pages) {
  const blocks = pages.flatMap((page) => snippetsOf(here(`../docs/recipes/${page}.md`), 'tsx'));
  return Object.fromEntries(blocks.map(({ code }) => [/^\/\/ (\S+)/.exec(code)[1], code]));
}
