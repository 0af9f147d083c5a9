// Asks the TypeScript language service about one file of the installed project, as an editor does.
import { join } from 'node:path';
import ts from 'typescript';
import { APP } from './app.js';

/** `‸` in the source marks the cursor. */
export function editor(options = {}) {
  let [file, text, version] = ['', '', 0];
  const settings = { strict: true, module: ts.ModuleKind.NodeNext, types: [], ...options };
  const read = (name) => (name === file ? text : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    readFile: read,
    getCompilationSettings: () => settings,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => String(name === file ? version : 0),
    getScriptSnapshot: (name) => read(name) && ts.ScriptSnapshot.fromString(read(name)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });

  return (source, ending = 'mts') => {
    [file, text, version] = [join(APP, `editor.${ending}`), source.replace('‸', ''), version + 1];
    const cursor = source.indexOf('‸');
    const errors = () => service.getSemanticDiagnostics(file);
    return {
      errors: () =>
        errors().map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
      fixes: () =>
        errors().flatMap(({ start, length, code }) =>
          service.getCodeFixesAtPosition(file, start, start + length, [code], {}, {}),
        ),
      hover() {
        const { displayParts, documentation } = service.getQuickInfoAtPosition(file, cursor);
        const [signature, help] = [displayParts, documentation].map(ts.displayPartsToString);
        return { signature, help };
      },
      /** Through the declaration maps, as the language server goes. */
      definitions: () =>
        service.getDefinitionAtPosition(file, cursor).map(({ fileName, textSpan }) => {
          const declared = { fileName, pos: textSpan.start };
          const found = service.getSourceMapper().tryGetSourcePosition(declared) ?? declared;
          return `${found.fileName.split('/absentia/').at(-1)}: ${/^\w+/.exec(read(found.fileName).slice(found.pos))}`;
        }),
    };
  };
}
