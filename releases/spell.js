// Spells a type by its structure, so that aliases, the names of our type parameters and the order of a union do not show.
import ts from 'typescript';

const { TypeFlags, TypeFormatFlags, SymbolFlags, SignatureKind } = ts;

const isOurs = (symbol) =>
  symbol.declarations?.[0].getSourceFile().fileName.includes('/node_modules/absentia/');

export function speller(checker, publicNames) {
  const open = new Set();
  const known = new Map();
  const plainly = (type) =>
    checker.typeToString(
      type,
      undefined,
      TypeFormatFlags.NoTruncation | TypeFormatFlags.InTypeAlias,
    );
  const sorted = (types, mark) => `(${[...new Set(types.map(spell))].sort().join(mark)})`;
  const typeOf = (symbol) => spell(checker.getTypeOfSymbol(symbol));

  function spell(type) {
    // Each level of a recursive conditional type is a new type, with the same root.
    const self = type.root ?? type;
    if (open.has(self)) return '...';
    open.add(self);
    const text = structureOf(type);
    open.delete(self);
    return text;
  }

  function structureOf(type) {
    if (type.aliasSymbol?.name === 'Deep') return `Deep<${type.aliasTypeArguments.map(spell)}>`;
    if (type.isUnion()) return sorted(type.types, ' | ');
    if (type.isIntersection()) return sorted(type.types, ' & ');
    if (type.flags & TypeFlags.TypeParameter) return parameter(type);
    if (type.flags & TypeFlags.Conditional) return conditional(type);
    if (type.flags & TypeFlags.Substitution) {
      const isNoInfer = type.constraint.flags & TypeFlags.Unknown;
      return isNoInfer ? `NoInfer<${spell(type.baseType)}>` : spell(type.baseType);
    }
    if (type.flags & TypeFlags.Index) return `keyof ${spell(type.type)}`;
    if (type.flags & TypeFlags.IndexedAccess)
      return `${spell(type.objectType)}[${spell(type.indexType)}]`;
    return type.flags & TypeFlags.Object ? object(type) : plainly(type);
  }

  function parameter({ symbol }) {
    if (!isOurs(symbol)) return symbol.name;
    const [node] = symbol.declarations;
    return `#${node.parent.typeParameters?.indexOf(node) ?? 'inferred'}`;
  }

  function conditional(type) {
    // The checker works the branches out when it prints them.
    if (!type.resolvedTrueType) plainly(type);
    const { checkType, extendsType, resolvedTrueType, resolvedFalseType } = type;
    const [a, b, c, d] = [checkType, extendsType, resolvedTrueType, resolvedFalseType].map(spell);
    return `(${a} extends ${b} ? ${c} : ${d})`;
  }

  function object(type) {
    const { symbol, target } = type;
    const items = () =>
      type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : [];
    if (checker.isTupleType(type)) {
      const marked = items().map(
        (item, at) => spell(item) + (target.elementFlags[at] > 1 ? '?' : ''),
      );
      return `${target.readonly ? 'readonly ' : ''}[${marked.join(', ')}]`;
    }
    const hasName = symbol?.flags & (SymbolFlags.Interface | SymbolFlags.Class);
    if (hasName && (!isOurs(symbol) || publicNames.has(symbol.name))) {
      return `${symbol.name}<${items().map(spell).join(', ')}>`.replace('<>', '');
    }
    const members = [
      ...checker.getSignaturesOfType(type, SignatureKind.Call).map(signature),
      ...checker
        .getIndexInfosOfType(type)
        .map((index) => `[${spell(index.keyType)}]: ${spell(index.type)}`),
      ...checker.getPropertiesOfType(type).map(property).sort(),
    ];
    // A mapped type over a type parameter has no members yet.
    const isMapped = members.length === 0 && type.templateType;
    return `{ ${isMapped ? `[in ${spell(type.constraintType)}]: ${spell(type.templateType)}` : members.join('; ')} }`;
  }

  function property(symbol) {
    const name = symbol.name.replace(/@\d+$/, '');
    return `${name}${symbol.flags & SymbolFlags.Optional ? '?' : ''}: ${typeOf(symbol)}`;
  }

  function signature(call) {
    const generics = (call.typeParameters ?? []).map((type) =>
      [type, type.getConstraint(), type.getDefault()].map((part) => part && spell(part)).join(':'),
    );
    const narrowed = checker.getTypePredicateOfSignature(call)?.type;
    const result = narrowed ? `is ${spell(narrowed)}` : spell(call.getReturnType());
    return `<${generics.join(', ')}>(${call.parameters.map(typeOf).join(', ')}) => ${result}`.replace(
      /^<>/,
      '',
    );
  }

  return (type) => known.get(type) ?? known.set(type, spell(type)).get(type);
}
