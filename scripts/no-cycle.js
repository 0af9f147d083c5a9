// An ESLint rule for our own source. Imports of types alone load nothing, and do not count.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const LOADS = /^(?:import|export) (?!type )(?:[^;']* from )?'(\.[^']*)';/gm;

function fileOf(importer, path) {
  const stem = join(dirname(importer), path);
  return [`${stem}.ts`, join(stem, 'index.ts')].find((file) => existsSync(file));
}

/** The files by which imports lead from `file` to `goal`, if any do. */
function wayTo(goal, file, seen = new Set()) {
  if (file === goal) return [file];
  if (!file || seen.has(file)) return undefined;
  seen.add(file);
  for (const [, path] of readFileSync(file, 'utf8').matchAll(LOADS)) {
    const way = wayTo(goal, fileOf(file, path), seen);
    if (way) return [file, ...way];
  }
  return undefined;
}

export const noCycle = {
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      for (const { 1: path, index } of sourceCode.text.matchAll(LOADS)) {
        const way = wayTo(filename, fileOf(filename, path));
        const names = way?.map((file) => relative(dirname(filename), file)).join(', ');
        if (way)
          report({
            loc: sourceCode.getLocFromIndex(index),
            message: `A circle of imports: ${names}`,
          });
      }
    },
  }),
};
