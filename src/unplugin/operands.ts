import type { Node, ObjectPropertyKind } from 'oxc-parser';
import { unwrap, wrappedBy } from './syntax';

/** What a node does with an operand as soon as it has evaluated it. */
export type Role =
  /** Keeps it. */
  | 'value'
  /** Keeps it, with its object if it is a method. */
  | 'callee'
  /** Keeps it, to construct with. */
  | 'constructor'
  /** Makes it a string, in a template. */
  | 'text'
  /** Makes it a property key. */
  | 'key'
  /** Spreads its items. */
  | 'items'
  /** Spreads its fields. */
  | 'fields'
  /** Keeps it under its own name: `{ a }`. */
  | 'shorthand';

export interface Operand {
  node: Node;
  role: Role;
}

const as = (role: Role, ...nodes: Node[]): Operand[] => nodes.map((node) => ({ node, role }));

/**
 * The parts that a node always evaluates, in the language's order. A `yield*` anywhere else in it is
 * either handled by `lower` itself, or leaves the block a generator.
 */
export function operandsOf(node: Node): Operand[] {
  switch (node.type) {
    case 'ArrayExpression':
      return node.elements.flatMap(inList);
    case 'ObjectExpression':
      return node.properties.flatMap(inObject);
    case 'TemplateLiteral':
      return as('text', ...node.expressions);
    case 'SequenceExpression':
      return as('value', ...node.expressions);
    case 'CallExpression':
      return [...as('callee', node.callee), ...node.arguments.flatMap(inList)];
    case 'NewExpression':
      return [...as('constructor', node.callee), ...node.arguments.flatMap(inList)];
    case 'MemberExpression':
      return as('value', node.object, node.property);
    case 'BinaryExpression':
      return as('value', node.left, node.right);
    case 'LogicalExpression':
    case 'AssignmentExpression':
      return as('value', node.left);
    case 'ConditionalExpression':
      return as('value', node.test);
    case 'UnaryExpression':
      // `delete` of a variable would be a syntax error.
      return node.operator === 'delete' && !isMember(node.argument)
        ? []
        : as('value', node.argument);
    case 'UpdateExpression':
    case 'AwaitExpression':
      return as('value', node.argument);
    case 'ChainExpression':
      return as('value', node.expression);
    case 'VariableDeclaration':
      return node.declarations.flatMap(operandsOf);
    case 'VariableDeclarator':
      return node.init ? as('value', node.init) : [];
    default: {
      const inner = wrappedBy(node);
      return inner ? as('value', inner) : [];
    }
  }
}

function isMember(node: Node): boolean {
  const { type } = unwrap(node);
  return type === 'MemberExpression' || type === 'ChainExpression';
}

function inList(item: Node | null): Operand[] {
  if (item === null) return [];
  return item.type === 'SpreadElement' ? as('items', item.argument) : as('value', item);
}

function inObject(property: ObjectPropertyKind): Operand[] {
  if (property.type === 'SpreadElement') return as('fields', property.argument);
  if (property.shorthand) return as('shorthand', property.value);
  return [...(property.computed ? as('key', property.key) : []), ...as('value', property.value)];
}
