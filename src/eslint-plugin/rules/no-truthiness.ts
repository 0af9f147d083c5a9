import type { TSESTree } from '@typescript-eslint/utils';
import { presenceAssertion } from '../assertions';
import { mayBeMissing, stepMayGiveMissing } from '../missing';
import { defineRule, type Suggestion } from '../rule';
import { isNullish, methodCall, receiver } from '../syntax';

const SEARCHES = ['filter', 'find', 'findLast', 'findIndex', 'findLastIndex', 'some', 'every'];

export const noTruthiness = defineRule({
  description: 'Disallow testing an Option as if None were falsy or nullish',
  messages: {
    truthy: 'An Option is always truthy, even None. Write `.isSome()` or `.isNone()`.',
    nullish: 'An Option is never null or undefined. Write `.isNone()` or `.isSome()`.',
    fallback:
      'None is an object, so this fallback is never used. Write `.getOr(value)` or `.orElse(() => option)`.',
    predicate:
      'This test gives an Option, which is always truthy. Write `.isSome()`, or use `Option.filterMap` or `Option.compact`.',
    pending: 'A promise of an Option is always truthy. Write `(await promise).isSome()`.',
    unawaited:
      'This method of an AsyncOption gives a promise, which is always truthy. Write `await` before it.',
    asserted:
      'An Option is always truthy and never nullish, so this assertion cannot tell a Some from None. Assert on `.isSome()`, or write `toBeSome()` or `toBeNone()`.',
    uncalled: 'Without its call, a method is always truthy. Write `.isSome()` or `.isNone()`.',
    step: 'This step gives an Option, which is never null, so its None ends up in a Some. Write `flatMap`.',
    nested:
      'An Option is never null or undefined, so this is always a Some. Write the Option without this call.',
  },
  listen(tools) {
    const { types, source, report } = tools;
    const isOption = (node: TSESTree.Node): boolean =>
      types.isOption(types.of(node)) && !mayBeMissing(node, tools);
    const ask = (target: TSESTree.Node, option: TSESTree.Node, method: string): Suggestion => ({
      write: `\`.${method}()\``,
      edits: [[target, `${receiver(option, source)}.${method}()`]],
    });

    /** True for `chain.getOr(false)` and the like. Only an AsyncOption has our methods on a promise. */
    function endsAsyncChain(node: TSESTree.Node): boolean {
      if (node.type !== 'CallExpression') return false;
      const method = methodCall(node);
      return !!method && !!types.ourName(node.callee) && types.isPromise(types.of(method.object));
    }

    /** True if a node gives an Option, if need be after an `await`. */
    const givesOption = (node: TSESTree.Node, isAwaited: boolean): boolean =>
      isAwaited
        ? types.isOption(types.awaited(types.of(node))) && !mayBeMissing(node, tools)
        : isOption(node);

    const conditions = new Set<TSESTree.Node>();

    /** Checks a node whose truth is tested. `whole` is what a repair replaces. */
    function tested(node: TSESTree.Node | null | undefined, whole = node, method = 'isSome'): void {
      if (!node || !whole) return;
      // The left side is checked where its operator is.
      if (node.type === 'LogicalExpression') {
        conditions.add(node);
        tested(node.right);
      } else if (isOption(node)) report(node, 'truthy', ask(whole, node, method));
      else if (givesOption(node, true)) report(node, 'pending');
      else if (endsAsyncChain(node)) report(node, 'unawaited');
      else if (node.type === 'MemberExpression') uncalled(node);
    }

    function uncalled(node: TSESTree.MemberExpression): void {
      const name = source.getText(node.property);
      if (/^is(Some|None)$/.test(name) && !node.computed && isOption(node.object))
        report(node, 'uncalled', ask(node, node.object, name));
    }

    /** What a comparison tests for `null` or `undefined`, as in `a == null` and `typeof a === 'undefined'`. */
    function nullTested(side: TSESTree.Node, other: TSESTree.Node): TSESTree.Node | false {
      if (isNullish(other, source)) return side;
      const isTypeof = side.type === 'UnaryExpression' && side.operator === 'typeof';
      return isTypeof && other.type === 'Literal' && other.value === 'undefined' && side.argument;
    }

    function mapped(call: TSESTree.CallExpression, step: TSESTree.Node): void {
      const results = types.results(types.of(step));
      const isAlwaysOption =
        results.length > 0 && results.every((result) => types.isOption(result));
      if (!isAlwaysOption || stepMayGiveMissing(step, tools)) return;
      const { callee } = call;
      const name = callee.type === 'MemberExpression' && !callee.computed && callee.property;
      report(
        step,
        'step',
        !call.typeArguments && name && { write: '`flatMap`', edits: [[name, 'flatMap']] },
      );
    }

    function search(array: TSESTree.Node, test: TSESTree.Node): void {
      if (source.getText(test) === 'Boolean') {
        const item = types.of(array).getNumberIndexType();
        const suggestion: Suggestion = {
          write: '`.isSome()`',
          edits: [[test, '(option) => option.isSome()']],
        };
        if (item && types.isOption(item)) report(test, 'predicate', suggestion);
        return;
      }
      const body =
        test.type === 'ArrowFunctionExpression' && test.expression && !test.async && test.body;
      if (body && (body.type === 'LogicalExpression' || endsAsyncChain(body))) tested(body);
      else if (
        types.results(types.of(test)).some((result) => types.isOption(result)) &&
        !(body && mayBeMissing(body, tools))
      ) {
        report(test, 'predicate', body && ask(body, body, 'isSome'));
      }
    }

    return {
      'IfStatement, ConditionalExpression, WhileStatement, DoWhileStatement, ForStatement'(
        node: TSESTree.ForStatement,
      ): void {
        tested(node.test);
      },
      UnaryExpression(node): void {
        if (node.operator === '!') tested(node.argument, node, 'isNone');
      },
      'LogicalExpression, AssignmentExpression[operator=/[&|?]{2}/]'(
        node: TSESTree.LogicalExpression | TSESTree.AssignmentExpression,
      ): void {
        const { operator, left } = node;
        if (operator === '&&' || (operator === '||' && conditions.has(node))) tested(left);
        else if (isOption(left)) report(left, operator === '&&=' ? 'truthy' : 'fallback');
        else if (endsAsyncChain(left)) report(left, 'unawaited');
      },
      'BinaryExpression[operator=/^[!=]==?$/]'(node: TSESTree.BinaryExpression): void {
        const other = nullTested(node.left, node.right) || nullTested(node.right, node.left);
        if (other && endsAsyncChain(other)) report(other, 'unawaited');
        else if (other && isOption(other))
          report(
            node,
            'nullish',
            ask(node, other, node.operator.startsWith('!') ? 'isSome' : 'isNone'),
          );
      },
      CallExpression(node): void {
        const [first] = node.arguments;
        if (!first) return;
        const method = methodCall(node);
        const assertion = presenceAssertion(node, source);
        const name = node.arguments.length === 1 && types.ourName(node.callee);
        if (assertion) {
          if (givesOption(first, assertion.isAwaited)) report(first, 'asserted');
        } else if (name === 'fromNullable' || name === 'fromNullableAsync') {
          if (givesOption(first, name === 'fromNullableAsync')) report(first, 'nested');
        } else if (name === 'mapNullable') mapped(node, first);
        else if (source.getText(node.callee) === 'Boolean') tested(first, node);
        else if (method && SEARCHES.includes(method.name) && types.isArray(types.of(method.object)))
          search(method.object, first);
        else if (node.parent.type === 'ExpressionStatement' && isOption(first)) {
          // An assertion of truth, such as Node's `assert`, names no type.
          const claim = types.checker.getTypePredicateOfSignature(types.signatureOf(node));
          if (claim?.parameterIndex === 0 && !claim.type) tested(first);
        }
      },
    };
  },
});
