// The Options that are new objects each time that a component renders.
import type { TSESTree } from '@typescript-eslint/utils';
import type { Tools } from './rule';
import { enclosingFunction, methodCall, variableOf } from './syntax';

const HOOKS = /(^|\.)use(Effect|LayoutEffect|InsertionEffect|Memo|Callback|ImperativeHandle)$/;

/** Each Some that these give is new. */
const MAKERS =
  /^(some|from(Nullable|Null|Undefined|Sentinel)?|nonEmpty|when|guard|tryCatch|gen|all|traverse|map|mapNullable|zip|zipWith|lookup|at|find|parseNumber|decodeDate)$/;

/** These give the Some that they are called on. */
const PASSERS = /^(filter|orElse|ifSome|ifNone)$/;

/** The dependencies of a call of one of React's hooks that are made in the same render. */
export function newDependencies(
  call: TSESTree.CallExpression,
  tools: Tools<never>,
): TSESTree.Node[] {
  const list = call.arguments.at(-1);
  if (list?.type !== 'ArrayExpression' || !HOOKS.test(tools.source.getText(call.callee))) return [];
  return list.elements.flatMap((item) =>
    item && tools.types.isOption(tools.types.of(item)) && isNew(item, tools) ? item : [],
  );
}

function isNew(node: TSESTree.Node, tools: Tools<never>): boolean {
  if (node.type === 'ConditionalExpression') {
    return isNew(node.consequent, tools) || isNew(node.alternate, tools);
  }
  if (node.type === 'Identifier') {
    const declarator = variableOf(node, tools.source)?.defs[0]?.node;
    if (declarator?.type !== 'VariableDeclarator' || !declarator.init) return false;
    const isConstant = declarator.parent.kind === 'const' && declarator.id.type === 'Identifier';
    // Only what stands earlier, which also ends a search in code that names itself.
    const isOfThisRender =
      enclosingFunction(declarator) === enclosingFunction(node) &&
      declarator.range[1] < node.range[0];
    return isConstant && isOfThisRender && isNew(declarator.init, tools);
  }
  if (node.type !== 'CallExpression') return false;

  const name = String(tools.types.ourName(node.callee));
  const last = node.arguments.at(-1);
  if (last && name === 'pipe') return isNew(last, tools);
  if (last && name === 'flatMap') return givesNew(last, tools);
  const receiver = methodCall(node)?.object;
  return MAKERS.test(name) || (PASSERS.test(name) && !!receiver && isNew(receiver, tools));
}

function givesNew(step: TSESTree.Node, tools: Tools<never>): boolean {
  return step.type === 'ArrowFunctionExpression'
    ? isNew(step.body, tools)
    : MAKERS.test(String(tools.types.ourName(step)));
}
