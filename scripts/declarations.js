// Runs after tsc, and gives each declaration a format. docs/architecture.md has the reasons.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path/posix';

const read = (file) => readFileSync(file, 'utf8');
const isPlugin = (path) => /plugin|loader/.test(path);
const formatsOf = (path) => (isPlugin(path) ? 'm' : /testing|matchers/.test(path) ? 'cm' : 'c');
const pathTo = (module, format) =>
  `${module}.${formatsOf(module).includes(format) ? format : 'c'}js`;

/** Puts an unexported copy of the private types in the place of their import, and moves no line. */
function withPrivateTypes(text) {
  const [line, folder] = /^import .* from '(.*)\/inference';$/m.exec(text) ?? [];
  if (!line) return text;
  const copy = read('src/option/inference.ts').replace(/^import .*|^export /gm, '');
  const named = copy.replace(/\b(Plain)?Option(?=<)/g, `import('${folder}/index').$&`);
  return `${text.replace(line, '')}${named}export {};\n`;
}

for (const file of readdirSync('dist/types', { recursive: true })) {
  if (!file.endsWith('.d.ts')) continue;
  const module = file.replaceAll('\\', '/').slice(0, -'.d.ts'.length);
  const [emitted, map] = [`dist/types/${file}`, `dist/types/${file}.map`];
  const runners = module === 'matchers/index' ? read('src/matchers/runners.d.ts') : '';
  const text = withPrivateTypes(read(emitted).replace(/\/\/# sourceMappingURL.*/, '')) + runners;

  for (const format of formatsOf(module)) {
    const name = `${module.split('/').at(-1)}.d.${format}ts`;
    const linked = text.replace(/(?<=(?:from |import\()['"])\.[^'"]*/g, (path) => {
      const target = join(dirname(module), path);
      const index = existsSync(`src/${target}.ts`) ? '' : '/index';
      return path + pathTo(target + index, format).slice(target.length);
    });
    const output = join(dirname(emitted), name);
    writeFileSync(output, `${linked}//# sourceMappingURL=${name}.map\n`);
    writeFileSync(`${output}.map`, JSON.stringify({ ...JSON.parse(read(map)), file: name }));
  }
  for (const used of [emitted, map]) rmSync(used);
}

for (const path of Object.keys(JSON.parse(read('package.json')).exports)) {
  if (path.endsWith('.json')) continue;
  const entry = path.slice(2) || 'index';
  const from = (format) => `'./types/${pathTo(join(path, 'index'), format)}'`;
  const load = (ending) => (entry === 'option' ? '' : `import './option.${ending}';\n`);
  const plugin = `typeof import(${from('m')}, { with: { 'resolution-mode': 'import' } }).default`;
  const [esm, cjs] = isPlugin(entry)
    ? [
        `export { default } from ${from('m')};`,
        `declare const plugin: ${plugin};\nexport = plugin;`,
      ]
    : [`${load('js')}export * from ${from('m')};`, `${load('cjs')}export * from ${from('c')};`];
  writeFileSync(`dist/${entry}.d.ts`, `${esm}\n`);
  writeFileSync(`dist/${entry}.d.cts`, `${cjs}\n`);
}
