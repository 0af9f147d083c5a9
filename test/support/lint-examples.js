import { readFileSync } from 'node:fs';

/** Lints some files of a project under one config, with type information. */
export function lintWith(config, cwd, files, { ESLint, tseslint }) {
  const parserOptions = {
    project: 'tsconfig.json',
    tsconfigRootDir: cwd,
    // Or, where `CI` is set, a file that this process has linted before gets no real types.
    disallowAutomaticSingleRunInference: true,
  };
  const overrideConfig = [tseslint.configs.base, { languageOptions: { parserOptions } }, config];
  return new ESLint({ cwd, overrideConfig, overrideConfigFile: true }).lintFiles(files);
}

/**
 * Lints a project with the recommended config. A mistake that is shown on purpose has
 * `// Wrong: <rule>` on the line before. Gives the other reports, and the marks that got none.
 */
export async function lintExamples(cwd, files, { plugin, ...tools }) {
  const results = await lintWith(plugin.configs.recommended, cwd, files, tools);
  return results.flatMap(({ filePath, messages }) => {
    const marked = readFileSync(filePath, 'utf8')
      .split('\n')
      .flatMap((text, index) =>
        [...text.matchAll(/\/\/ Wrong: (\S+)/g)].map(([, rule]) => `${index + 2} absentia/${rule}`),
      );
    const reported = messages.map(({ line, ruleId, message }) => `${line} ${ruleId ?? message}`);
    return [
      ...reported.filter((one) => !marked.includes(one)).map((one) => `${filePath}:${one}`),
      ...marked
        .filter((one) => !reported.includes(one))
        .map((one) => `${filePath}:${one} is not reported`),
    ];
  });
}
