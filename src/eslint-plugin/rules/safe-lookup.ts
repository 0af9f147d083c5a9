import type ts from 'typescript';
import { isInheritedBuiltIn } from '../built-ins';
import { defineRule } from '../rule';

// `ts.SymbolFlags`, which every version has the same.
const [METHOD, GETTER, OPTIONAL, CLASS] = [1 << 13, 1 << 15, 1 << 24, 1 << 5];

export const safeLookup = defineRule({
  description: 'Disallow `lookup` of a property for which its type misleads',
  messages: {
    inherited:
      '`lookup` reads own properties, so this member of a class is always None. Write `Option.fromNullable(object.key)`.',
    optional:
      'This property may hold `undefined`, which `lookup` would give as a Some. Write `Option.fromNullable(object.key)`.',
  },
  listen({ types, report }) {
    const { checker } = types;

    function isOnPrototype({ declarations = [] }: ts.Symbol): boolean {
      return declarations.some((declaration) => {
        const owner = checker.getTypeAtLocation(declaration.parent).getSymbol();
        const own = checker.getSymbolAtLocation((declaration as ts.PropertyDeclaration).name);
        return !!(Number(own?.flags) & (GETTER | METHOD) && Number(owner?.flags) & CLASS);
      });
    }

    return {
      CallExpression(node): void {
        const [record, key] = node.arguments;
        if (!record || !key || types.ourName(node.callee) !== 'lookup') return;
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
