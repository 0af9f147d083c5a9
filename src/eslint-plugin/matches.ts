// A regex match, whose type promises a string for a group that may have taken no part.
import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import type { Tools } from './rule';
import { methodCall, variableOf } from './syntax';

/** True for a match's array of groups. A global `match` has the same type, but lists whole matches. */
export function isMatch(node: TSESTree.Node, tools: Tools<never>): boolean {
  if (hasType(node, 'RegExpExecArray', tools)) return true;
  if (!hasType(node, 'RegExpMatchArray', tools)) return false;
  const own = patternsIn(originOf(node, tools), tools);
  // Where it does not show which call gave it, any in the file may have.
  const patterns = own.length > 0 ? own : patternsIn(tools.source.ast, tools);
  return patterns.every((pattern) => {
    const origin = originOf(pattern, tools);
    return 'regex' in origin && !origin.regex.flags.includes('g');
  });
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

function hasType(node: TSESTree.Node, name: string, { types }: Tools<never>): boolean {
  return types.members(types.of(node)).some((member) => member.getSymbol()?.name === name);
}

/** What a variable starts as, or else the expression itself. */
function originOf(node: TSESTree.Node, { source }: Tools<never>): TSESTree.Node {
  const name = node.type === 'TSNonNullExpression' ? node.expression : node;
  const declarator =
    name.type === 'Identifier' ? variableOf(name, source)?.defs[0]?.node : undefined;
  return (declarator?.type === 'VariableDeclarator' && declarator.init) || node;
}

/** The regexes that are given to a `match` anywhere in a node. */
function patternsIn(node: TSESTree.Node, tools: Tools<never>): TSESTree.Node[] {
  const { source } = tools;
  return source
    .getTokens(node, ({ value }) => value === 'match')
    .map(({ range }) => source.getNodeByRangeIndex(range[0])?.parent?.parent)
    .flatMap((call) =>
      call?.type === 'CallExpression' && methodCall(call)?.name === 'match' ? call.arguments : [],
    )
    .filter((argument) => hasType(argument, 'RegExp', tools));
}
