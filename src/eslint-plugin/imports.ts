import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Suggestion } from './rule';
import { variableOf } from './syntax';

/** The edits, perhaps none, after which `name` is imported from `entry` beside `known`, if that is safe. */
export function importBeside(
  known: TSESTree.Node,
  entry: string,
  name: string,
  source: TSESLint.SourceCode,
): Suggestion['edits'] | false {
  const imported = known.type === 'Identifier' && variableOf(known, source)?.defs[0]?.node;
  if (!imported || imported.type !== 'ImportSpecifier') return false;
  const declaration = imported.parent as TSESTree.ImportDeclaration;
  if (declaration.source.value !== entry) return false;

  const namesake = variableOf(known, source, name)?.defs[0]?.node;
  if (namesake) return namesake.parent === declaration && source.getText(namesake) === name && [];
  const isTaken = new RegExp(`\\b${name}\\b`).test(source.text);
  return !isTaken && [[imported, `${source.getText(imported)}, ${name}`]];
}
