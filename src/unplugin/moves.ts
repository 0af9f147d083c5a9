// Moves an operand ahead of a later one's `yield*`. Only what is listed here is ever moved.
import type { MemberExpression, Node } from 'oxc-parser';
import type { Site } from './body';
import { js, type Code } from './code';
import { ourName } from './find';
import type { Operand } from './operands';
import { refuseAnnotated } from './others';
import type { Reference } from './scope';
import { contains, nodeTypes, Unsupported, unwrap } from './syntax';

/** Nobody can tell when these are evaluated, so they stay where they are. */
const TIMELESS = nodeTypes(
  'Literal',
  'ThisExpression',
  'MetaProperty',
  'PrivateIdentifier',
  'FunctionExpression',
  'ArrowFunctionExpression',
);

/** These mean the same on the right of an assignment. `same.test.ts` has a form for each. */
const MOVABLE = nodeTypes(
  'ArrayExpression',
  'AssignmentExpression',
  'AwaitExpression',
  'BinaryExpression',
  'CallExpression',
  'ChainExpression',
  'ClassExpression',
  'ConditionalExpression',
  'Identifier',
  'JSXElement',
  'JSXFragment',
  'LogicalExpression',
  'MemberExpression',
  'NewExpression',
  'ObjectExpression',
  'SequenceExpression',
  'TaggedTemplateExpression',
  'TemplateLiteral',
  'UnaryExpression',
  'UpdateExpression',
  'YieldExpression',
);

/** Adds the steps that evaluate an operand as far as its parent would, and gives what takes its place. */
export function move({ node, role }: Operand, site: Site): Code {
  const { body, lower, save } = site;
  const inner = unwrap(node);
  refuseAnnotated(node, body);
  const value = (): Code => {
    if (!TIMELESS.has(inner.type)) requireMovable(inner);
    return lower(node);
  };

  switch (role) {
    case 'text':
      return save(js`\`\${${value()}}\``);
    case 'key':
      return save(js`${body.use('key')}((${value()}))`);
    case 'items':
      return save(js`[...${value()}]`);
    case 'fields':
      return save(js`{ ...${value()} }`);
    case 'shorthand':
      // In full, `__proto__: value` would set the prototype.
      return js`[${JSON.stringify(body.textOf(node))}]: ${save(value())}`;
    case 'value':
      return TIMELESS.has(inner.type) || ourName(body.referenceOf(inner)) ? node : save(value());
    case 'constructor':
      return isFixed(body.referenceOf(inner)) ? node : save(value());
    case 'callee':
      if (isFixed(body.referenceOf(inner))) return node;
      if (inner.type === 'ChainExpression') throw new Unsupported('it has `yield*` after `?.`');
      return save(inner.type === 'MemberExpression' ? boundMethod(inner, site) : value());
  }
}

function requireMovable(node: Node): void {
  if (!MOVABLE.has(node.type)) {
    throw new Unsupported(
      `it has a kind of expression before a \`yield*\` that cannot be moved: ${node.type}`,
    );
  }
  // It would not get its name from the property that it is the value of.
  if (node.type === 'ClassExpression' && !node.id) {
    throw new Unsupported('it has a class without a name before a `yield*`');
  }
  // A bundler finds a worker by the call that has such a URL as its argument.
  if (node.type === 'NewExpression' && contains(node, ({ type }) => type === 'MetaProperty')) {
    throw new Unsupported('it has a URL from `import.meta` before a `yield*`');
  }
}

/** True for a function that no `yield*` can change, and that a bundler must see where it is called. */
function isFixed(reference: Reference | undefined): boolean {
  if (!reference) return false;
  const { from, path } = reference;
  const isExportOfNamespace = from === 'namespace' && path.length === 1;
  return from === 'built-in' || isExportOfNamespace || ourName(reference) !== undefined;
}

function boundMethod(method: MemberExpression, site: Site): Code {
  // What a package exports may be a namespace, as zod's `z` is. In a variable, all of it would be bundled.
  const module = site.body.referenceOf(method.object)?.module;
  const isFromPackage = module !== undefined && !module.startsWith('.');
  if (isFromPackage) {
    throw new Unsupported("it has `yield*` in the arguments of a method of a package's export");
  }
  const { object, member } = pin(method, site);
  return js`${site.body.use('bound')}(${member}, ${object})`;
}

/** Saves the object and the key of a member, and gives the same member in terms of those. */
export function pin(
  node: MemberExpression,
  { body, lower, save }: Site,
): { object: string; member: string } {
  const object = save(lower(node.object));
  const key = node.computed ? `[${save(lower(node.property))}]` : `.${body.textOf(node.property)}`;
  return { object, member: object + key };
}
