import type { TSESTree } from '@typescript-eslint/utils';
import { roleOf, withYield } from '../generators';
import { defineRule } from '../rule';
import { enclosingFunction, methodCall } from '../syntax';

/** Called for their effect, and give an Option only for whoever wants to go on. */
const EFFECTS = ['ifSome', 'ifNone', 'computeIfAbsent', 'computeIfPresent'];

export const mustUse = defineRule({
  description: 'Require an Option to be used',
  messages: {
    dropped:
      'This Option is dropped, so a None goes unseen. Use it, end with `.ifNone(...)`, or write `void` before it.',
    unyielded: 'Without `yield*`, a None here does not end the block. Write `yield*` before it.',
  },
  listen(tools) {
    const { types, report } = tools;

    function isEffect(node: TSESTree.Node | undefined): boolean {
      if (node?.type === 'AwaitExpression') return isEffect(node.argument);
      if (node?.type === 'ChainExpression') return isEffect(node.expression);
      if (node?.type !== 'CallExpression') return false;
      const name = types.ourName(node.callee);
      if (EFFECTS.includes(String(name))) return true;

      const method = methodCall(node);
      if (name === 'pipe' || method?.name === 'then')
        return isEffect(node.arguments.at(name ? -1 : 0));
      if (method?.name === 'catch' || method?.name === 'finally') return isEffect(method.object);
      if (method?.name === 'pop' || method?.name === 'shift')
        return types.isArray(types.of(method.object));
      // As in `runInAction(() => (state.user = none))`, which only hands back what was stored.
      const [first] = node.arguments;
      if (
        !name &&
        first?.type === 'ArrowFunctionExpression' &&
        first.body.type === 'AssignmentExpression'
      )
        return true;
      // As in `O.ifSome(f)(option)`.
      return isEffect(node.callee);
    }

    function isUnused(node: TSESTree.Node): boolean {
      if (node.type === 'AssignmentExpression') return false;
      const present = types.checker.getNonNullableType(types.of(node));
      return (
        types.isOption(types.checker.getNonNullableType(types.awaited(present))) && !isEffect(node)
      );
    }

    function dropped(node: TSESTree.Node): void {
      if (node.type === 'SequenceExpression') node.expressions.forEach(dropped);
      else if (node.type === 'ConditionalExpression')
        [node.consequent, node.alternate].forEach(dropped);
      else if (node.type === 'LogicalExpression') dropped(node.right);
      else if (isUnused(node)) {
        const role = roleOf(enclosingFunction(node), tools);
        if (role === 'block' || role === 'helper')
          report(node, 'unyielded', withYield(node, node, tools));
        else report(node, 'dropped');
      }
    }

    return {
      ExpressionStatement(node): void {
        dropped(node.expression);
      },
      // As in `items.forEach((item) => Option.guard(item.isPaid))`.
      'ArrowFunctionExpression[expression=true]'(node: TSESTree.ArrowFunctionExpression): void {
        const wanted = isUnused(node.body) && types.wantedOf(node);
        const results = wanted ? types.results(wanted) : [];
        if (results.length > 0 && results.every((result) => result === types.checker.getVoidType()))
          report(node.body, 'dropped');
      },
    };
  },
});
