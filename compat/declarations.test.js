import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { APP, here, run } from './app.js';

const RESOLUTIONS = {
  nodenext: { module: 'nodenext', files: ['consumer.mts', 'consumer.cts'] },
  bundler: { module: 'esnext', files: ['consumer.ts'] },
};

for (const version of ['5.4', '5.9', '6', '7']) {
  for (const [moduleResolution, { module, files }] of Object.entries(RESOLUTIONS)) {
    test(`TypeScript ${version}, ${moduleResolution}`, () => {
      const compilerOptions = {
        module,
        moduleResolution,
        target: 'es2022',
        lib: ['es2022'],
        types: ['node'],
        strict: true,
        exactOptionalPropertyTypes: true,
        skipLibCheck: false,
        declaration: true,
        emitDeclarationOnly: true,
        outDir: 'declarations',
      };
      for (const file of files) copyFileSync(here('app/consumer.ts'), join(APP, file));
      writeFileSync(
        join(APP, 'tsconfig.consumer.json'),
        JSON.stringify({ compilerOptions, files }),
      );
      // By path: the four compilers compete for `.bin/tsc`.
      run(
        process.execPath,
        here(`node_modules/typescript-${version}/bin/tsc`),
        '-p',
        'tsconfig.consumer.json',
      );
    });
  }
}
