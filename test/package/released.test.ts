import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, inject, it } from 'vitest';
import { countInstantiations, INSTANTIATION_LIMIT } from '../../bench/types.js';
import { releasedPrograms } from '../support/programs';

// The compatibility tests compile them on the other compilers.
it('compiles every program that compiled on a release', () => {
  const folder = join(inject('app'), 'released');
  mkdirSync(folder, { recursive: true });
  const files = Object.entries(releasedPrograms('mts')).map(([name, text]) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  });
  const options = {
    strict: true,
    declaration: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
    paths: { rxjs: [resolve('node_modules/rxjs/dist/types/index.d.ts')] },
    typeRoots: [resolve('node_modules/@types')],
  };
  const faults = ts.getPreEmitDiagnostics(ts.createProgram(files, options));
  expect(files.length).toBeGreaterThanOrEqual(140);
  expect(ts.formatDiagnostics(faults, ts.createCompilerHost(options))).toBe('');
});

it('keeps the work of checking 500 chains within its limit', () => {
  expect(countInstantiations(inject('app'))).toBeLessThanOrEqual(INSTANTIATION_LIMIT);
});
