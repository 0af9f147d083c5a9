// Runs the same expressions on two releases, in one process.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { EXPRESSIONS, STORED } from './expressions.js';
import * as scope from './scope.js';

function evaluator(project) {
  const require = createRequire(join(project, 'index.js'));
  const names = { ...require('absentia'), O: require('absentia/option'), ...scope };
  return async (source) =>
    new Function(...Object.keys(names), `return ${source};`)(...Object.values(names));
}

/** All that a program could tell about a value: its class, its fields, hidden ones too, and what it shares. */
function describe(value, seen = new Map()) {
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || value === null) return scope.inspect(value);
  if (value instanceof Date || value instanceof URL) return scope.inspect(value);
  if (seen.has(value)) return `#${seen.get(value)}`;
  seen.set(value, seen.size);

  const keys = [...Reflect.ownKeys(value), ...('secret' in value ? ['secret'] : [])];
  const fields = keys.map((key) => {
    const mark = Object.prototype.propertyIsEnumerable.call(value, key) ? '' : 'hidden ';
    try {
      return `${mark}${String(key)}: ${key === 'stack' ? typeof value.stack : describe(value[key], seen)}`;
    } catch (error) {
      return `${mark}${String(key)} throws ${error.name}`;
    }
  });
  const items = value instanceof Map || value instanceof Set ? [...value] : [];
  const name = Symbol.for('absentia.Option') in value ? 'Option' : value.constructor?.name;
  return `${name} { ${[...fields, ...items.map((item) => describe(item, seen))].join(', ')} }`;
}

/** A message may get better, so an error is known by its name. */
const outcomeOf = (run, source) =>
  run(source).then(
    (value) => `gives ${describe(value)}`,
    (error) => `fails with ${error.name}`,
  );

/** Each expression with its outcome on both. What the older one stored is read by both. */
export async function compareValues(older, newer) {
  // A printed error would show where each release's files are.
  Error.stackTraceLimit = 0;
  const [then, now] = [older, newer].map(evaluator);
  const reads = [];
  for (const { write, read } of STORED) {
    const text = await then(write).catch(() => undefined);
    if (text !== undefined) reads.push(read.replace('$', () => JSON.stringify(text)));
  }
  const results = [];
  for (const [kind, sources] of Object.entries({ value: EXPRESSIONS, stored: reads })) {
    for (const source of sources) {
      const [was, is] = [await outcomeOf(then, source), await outcomeOf(now, source)];
      // The older one may lack a name. The programs record that addition.
      if (was !== 'fails with ReferenceError')
        results.push({ name: `${kind}: ${source}`, was, is });
    }
  }
  return results;
}
