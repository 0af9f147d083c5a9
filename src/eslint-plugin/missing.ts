// Without `noUncheckedIndexedAccess`, `cache[key]` is typed an Option though it may be `undefined`.
import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import type { Tools } from './rule';
import { variableOf } from './syntax';

type Node = TSESTree.Node;

/** True if an expression may be `undefined` although its type does not say so. */
export function mayBeMissing(node: Node, tools: Tools<never>, seen = new Set<Node>()): boolean {
  const { types } = tools;
  if (seen.has(node)) return false;
  seen.add(node);
  const isMissing = (part: Node): boolean => mayBeMissing(part, tools, seen);

  // A cast or a `!` may claim more than is so.
  if (node.type === 'TSNonNullExpression' || node.type === 'TSAsExpression') {
    const inner = types.of(node.expression);
    return types.checker.getNonNullableType(inner) !== inner || isMissing(node.expression);
  }
  // The target of `??=` has the type that may be written to it, under any setting.
  const isTarget = node.parent?.type === 'AssignmentExpression' && node.parent.left === node;
  if (types.options.noUncheckedIndexedAccess && !(isTarget && node.type === 'MemberExpression'))
    return false;

  switch (node.type) {
    case 'ChainExpression':
      return true;
    case 'MemberExpression':
      return isIndexed(types.of(node.object), node.property, node.computed, tools);
    case 'Identifier':
      return writesTo(node, tools).some(
        ({ name, value }) => isFromPattern(name, tools) ?? (!!value && isMissing(value)),
      );
    case 'LogicalExpression':
      return isMissing(node.right) || (node.operator === '&&' && isMissing(node.left));
    case 'ConditionalExpression':
      return isMissing(node.consequent) || isMissing(node.alternate);
    case 'AssignmentExpression':
      return isMissing(node.right);
    case 'AwaitExpression':
      return isMissing(node.argument);
    default:
      return false;
  }
}

/** The same for what a function gives. Of a body with statements, only the setting can tell. */
export function mayGiveMissing(f: Node, tools: Tools<never>): boolean {
  if (f.type !== 'ArrowFunctionExpression' && f.type !== 'FunctionExpression') return false;
  return f.body.type === 'BlockStatement'
    ? !tools.types.options.noUncheckedIndexedAccess
    : mayBeMissing(f.body, tools);
}

/**
 * The same for a step of `mapNullable`, whose result may also be a record's entry in code that is out of
 * sight. A field is in sight, and our own functions give what they declare.
 */
export function stepMayGiveMissing(f: Node, tools: Tools<never>): boolean {
  const { types } = tools;
  if (mayGiveMissing(f, tools)) return true;
  if (types.options.noUncheckedIndexedAccess) return false;
  if (f.type !== 'ArrowFunctionExpression') return !types.ourName(f);
  if (f.body.type === 'CallExpression') return !types.ourName(f.body.callee);
  return f.body.type !== 'MemberExpression';
}

/** Each place where a variable is declared or assigned to. */
function writesTo(
  use: TSESTree.Identifier,
  { source }: Tools<never>,
): { name: Node; value?: Node | null }[] {
  const { identifiers = [], references = [] } = variableOf(use, source) ?? {};
  return [
    ...identifiers.map((name) => ({ name })),
    ...references.map(({ identifier, writeExpr }) => ({ name: identifier, value: writeExpr })),
  ];
}

/**
 * True for an item of a tuple that a call makes of `none` or `some`, as `useState(none)` does. Any other
 * tuple may have been filled from a record, as those of `Object.entries` and `Promise.all` are.
 */
function isSureItem(name: Node, pattern: TSESTree.ArrayPattern, { types }: Tools<never>): boolean {
  const call = pattern.parent.type === 'VariableDeclarator' ? pattern.parent.init : undefined;
  const isOurs = (given: Node): unknown =>
    given.type === 'CallExpression'
      ? types.ourName(given.callee) === 'some'
      : types.ourConstant(given);
  if (call?.type !== 'CallExpression' || !call.arguments[0] || !call.arguments.every(isOurs))
    return false;
  const index = String(pattern.elements.findIndex((element) => element === name));
  return types.members(types.of(call)).every((member) => member.getProperty(index));
}

/** For a name in a pattern, whether it takes an item that may be missing. */
function isFromPattern(name: Node, tools: Tools<never>): boolean | undefined {
  const parent = name.parent as Node;
  if (parent.type === 'ArrayPattern') return !isSureItem(name, parent, tools);
  if (parent.type !== 'Property' || parent.parent.type !== 'ObjectPattern') return undefined;
  return isIndexed(tools.types.of(parent.parent), parent.key, parent.computed, tools);
}

/** True unless the key names a property that the type declares. */
function isIndexed(
  holder: ts.Type,
  key: Node,
  isComputed: boolean,
  { types }: Tools<never>,
): boolean {
  // A private name is not among the properties that the checker lists.
  if (key.type === 'PrivateIdentifier') return false;
  const literal = types.of(key);
  const name =
    key.type === 'Identifier' && !isComputed
      ? key.name
      : (literal.isStringLiteral() || literal.isNumberLiteral()) && String(literal.value);
  return !(name && types.checker.getApparentType(holder).getProperty(name));
}
