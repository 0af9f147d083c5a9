import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { mayBeMissing, mayGiveMissing, stepMayGiveMissing } from '../missing';
import { defineRule, type Suggestion } from '../rule';
import { methodCall, variableOf } from '../syntax';

export const noAsyncCallback = defineRule({
  description: 'Disallow an async function where its promise would not be awaited',
  messages: {
    uncaught:
      'A rejection is not caught here, so the result is always a Some. Write `Option.tryCatchAsync(...)`.',
    unawaited:
      'Nothing awaits this callback. Write `await asyncOption(option).ifSome(...)`, or `.ifNone(...)`.',
    promised:
      'A promise is never null, so the result is always a Some. Write `fromNullableAsync(promise)`.',
    step: 'A promise is never null, so this gives a Some of it. Write `asyncOption(option).mapNullable(...)`.',
  },
  listen(tools) {
    const { types, source, report } = tools;

    /** The edits that call another of our functions, where it is sure to be found. */
    function renaming(callee: TSESTree.Expression, name: string): Suggestion['edits'] | false {
      if (callee.type !== 'MemberExpression')
        return importing(callee, 'absentia/option', callee, name);
      if (callee.computed) return false;
      if (types.of(callee.object).getProperty(name)) return [[callee.property, name]];
      // `fromNullableAsync` is not on the `Option` object, but beside it.
      return name === 'fromNullableAsync' && importing(callee.object, 'absentia', callee, name);
    }

    /** The edits that import `name` beside `known`, if that comes from `entry`, and put it for `callee`. */
    function importing(
      known: TSESTree.Node,
      entry: string,
      callee: TSESTree.Node,
      name: string,
    ): Suggestion['edits'] | false {
      const imported = known.type === 'Identifier' && variableOf(known, source)?.defs[0]?.node;
      const isTaken = new RegExp(`\\b${name}\\b`).test(source.text);
      if (!imported || imported.type !== 'ImportSpecifier' || isTaken) return false;
      const isFromUs = (imported.parent as TSESTree.ImportDeclaration).source.value === entry;
      return (
        isFromUs && [
          [imported, `${source.getText(imported)}, ${name}`],
          [callee, name],
        ]
      );
    }

    function repair(call: TSESTree.CallExpression, name: string): Suggestion | false {
      const edits = !call.typeArguments && renaming(call.callee, name);
      // A promise lacks an Option's methods, so a chain needs more than a new name.
      return edits && call.parent.type !== 'MemberExpression' && { write: `\`${name}\``, edits };
    }

    /** True for a function that is written with `async`, here or wherever it is declared. */
    function isMarkedAsync(f: TSESTree.Node): boolean {
      const declaration = types.of(f).getSymbol()?.valueDeclaration as
        ts.FunctionDeclaration | undefined;
      return !!declaration?.modifiers?.some((modifier) => modifier.getText() === 'async');
    }

    function isAlwaysAsync(f: TSESTree.Node, mayMiss: typeof mayGiveMissing): boolean {
      const results = types.results(types.of(f));
      const isTyped =
        results.length > 0 && results.every((result) => types.isAlwaysPromise(result));
      return isTyped && (isMarkedAsync(f) || !mayMiss(f, tools));
    }

    const mayBeAsync = (f: TSESTree.Node): boolean =>
      types.results(types.of(f)).some((result) => types.isPromise(result));

    /** The methods of an AsyncOption have the same names, and await their callback. */
    function isSync(call: TSESTree.CallExpression): boolean {
      const method = methodCall(call);
      return !method || !types.isPromise(types.of(method.object));
    }

    return {
      CallExpression(node): void {
        const [given] = node.arguments;
        if (!given) return;
        switch (types.ourName(node.callee)) {
          case 'fromNullable':
            if (types.isAlwaysPromise(types.of(given)) && !mayBeMissing(given, tools))
              report(given, 'promised', repair(node, 'fromNullableAsync'));
            break;
          case 'liftNullable':
            if (isAlwaysAsync(given, mayGiveMissing)) report(given, 'promised');
            break;
          case 'mapNullable':
            if (isAlwaysAsync(given, stepMayGiveMissing) && isSync(node)) report(given, 'step');
            break;
          case 'tryCatch':
            if (mayBeAsync(given)) report(given, 'uncaught', repair(node, 'tryCatchAsync'));
            break;
          case 'liftThrowable':
            if (mayBeAsync(given)) report(given, 'uncaught');
            break;
          case 'ifSome':
          case 'ifNone':
            if (mayBeAsync(given) && isSync(node)) report(given, 'unawaited');
        }
      },
    };
  },
});
