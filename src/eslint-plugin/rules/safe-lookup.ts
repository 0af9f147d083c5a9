import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { isInheritedBuiltIn } from '../built-ins';
import { importBeside } from '../imports';
import { isGroups, isMatch } from '../matches';
import { defineRule, type Suggestion } from '../rule';
import { receiver } from '../syntax';

// `ts.SymbolFlags`, which every version has the same.
const [METHOD, GETTER, OPTIONAL, CLASS] = [1 << 13, 1 << 15, 1 << 24, 1 << 5];

export const safeLookup = defineRule({
  description: 'Disallow `lookup` and `at` where their type misleads',
  messages: {
    inherited:
      '`lookup` reads own properties, so this member of a class is always None. Write `Option.fromNullable(object.key)`.',
    optional:
      'This property may hold `undefined`, which `lookup` would give as a Some. Write `Option.fromNullable(object.key)`.',
    group:
      'A group that took no part is `undefined`, which this would give as a Some. Write `Option.fromNullable(match[index])`.',
  },
  listen(tools) {
    const { types, source, report } = tools;
    const { checker } = types;

    function isOnPrototype({ declarations = [] }: ts.Symbol): boolean {
      return declarations.some((declaration) => {
        const owner = checker.getTypeAtLocation(declaration.parent).getSymbol();
        const own = checker.getSymbolAtLocation((declaration as ts.PropertyDeclaration).name);
        return !!(Number(own?.flags) & (GETTER | METHOD) && Number(owner?.flags) & CLASS);
      });
    }

    function asNullable(
      call: TSESTree.CallExpression,
      holder: TSESTree.Node,
      key: TSESTree.Node,
    ): Suggestion | false {
      const edits = importBeside(call.callee, 'absentia', 'Option', source);
      // An index that counts from the end means nothing between brackets.
      if (!edits || key.type === 'UnaryExpression') return false;
      const text = `Option.fromNullable(${receiver(holder, source)}[${source.getText(key)}])`;
      return { write: '`Option.fromNullable`', edits: [...edits, [call, text]] };
    }

    return {
      CallExpression(node): void {
        const [record, key] = node.arguments;
        if (!record || !key) return;
        const name = types.ourName(node.callee);
        const isGroup =
          name === 'at'
            ? source.getText(key) !== '0' && isMatch(record, tools)
            : name === 'lookup' && isGroups(record, tools);
        if (isGroup) report(node, 'group', asNullable(node, record, key));
        if (isGroup || name !== 'lookup') return;
        // The other signatures are for Maps, `process.env` and untyped data.
        if (types.signatureOf(node).parameters[0]?.name !== 'record') return;

        const names = types
          .members(types.of(key))
          .flatMap((member) => (member.isStringLiteral() ? member.value : []));
        const found = types
          .members(types.of(record))
          .flatMap((member) =>
            names
              .flatMap((name) => member.getProperty(name) ?? [])
              .map((property) => ({ member, property })),
          );
        const isInherited = found.some(
          ({ member, property }) =>
            isOnPrototype(property) || isInheritedBuiltIn(member, property, types),
        );
        if (isInherited) report(key, 'inherited');
        // Under this setting a property holds `undefined` only if its type says so, and so does the result's.
        else if (
          !types.options.exactOptionalPropertyTypes &&
          found.some(({ property }) => property.flags & OPTIONAL)
        )
          report(key, 'optional');
      },
    };
  },
});
