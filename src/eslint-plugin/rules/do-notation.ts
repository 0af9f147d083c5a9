import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { isPrivate, roleOf, withYield } from '../generators';
import { defineRule } from '../rule';
import { enclosingFunction, receiver, variableOf, type AnyFunction } from '../syntax';

export const doNotation = defineRule({
  description: 'Keep do-notation apart from generators that produce items',
  messages: {
    returned:
      'A block wraps what it returns in a Some, even a None. Write `return yield* option`, or to nest, `return yield* some(option)`.',
    starless: 'A block takes no plain `yield`. Write `yield* option`, with the star.',
    collection:
      'A block takes `yield*` of an Option, not of a collection. Write `yield* Option.all(options)`, or a loop.',
    foreign:
      "This is another library's value. Write `yield* Option.from(option)`, or match it to `some` or `none`.",
    items:
      'Here `yield*` of a Some yields nothing, and of a None throws. Write `yield* option.toArray()`.',
  },
  listen(tools) {
    const { types, source, report } = tools;
    const yields = new Map<AnyFunction | undefined, TSESTree.YieldExpression[]>();
    const has = (type: ts.Type, names: string[]): boolean =>
      types
        .members(type)
        .some((member) =>
          names.some((name) => types.checker.getApparentType(member).getProperty(name)),
        );
    const isCollection = (node: TSESTree.Node): boolean => has(types.of(node), ['length', 'size']);

    function inBlock(node: TSESTree.YieldExpression): void {
      const { argument } = node;
      if (!node.delegate || !argument) {
        report(node, 'starless', !!argument && withYield(node, argument, tools));
      } else if (!types.mayBeOption(types.of(argument))) {
        if (isCollection(argument)) report(argument, 'collection');
        else if (has(types.of(argument), ['_tag', 'isJust', 'isSome', 'isOk']))
          report(argument, 'foreign');
      }
    }

    /** For a generator whose use does not show. A helper has no item to give, and no type for one. */
    function looksLikeItems(generator: AnyFunction, all: TSESTree.YieldExpression[]): boolean {
      if (all.some(({ delegate, argument }) => !delegate || isCollection(argument))) return true;
      const declared = generator.returnType ? source.getText(generator.returnType) : '';
      const declaresItems =
        /^: *(Async)?(Iterable|IterableIterator|Generator)<(?!unknown|any|never|undefined)[^,]*(, *void.*)?>$/.test(
          declared,
        );
      return declaresItems || (all.some(passesOnLoopItem) && isPrivate(generator, tools));
    }

    /** As in `for (const option of options) yield* option`. */
    function passesOnLoopItem({ argument, parent }: TSESTree.YieldExpression): boolean {
      const owner =
        argument?.type === 'Identifier' && variableOf(argument, source)?.defs[0]?.parent?.parent;
      return parent.type === 'ExpressionStatement' && !!owner && owner.type === 'ForOfStatement';
    }

    return {
      YieldExpression(node): void {
        const generator = enclosingFunction(node);
        const all = yields.get(generator) ?? [];
        yields.set(generator, all);
        all.push(node);
      },
      ':function[generator=true]:exit'(generator: AnyFunction): void {
        const all = yields.get(generator) ?? [];
        const role = roleOf(generator, tools);
        if (role === 'block' || role === 'helper') {
          all.forEach(inBlock);
          return;
        }
        const options = all.flatMap(({ delegate, argument }) =>
          delegate && types.mayBeOption(types.of(argument)) ? argument : [],
        );
        if (options.length === 0 || !(role === 'items' || looksLikeItems(generator, all))) return;
        for (const option of options) {
          const isRepairable =
            types.isOption(types.of(option)) &&
            option.parent.parent?.type === 'ExpressionStatement';
          report(
            option,
            'items',
            isRepairable && {
              write: '`.toArray()`',
              edits: [[option, `${receiver(option, source)}.toArray()`]],
            },
          );
        }
      },
      ReturnStatement(node): void {
        const { argument } = node;
        const generator = enclosingFunction(node);
        if (
          !argument ||
          argument.type === 'YieldExpression' ||
          roleOf(generator, tools) !== 'block'
        )
          return;
        const type = generator?.async ? types.awaited(types.of(argument)) : types.of(argument);
        if (types.mayBeOption(type))
          report(argument, 'returned', withYield(argument, argument, tools));
      },
    };
  },
});
