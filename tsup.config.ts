import { defineConfig } from 'tsup';

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    option: 'src/option/index.ts',
    sentinel: 'src/sentinel/index.ts',
    interop: 'src/interop/index.ts',
    testing: 'src/testing/index.ts',
    matchers: 'src/matchers/index.ts',
    'eslint-plugin': 'src/eslint-plugin/index.ts',
    unplugin: 'src/unplugin/index.ts',
    loader: 'src/loader/index.ts',
  },
  format: ['esm', 'cjs'],
  target: 'es2022',
  clean: true,
  removeNodeProtocol: false,
  // Together these give the CJS entries one copy of shared code, with `?.` and fields left as written.
  splitting: true,
  treeshake: true,
  sourcemap: true,
  esbuildOptions(options) {
    // The package has `src` itself.
    options.sourcesContent = false;
  },
});
