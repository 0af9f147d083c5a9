// A regex match, whose type promises a string for a group that may have taken no part.
import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import type { Tools } from './rule';
import { variableOf } from './syntax';

/** True for a match's array of groups. A global `match` has the same type, but lists whole matches. */
export function isMatch(node: TSESTree.Node, { types, source }: Tools<never>): boolean {
  const isTyped = types
    .members(types.of(node))
    .some((member) => /^RegExp(Exec|Match)Array$/.test(String(member.getSymbol()?.name)));
  const name = node.type === 'TSNonNullExpression' ? node.expression : node;
  const origin = (name.type === 'Identifier' && variableOf(name, source)?.defs[0]?.node) || node;
  return isTyped && !/\.match\(\s*\/.*\/[a-z]*g[a-z]*,?\s*\)/.test(source.getText(origin));
}

/** True for a match's `groups`, however it was reached. */
export function isGroups(node: TSESTree.Node, { types }: Tools<never>): boolean {
  return types.members(types.of(node)).some((member) =>
    member.getSymbol()?.declarations?.some((literal) => {
      const { name } = literal.parent as Partial<ts.PropertySignature>;
      return types.isStandard(literal) && name?.getText() === 'groups';
    }),
  );
}
